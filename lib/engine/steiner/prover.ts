import type { Random } from "@/lib/model/random";
import { branchAndBound } from "../branching/branch-and-bound";
import { Stopwatch } from "../stopwatch";
import type { Clock } from "../work";
import { ascend, type Dual } from "./ascent";
import { solveByBags, workOfBags } from "./bags";
import { appendagesOf } from "./blocks";
import { flowsFrom, regrow } from "./commodities";
import { Draft } from "./draft";
import { eliminate } from "./elimination";
import { dearEdges, marginsOf } from "./fixing";
import { dualOf } from "./flow-dual";
import { FlowLp, typicalCost } from "./flow-lp";
import { Incumbent } from "./incumbent";
import type { SteinerNetwork } from "./network";
import type { STEINER_PARAMETERS } from "./parameters";
import { Part } from "./part";
import { reduce, without } from "./reductions";
import { buildTree, type Tree } from "./trees";

export interface ProverTools {
  clock: Clock;
  random: Random;
  tuning: typeof STEINER_PARAMETERS;
}

type Steps<Outcome = void> = Generator<void, Outcome>;

/**
 * Branch and bound, in which each part goes through rounds of a bound, trees and reductions. The bound comes from
 * ascents, each time from another root, for as long as that shrinks the network fast, and then from the LP.
 * A part is split when that stalls.
 */
export class Prover {
  readonly top: Part;
  private readonly watch: Stopwatch;
  /** The work that has gone into the steps that get only a share of it. */
  private readonly spent = { recombining: 0, extending: 0, eliminating: 0 };

  /** @param isHeuristic Whether it recombines another's trees. It then does not do so with its own. */
  constructor(
    private readonly tools: ProverTools,
    network: SteinerNetwork,
    private readonly incumbent: Incumbent,
    private readonly isHeuristic = false,
  ) {
    this.top = new Part(new Draft(network).finish());
    this.top.network.check("the degree tests");
    this.watch = new Stopwatch(tools.clock);
  }

  /** Pauses often. At its end the network holds no tree within the cutoff. */
  steps(): Steps {
    const { incumbent, top, tools } = this;
    return this.watch.timing(
      branchAndBound<Part>([top], {
        cutoff: () => incumbent.cutoff(),
        raise: (lower) => incumbent.raise(lower),
        bestFirstUpTo: tools.tuning.waitingEdges / (1 + top.network.edgeCount),
        explore: (part, elsewhere) => this.explore(part, elsewhere),
      }),
    );
  }

  private *explore(part: Part, elsewhere: number): Steps<Part[]> {
    const { incumbent } = this;
    const { shrinking, stall, light, deep } = this.tools.tuning;
    /** The best bound after each round of the LP. */
    const bounds: number[] = [];
    let extendsAgain = true;
    let isLpDue = false;
    for (let round = 0; !this.isSettled(part); round++) {
      // A first tree and a first bound must not wait for the reductions.
      const isFirst = round === 0 && part === this.top;
      if (!isFirst || this.isHeuristic) {
        if (yield* this.solveIfNarrow(part)) break;
        yield* this.solveAppendages(part);
        if (this.isSettled(part)) break;
      }
      const { network } = part;
      if (isFirst) this.keep(part, buildTree(network, network.terminals[0]!, network.cost));
      if (isLpDue) part.flows ??= flowsFrom(yield* this.ascend(part, false));
      const dual = part.flows ? yield* this.solveLp(part) : yield* this.ascend(part, isFirst);
      const bound = network.bought.cost + dual.bound;
      network.checkBound(bound, incumbent.cutoff());
      part.lower = Math.max(part.lower, Math.ceil(bound));
      incumbent.raise(Math.min(part.lower, elsewhere));
      yield;
      if (!this.isSettled(part)) yield* this.findTrees(part, dual);
      if (this.isSettled(part)) break;

      if (part.flows) bounds.push(Math.max(bound, bounds.at(-1) ?? 0));
      const margins = marginsOf(network, dual, incumbent.cutoff());
      if (!isFirst && (extendsAgain || this.affords("extending"))) {
        const steps = reduce(network, deep, this.tools.random, margins);
        this.move(part, yield* this.charge("extending", steps), "the extended reductions");
        extendsAgain = part.network.edgeCount < shrinking.extension * network.edgeCount;
      } else this.move(part, without(network, dearEdges(network, margins)).finish(), "reduced-cost fixing");
      for (
        let before = isFirst ? Infinity : network.edgeCount;
        part.network.edgeCount < shrinking.tests * before && !this.isSettled(part);
      ) {
        before = part.network.edgeCount;
        this.move(part, yield* reduce(part.network, light, this.tools.random), "the classical reductions");
      }
      const isShrinking = part.network.edgeCount < shrinking.ascents * network.edgeCount;
      isLpDue = !isFirst && !isShrinking;

      const { rounds, share } = stall[part === this.top ? "top" : "half"];
      const gain = bounds.at(-1)! - bounds.at(-1 - rounds)!;
      const isStalled = gain <= share * (incumbent.cutoff() + 1 - bounds.at(-1)!) && !isShrinking;
      if (isStalled && part.flows && !this.isSettled(part)) return part.split();
    }
    return [];
  }

