import { bisectRight } from "d3-array";
import { UNBOUNDED } from "@/lib/front/events";
import type { Mesh } from "./mesh";
import { NORMAL, Router, type Baseline } from "./router";

/** A terminal that is later than `limit` in a scenario. */
export interface Violation {
  scenario: number;
  terminal: number;
  limit: number;
}

/** Holds designs against the bound under every failure. */
export class Traffic extends Router {
  readonly terminals: number[];
  /** Those that must survive the failure of links, and of sites. */
  readonly surviving: number[];
  private readonly survivingSites: number[];
  /** The least delay to each node over all candidate edges. */
  readonly soonest: Float64Array;
  /** Each terminal's place in an order in which those behind one edge stand together. */
  private readonly rank: Int32Array;

  private readonly marks: Int32Array;
  private mark = 0;

  constructor(mesh: Mesh) {
    super(mesh);
    this.marks = new Int32Array(mesh.nodeCount);
    const all = new Uint8Array(mesh.edgeCount).fill(1);
    this.route(all, NORMAL);
    this.soonest = this.arrival.slice();
    this.terminals = mesh.terminals;
    this.surviving = mesh.terminals.filter((node) => mesh.survivesLinks[node]);
    this.survivingSites = mesh.terminals.filter((node) => mesh.survivesSites[node]);
    const baseline = this.baseline();
    this.rank = preorderOf(mesh, baseline);
    this.excuse(all, baseline);
  }

  /** Finds the terminals that each scenario cuts off from all edges together. */
  private excuse(all: Uint8Array, baseline: Baseline): void {
    const { mesh, rank } = this;
    const ranked = baseline.order.toSorted((a, b) => rank[a]! - rank[b]!);
    const isTerminal = new Set(this.terminals);
    const terminals = ranked.filter((node) => isTerminal.has(node));
    const working = new Set(this.workingEdges(terminals));
    const tryScenario = (index: number): void => {
      this.reroute(all, index, baseline);
      const runs: number[] = [];
      for (const node of terminals)
        if ((this.arrival[node] === Infinity) === (runs.length % 2 === 0)) runs.push(rank[node]!);
      if (runs.length > 0) mesh.scenarios[index]!.excused = runs;
    };
    for (const node of ranked) {
      const edge = baseline.entry[node]!;
      if (working.has(edge) && !this.passesOn(all, mesh.across(edge, node), baseline.entry))
        tryScenario(edge);
    }
    for (const group of new Set([...working].flatMap((edge) => mesh.groupsOf[edge]!))) tryScenario(group);
  }

  counts(terminal: number, scenario: number): boolean {
    if (scenario === NORMAL) return true;
    const { mesh } = this;
    const { excused, ofSite } = mesh.scenarios[scenario]!;
    if (!(ofSite ? mesh.survivesSites : mesh.survivesLinks)[terminal]) return false;
    return !excused || bisectRight(excused, this.rank[terminal]!) % 2 === 0;
  }

  /** The most delay that a terminal may have in a scenario in which it counts. */
  limitOf(terminal: number, scenario: number, bound: number): number {
    return Math.min(bound, (scenario === NORMAL ? this.mesh.normalLimit : this.mesh.failureLimit)[terminal]!);
  }

  /** The terminals that their classes ask to survive a scenario. */
  private exposedTo(scenario: number): number[] {
    if (scenario === NORMAL) return this.terminals;
    return this.mesh.scenarios[scenario]!.ofSite ? this.survivingSites : this.surviving;
  }

  /** The latest terminal of a scenario, if it is too late. */
  violationIn(design: Uint8Array, scenario: number, bound: number): Violation | undefined {
    this.route(design, scenario);
    return this.latest(scenario, bound);
  }

  private latest(scenario: number, bound: number): Violation | undefined {
    const { arrival, mesh } = this;
    let [violation, most]: [Violation | undefined, number] = [undefined, 0];
    for (const terminal of this.exposedTo(scenario)) {
      const limit = this.limitOf(terminal, scenario, bound);
      if (arrival[terminal]! - limit <= most || !this.counts(terminal, scenario)) continue;
      [violation, most] = [{ scenario, terminal, limit }, arrival[terminal]! - limit];
    }
    if (violation || scenario !== NORMAL) return violation;
    const terminal = mesh.joined.find((node) => arrival[node] === Infinity);
    return terminal === undefined ? undefined : { scenario, terminal, limit: UNBOUNDED };
  }

