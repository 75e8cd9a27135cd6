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
import { FlowLp } from "./flow-lp";
import { Incumbent } from "./incumbent";
import type { SteinerNetwork } from "./network";
import type { STEINER_PARAMETERS } from "./parameters";
import { Part } from "./part";
import { guidedTree, proposeTree } from "./proposals";
import { reduce, without } from "./reductions";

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
    const { shrinking, stall } = this.tools.tuning;
    const { rounds, share } = stall[part === this.top ? "top" : "half"];
    /** The best bound after each round of the LP. */
    const bounds: number[] = [];
    let isShrinking = true;
    // A first tree and a first bound must not wait for anything.
    for (let isFirst = part === this.top; !this.isSettled(part); isFirst = false) {
      if (!isFirst || this.isHeuristic) {
        if (yield* this.solveIfNarrow(part)) break;
        yield* this.solveAppendages(part);
        if (this.isSettled(part)) break;
      }
      const { network } = part;
      if (!isShrinking) part.flows ??= flowsFrom(yield* this.ascend(part));
      const dual = yield* part.flows ? this.solveLp(part) : this.ascend(part, isFirst ? 1 : undefined);
      const bound = network.bought.cost + dual.bound;
      network.checkBound(bound, incumbent.cutoff());
      if (part.flows) bounds.push(Math.max(bound, bounds.at(-1) ?? 0));
      part.lower = Math.max(part.lower, Math.ceil(bound));
      incumbent.raise(Math.min(part.lower, elsewhere));
      yield;
      if (!this.isSettled(part)) yield* this.findTrees(part, dual);
      if (!this.isSettled(part)) yield* this.reduce(part, dual, isFirst);
      isShrinking = isFirst || part.network.edgeCount < shrinking.round * network.edgeCount;

      if (isShrinking || !part.flows || bounds.length <= rounds || this.isSettled(part)) continue;
      const best = bounds.at(-1)!;
      if (best - bounds.at(-1 - rounds)! <= share * (incumbent.cutoff() + 1 - best)) return part.split();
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

  /** The best of some ascents from different roots. */
  private *ascend(part: Part, count = this.tools.tuning.ascent.perRound): Steps<Dual> {
    const { network } = part;
    const { random } = this.tools;
    const duals: Dual[] = [];
    while (duals.length < count) {
      const root = network.anyTerminal(random);
      const { arcs, edges } = guidedTree(part, root);
      this.incumbent.offer(network, edges);
      yield;
      duals.push(ascend(network, root, random, arcs));
    }
    return duals.reduce((one, other) => (other.bound > one.bound ? other : one));
  }

  private *solveLp(part: Part): Steps<Dual> {
    const { network } = part;
    const { steps, astray } = this.tools.tuning.flows;
    const lp = new FlowLp(network, part.flows!);
    const flows = yield* lp.run(steps);
    const dual = dualOf(network, lp, flows, this.tools.random);
    const claimed = flows.commodities.reduce((sum, { potentials }) => sum + potentials[0]!, 0);
    const isAstray =
      Math.abs(claimed - dual.bound) > astray * network.typicalCost() * network.terminals.length;
    part.flows = isAstray ? flowsFrom(yield* this.ascend(part)) : regrow(network, flows);
    return dual;
  }

  /** Builds some trees, and searches the union of their edges for a while. The best becomes the part's guide. */
  private *findTrees(part: Part, dual: Dual): Steps {
    const { network } = part;
    const { watch, spent, tools } = this;
    const { trees: tuning, shares } = tools.tuning;
    const recombines = !this.isHeuristic && this.affords("recombining");
    const since = watch.elapsed;
    const trees = [guidedTree(part, dual.root)];
    for (let attempt = 0; attempt < (recombines ? tuning.count : 1); attempt++) {
      yield;
      trees.push(proposeTree(part, dual, attempt, tools.random));
    }
    const best = new Incumbent(
      undefined,
      trees.reduce((one, other) => (other.cost <= one.cost ? other : one)),
    );
    this.incumbent.offer(network, best.links);
    if (recombines) {
      const union = network.part([...new Set(trees.flatMap(({ edges }) => edges))], network.terminals);
      const allowance = Math.max(
        watch.elapsed - since,
        shares.recombining * watch.elapsed - spent.recombining,
      );
      const until = watch.elapsed + tuning.patience * allowance;
      for (const pause of new Prover(tools, union, best, true).steps()) {
        if (watch.elapsed > until) break;
        yield pause;
      }
      this.incumbent.offer(network, [...new Set(best.links)]);
      spent.recombining += watch.elapsed - since;
    }
    part.follow(best.links);
  }

  /** Uses a dual, in the extended tests if they are due. Then the classical ones run for as long as they pay. */
  private *reduce(part: Part, dual: Dual, isFirst: boolean): Steps {
    const { network } = part;
    const { watch, spent } = this;
    const { random, tuning } = this.tools;
    const { light, deep, shrinking } = tuning;
    const margins = marginsOf(network, dual, this.incumbent.cutoff());
    if (!isFirst && (part.extendsAgain || this.affords("extending"))) {
      const since = watch.elapsed;
      this.move(part, yield* reduce(network, deep, random, margins), "the extended reductions");
      spent.extending += watch.elapsed - since;
      part.extendsAgain = part.network.edgeCount < shrinking.extension * network.edgeCount;
    } else this.move(part, without(network, dearEdges(network, margins)).finish(), "reduced-cost fixing");
    let before = isFirst ? Infinity : network.edgeCount;
    while (part.network.edgeCount < shrinking.tests * before && !this.isSettled(part)) {
      before = part.network.edgeCount;
      this.move(part, yield* reduce(part.network, light, random), "the classical reductions");
    }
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
    for (const { joint, nodes } of appendagesOf(network, network.anyTerminal(this.tools.random))) {
      const arcs = nodes.reduce((sum, node) => sum + start[node + 1]! - start[node]!, 0);
      if (arcs > Math.min(edgeCount, 2 * this.tools.tuning.largestBlock)) continue;
      const edges = new Set(nodes.flatMap((node) => [...edge.subarray(start[node], start[node + 1])]));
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