  /** Whether the part holds no more trees that matter. If only one is left, that is offered. */
  private isSettled({ network, lower }: Part): boolean {
    if (network.terminals.length === 1) this.incumbent.offer(network, []);
    return network.terminals.length === 1 || Math.max(lower, network.bought.cost) > this.incumbent.cutoff();
  }

  private move(part: Part, next: SteinerNetwork, step: string): void {
    next.check(step, this.incumbent.cutoff());
    part.moveTo(next);
  }

  private affords(step: keyof Prover["spent"]): boolean {
    return this.spent[step] <= this.tools.tuning.shares[step] * this.watch.elapsed;
  }

  private *charge<Outcome>(step: keyof Prover["spent"], steps: Steps<Outcome>): Steps<Outcome> {
    const since = this.watch.elapsed;
    const outcome = yield* steps;
    this.spent[step] += this.watch.elapsed - since;
    return outcome;
  }

  private anyTerminal({ terminals }: SteinerNetwork): number {
    return terminals[Math.floor(this.tools.random() * terminals.length)]!;
  }

  private *ascend(part: Part, isFirst: boolean): Steps<Dual> {
    const { network } = part;
    const { random, tuning } = this.tools;
    let best: Dual | undefined;
    for (let count = isFirst ? 1 : tuning.ascentsPerRound; count > 0; count--) {
      const root = this.anyTerminal(network);
      const use = new Float64Array(network.cost.length);
      for (const arc of this.guidedTree(part, root).arcs) use[arc] = 1;
      const dual = ascend(network, root, random, use);
      if (!best || dual.bound > best.bound) best = dual;
      yield;
    }
    return best!;
  }

  private *solveLp(part: Part): Steps<Dual> {
    const { network } = part;
    const lp = new FlowLp(network, part.flows!);
    const flows = yield* lp.run(this.tools.tuning.flows.steps);
    const dual = dualOf(network, lp, flows, this.tools.random);
    const claimed = flows.commodities.reduce((sum, { potentials }) => sum + potentials[0]!, 0);
    const isAstray =
      Math.abs(claimed - dual.bound) >
      this.tools.tuning.flows.astray * typicalCost(network) * network.terminals.length;
    part.flows = isAstray ? flowsFrom(yield* this.ascend(part, false)) : regrow(network, flows);
    return dual;
  }

  /** The guide or, if the reductions have broken it, a tree near it. */
  private guidedTree({ network, guide }: Part, root: number): Tree {
    const { edge, cost } = network;
    const weight = cost.slice();
    for (let arc = 0; arc < weight.length; arc++)
      if (guide[edge[arc]!]) weight[arc]! *= this.tools.tuning.trees.discount;
    return buildTree(network, root, weight);
  }

  private keep(part: Part, tree: Tree | number[]): void {
    const edges = Array.isArray(tree) ? tree : tree.arcs.map((arc) => part.network.edge[arc]!);
    this.incumbent.offer(part.network, edges);
    part.guide = new Uint8Array(part.network.edgeCount);
    for (const edge of edges) part.guide[edge] = 1;
  }