  /** The design may gain edges between two violations, but the scenarios tried are those that threatened it at first. */
  *violations(design: Uint8Array, bound: number): Generator<Violation, void> {
    const normal = this.violationIn(design, NORMAL, bound);
    if (normal) return yield normal;
    const baseline = this.baseline();
    for (const scenario of this.threatsTo(design)) {
      this.reroute(design, scenario, baseline);
      const violation = this.latest(scenario, bound) && this.violationIn(design, scenario, bound);
      if (violation) yield violation;
    }
  }

  /** A design's delay, and the edges that carry traffic in some case or are required, or else a limit that it breaks. */
  measure(design: Uint8Array, bound: number): { delay: number; used: Uint8Array } | { violation: Violation } {
    const used = this.mesh.required.slice();
    let delay = 0;
    this.route(design, NORMAL);
    const baseline = this.baseline();
    for (const edge of this.workingEdges(this.mesh.joined)) used[edge] = 1;
    for (const scenario of [NORMAL, ...this.threatsTo(design, "fewest")]) {
      if (scenario !== NORMAL) this.reroute(design, scenario, baseline);
      const violation = this.latest(scenario, bound);
      if (violation) return { violation };
      const exposed = this.exposedTo(scenario);
      for (const node of exposed)
        if (this.arrival[node]! < Infinity) delay = Math.max(delay, this.arrival[node]!);
      for (const edge of this.workingEdges(exposed)) used[edge] = 1;
    }
    return { delay, used };
  }

  /** The edges of the last routes to the terminals. */
  private workingEdges(terminals: number[]): number[] {
    const { entry, marks, mesh } = this;
    const mark = ++this.mark;
    const edges: number[] = [];
    for (const terminal of terminals) {
      if (this.arrival[terminal] === Infinity) continue;
      for (
        let node = terminal;
        entry[node]! >= 0 && marks[node] !== mark;
        node = mesh.across(entry[node]!, node)
      ) {
        marks[node] = mark;
        edges.push(entry[node]!);
      }
    }
    return edges;
  }

  /**
   * The scenarios that meet the last routes, but for edges that only carry on from another. After a terminal, such an
   * edge still gives cuts of its own, so it is listed unless the `fewest` are asked for.
   */
  threatsTo(design: Uint8Array, fewest?: "fewest"): number[] {
    const { mesh, entry } = this;
    const groups = new Set<number>();
    const threats = this.workingEdges(this.surviving).filter((edge) => {
      for (const group of mesh.groupsOf[edge]!) groups.add(group);
      const near = entry[mesh.to[edge]!] === edge ? mesh.from[edge]! : mesh.to[edge]!;
      return (mesh.fixed[near] && !fewest) || !this.passesOn(design, near, entry);
    });
    for (const group of groups) {
      const { edges } = mesh.scenarios[group]!;
      if (edges.reduce((count, edge) => count + design[edge]!, 0) > 1) threats.push(group);
    }
    return threats;
  }

  /** Whether the failure of the edge that leaves a node does no more harm than that of the edge into it. */
  private passesOn(design: Uint8Array, node: number, entry: Int32Array): boolean {
    return entry[node]! >= 0 && !this.mesh.scenarios[entry[node]!]!.excused && this.degree(design, node) <= 2;
  }

  degree(design: Uint8Array, node: number): number {
    const { start, incident } = this.mesh;
    let count = 0;
    for (let index = start[node]!; index < start[node + 1]!; index++) count += design[incident[index]!]!;
    return count;
  }
}

/** Numbers the nodes of the baseline's trees so that each is followed by all that lie behind it. */
function preorderOf(mesh: Mesh, { order, entry }: Baseline): Int32Array {
  const parentOf = (node: number): number =>
    entry[node]! < 0 ? mesh.nodeCount : mesh.across(entry[node]!, node);
  const [size, next, rank] = [1, 0, 0].map((value) => new Int32Array(mesh.nodeCount + 1).fill(value));
  for (const node of order.toReversed()) size![parentOf(node)]! += size![node]!;
  for (const node of order) {
    rank![node] = next![parentOf(node)]!;
    next![parentOf(node)]! += size![node]!;
    next![node] = rank![node]! + 1;
  }
  return rank!;
}
