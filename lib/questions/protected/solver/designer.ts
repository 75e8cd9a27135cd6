import FlatQueue from "flatqueue";
import { tally } from "@/lib/engine/work";
import type { Random } from "@/lib/model/random";
import { PROTECTION_PARAMETERS as PARAMETERS } from "./parameters";
import { NORMAL } from "./router";
import type { Traffic, Violation } from "./traffic";

const countDesignEdges = tally(240, "heuristics");
const countDetourLabels = tally(240, "heuristics");

/** A design that keeps a bound, and from which no edge can be taken without breaking it. */
export interface Lean {
  edges: Uint8Array;
  cost: number;
  delay: number;
}

/** Builds and improves protected designs: it adds a detour for each failure that hurts, and drops what is spare. */
export class Designer {
  /** For each edge, the scenario in which it was last needed. It mostly is again. */
  private readonly witness: Int32Array;
  private readonly lowest: Float64Array;
  private readonly isTerminal: Set<number>;

  constructor(private readonly traffic: Traffic) {
    this.witness = new Int32Array(traffic.mesh.edgeCount).fill(NORMAL);
    this.lowest = new Float64Array(traffic.mesh.nodeCount);
    this.isTerminal = new Set(traffic.terminals);
  }

  /** Takes out chains, those that weigh most first, while the bound holds. Nothing if it does not hold at first. */
  prune(design: Uint8Array, bound: number, weight = this.traffic.mesh.cost): Lean | undefined {
    const { traffic, witness } = this;
    countDesignEdges(design.length);
    const measured = traffic.measure(design, bound);
    if ("violation" in measured) return undefined;
    let { used: edges, delay } = measured;
    const weigh = (chain: number[]): number => chain.reduce((sum, edge) => sum + weight[edge]!, 0);
    for (const chain of this.chainsOf(edges).sort((a, b) => weigh(b) - weigh(a))) {
      const edge = chain[0]!;
      if (!edges[edge] || this.isPlainlyNeeded(edges, edge)) continue;
      edges[edge] = 0;
      const known = traffic.violationIn(edges, witness[edge]!, bound);
      const outcome = known ? { violation: known } : traffic.measure(edges, bound);
      if ("violation" in outcome) {
        edges[edge] = 1;
        witness[edge] = outcome.violation.scenario;
      } else ({ used: edges, delay } = outcome);
    }
    return { edges, delay, cost: traffic.mesh.costOf(edges) };
  }

  /** Whether a terminal at its end would be left with one edge, whose failure it must survive. */
  private isPlainlyNeeded(design: Uint8Array, edge: number): boolean {
    const { traffic } = this;
    const { mesh } = traffic;
    return [mesh.from[edge]!, mesh.to[edge]!].some((node) => {
      if (!this.isTerminal.has(node) || traffic.degree(design, node) > 2) return false;
      const other = mesh.edgesAt(node).find((each) => each !== edge && design[each] === 1);
      return other === undefined || traffic.counts(node, other);
    });
  }

  /** Adds light paths until the design keeps the bound, which must be within reach, and prunes it. */
  repair(start: Uint8Array, bound: number, weight: Float64Array, order?: Float64Array): Lean {
    const design = start.map((chosen, edge) => chosen | this.traffic.mesh.required[edge]!);
    for (let isSound = false; !isSound;) {
      isSound = true;
      for (const first of this.traffic.violations(design, bound)) {
        isSound = false;
        for (
          let next: Violation | undefined = first;
          next;
          next = this.traffic.violationIn(design, first.scenario, bound)
        )
          this.addDetour(design, next, weight);
      }
    }
    return this.prune(design, bound, order)!;
  }

  /** Ruin and rebuild: takes out a few chains that meet, and repairs the design along other ways. */
  move({ edges }: Lean, bound: number, random: Random): Lean {
    const { mesh } = this.traffic;
    const { ruin, noise } = PARAMETERS;
    const design = edges.slice();
    const weight = mesh.cost.map((cost) => cost * (1 + noise * random()));
    const chains = this.chainsOf(edges);
    const ends = new Set<number>();
    const meets = (edge: number): boolean =>
      ends.size === 0 || ends.has(mesh.from[edge]!) || ends.has(mesh.to[edge]!);
    for (let count = 1 + Math.floor(ruin.chains * random()); count > 0; count--) {
      const near = chains.filter((chain) => design[chain[0]!] && chain.some(meets));
      const penalty = 1 + (ruin.penalty - 1) * random();
      for (const edge of near[Math.floor(random() * near.length)] ?? []) {
        design[edge] = 0;
        weight[edge]! *= penalty;
        ends.add(mesh.from[edge]!).add(mesh.to[edge]!);
      }
    }
    // The old edges are offered for pruning first, or the new ones would only be taken out again.
    const order = weight.map((own, edge) => (edges[edge] ? 2 : 1) * own);
    return this.repair(design, bound, weight, order);
  }

  /** The design's stretches between roots, terminals and forks, but for its required edges. */
  chainsOf(design: Uint8Array): number[][] {
    const { traffic } = this;
    const { mesh } = traffic;
    const left = design.map((chosen, edge) => chosen & ~mesh.required[edge]!);
    const chains: number[][] = [];
    for (let first = 0; first < left.length; first++) {
      if (!left[first]) continue;
      const chain = [first];
      left[first] = 0;
      for (let node of [mesh.from[first]!, mesh.to[first]!]) {
        while (!mesh.fixed[node] && traffic.degree(design, node) === 2) {
          const next = mesh.edgesAt(node).find((edge) => left[edge] === 1);
          if (next === undefined) break;
          left[next] = 0;
          chain.push(next);
          node = mesh.across(next, node);
        }
      }
      chains.push(chain);
    }
    return chains;
  }

  /** Adds the lightest path that serves a terminal in time. The traffic's last routes must be the violation's. */
  private addDetour(
    design: Uint8Array,
    { scenario, terminal, limit }: Violation,
    weight: Float64Array,
  ): void {
    const { mesh, arrival } = this.traffic;
    const { start, incident, to, delay, oneWay } = mesh;
    const failed = scenario === NORMAL ? [] : mesh.scenarios[scenario]!.edges;
    const lowest = this.lowest.fill(Infinity);
    const labels = [{ node: terminal, rest: 0, edge: -1, next: -1 }];
    const queue = new FlatQueue<number>();
    queue.push(0, 0);
    for (;;) {
      const spent = queue.peekValue()!;
      const label = queue.pop()!;
      const { node, rest } = labels[label]!;
      if (rest >= lowest[node]!) continue;
      lowest[node] = rest;
      if (arrival[node]! + rest <= limit) {
        for (let on = labels[label]!; on.edge >= 0; on = labels[on.next]!) design[on.edge] = 1;
        return countDetourLabels(labels.length);
      }
      for (let index = start[node]!; index < start[node + 1]!; index++) {
        const edge = incident[index]!;
        const before = mesh.across(edge, node);
        const longer = rest + delay[edge]!;
        if (longer >= lowest[before]! || longer + this.traffic.soonest[before]! > limit) continue;
        if ((oneWay[edge] && to[edge] !== node) || failed.includes(edge)) continue;
        queue.push(
          labels.push({ node: before, rest: longer, edge, next: label }) - 1,
          spent + (design[edge] ? 0 : weight[edge]!),
        );
      }
    }
  }
}