  /** Builds trees along the arcs that the dual or the LP favours, and searches their union with the guide. */
  private *findTrees(part: Part, { root, slack }: Dual): Steps {
    const { network, flows } = part;
    const { cost, reverse, edge } = network;
    const { random, tuning } = this.tools;
    const { discount, count } = tuning.trees;
    const recombines = !this.isHeuristic && this.affords("recombining");
    const since = this.watch.elapsed;
    const trees = [this.guidedTree(part, root)];
    const weight = new Float64Array(cost.length);
    for (let made = 0; made < (recombines ? count : 1); made++) {
      for (let arc = 0; arc < weight.length; arc++) {
        const back = reverse[arc]!;
        const left = flows
          ? cost[arc]! * Math.max(0, 1 - flows.use[arc]! - flows.use[back]!)
          : made === 0
            ? slack[arc]!
            : Math.min(slack[arc]!, slack[back]!);
        weight[arc] = left + discount * cost[arc]! * (0.5 + random()) * (1 + tuning.trees.spread * made);
      }
      trees.push(buildTree(network, made === 0 ? root : this.anyTerminal(network), weight));
      yield;
    }
    const best = trees.reduce((one, other) => (other.cost <= one.cost ? other : one));
    this.keep(part, best);
    if (!recombines) return;
    const union = new Set(trees.flatMap(({ arcs }) => arcs.map((arc) => edge[arc]!)));
    const child = new Incumbent();
    child.cost = best.cost + 1;
    const until =
      this.watch.elapsed +
      tuning.trees.patience *
        Math.max(
          this.watch.elapsed - since,
          tuning.shares.recombining * this.watch.elapsed - this.spent.recombining,
        );
    for (const pause of new Prover(
      this.tools,
      network.part([...union], network.terminals),
      child,
      true,
    ).steps()) {
      if (this.watch.elapsed > until) break;
      yield pause;
    }
    if (child.cost <= best.cost) this.keep(part, [...new Set(child.links)]);
    this.spent.recombining += this.watch.elapsed - since;
  }

  /** True if the recursion over bags is quick here, and has solved the part. */
  private *solveIfNarrow({ network }: Part): Steps<boolean> {
    if (!this.affords("eliminating")) return false;
    const { width, msPerEdge } = this.tools.tuning.bags.quick;
    const since = this.watch.elapsed;
    const elimination = eliminate(network, width);
    this.spent.eliminating += this.watch.elapsed - since;
    if (!elimination || workOfBags(elimination) > msPerEdge * network.edgeCount) return false;
    const edges = yield* solveByBags(network, elimination);
    network.checkBound(network.bought.cost + network.costOf(edges), this.incumbent.cutoff());
    this.incumbent.offer(network, edges);
    return true;
  }

  /** What hangs on a cut node is a problem of its own. Solved together, the work on such blocks would multiply. */
  private *solveAppendages(part: Part): Steps {
    const { network } = part;
    const { start, edge, terminal, edgeCount } = network;
    let draft: Draft | undefined;
    for (const { joint, nodes } of appendagesOf(network, this.anyTerminal(network))) {
      const edges = new Set(nodes.flatMap((node) => [...edge.subarray(start[node], start[node + 1])]));
      if (edges.size > Math.min(edgeCount / 2, this.tools.tuning.largestBlock)) continue;
      const terminals = nodes.filter((node) => terminal[node]);
      draft ??= new Draft(network);
      if (terminals.length > 0) {
        const tree = new Incumbent();
        yield* new Prover(
          this.tools,
          network.part([...edges], [joint, ...terminals]),
          tree,
          this.isHeuristic,
        ).steps();
        for (const each of tree.links) draft.buy(network.edges.cost[each]!, network.edges.route[each]!);
        draft.require(joint);
      }
      for (const node of nodes) draft.absorb(node, joint);
    }
    if (draft) this.move(part, draft.finish(), "solving a block apart");
  }
}
