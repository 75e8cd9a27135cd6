import { seededRandom, type Random } from "@/lib/model/random";
import { branchAndBound } from "./branching/branch-and-bound";
import { soleTree } from "./branching/rules";
import { findSplit, type Branch } from "./branching/strong-branching";
import type { Ascent } from "./dual/ascent";
import type { Dual } from "./dual/dual";
import { fixByReducedCost } from "./dual/fixing";
import { MultiStartAscent } from "./dual/multi-start";
import { withDual } from "./dual/pool";
import { tightArcsOf } from "./dual/tight";
import { contract } from "./graph/contract";
import { Domain } from "./graph/domain";
import type { Graph } from "./graph/graph";
import { fromSites, holdsIn, toSites } from "./lp/cut";
import type { LpTools } from "./lp/simplex";
import { TreeLp } from "./lp/tree-lp";
import type { Parameters } from "./parameters";
import { Stopwatch } from "./stopwatch";
import { SubsetRecursion } from "./subsets/recursion";
import { beyond, isPlain, partOf, type Task } from "./task";
import { PrimalHeuristic } from "./trees/primal-heuristic";
import type { WarmStart } from "./warm-start";
import type { Clock } from "./work";

/** What a search runs on. */
export interface SearchTools extends LpTools {
  clock: Clock;
}

/**
 * Finds a cheapest tree of a graph and proves it. Ascents bound the cost and close arcs. What they leave
 * goes to two provers in turn, with twice the time in every stage: the LP, which is strong where terminals
 * are many or links dense, and the subset recursion, which is strong where they are few or sparse.
 */
export class Search {
  private readonly tuning: Parameters["search"];
  private readonly random: Random;
  private readonly ascents: MultiStartAscent;
  private readonly watch: Stopwatch;
  private domain!: Domain;
  /** The gap at which fixing last closed next to nothing. */
  private idleGap = Infinity;
  private isHalf = false;
  private trees = 0;
  private ascentCount = 0;
  private treeDue = 0;
  private primal!: PrimalHeuristic;
  /** The best first. */
  private duals: Dual[] = [];
  private recursion: { search: SubsetRecursion; gap: number; duals: number } | undefined;
  private lp: { search: TreeLp; steps: Generator<void, void> } | undefined;

  /** @param guides The links of known trees that are worth imitating. */
  constructor(
    private readonly tools: SearchTools,
    private task: Task,
    private readonly warmStart: WarmStart,
    private readonly guides: number[][] = [],
    seed = 1,
  ) {
    this.tuning = tools.parameters.search;
    this.watch = new Stopwatch(tools.clock);
    this.random = seededRandom(seed);
    this.ascents = new MultiStartAscent(this.random, warmStart.choices);
  }

  /** Pauses often. At its end the graph holds no tree that still matters to the task. */
  *steps(graph: Graph): Generator<void, void> {
    try {
      yield* this.watch.timing(this.stages(graph));
    } finally {
      this.lp?.steps.return();
      // A half's warm start is its own copy, which nothing reads afterwards.
      if (!this.isHalf) this.ascents.pass();
      const cuts = this.lp?.search.rootCuts;
      if (cuts) this.warmStart.cuts = cuts.map((cut) => toSites(cut, this.domain.graph));
    }
  }

  private *stages(graph: Graph): Generator<void, void> {
    const { warmStart, watch } = this;
    const { tuning } = this;
    if (!this.enter(graph)) return;
    for (const links of this.guides) this.primal.followLinks(links);
    if (warmStart.branches) return yield* this.branchingStages();
    const patience = warmStart.sparse ? tuning.patience.sparse : tuning.patience.dense;
    const firstStage = warmStart.stage;
    for (let stage = firstStage, budget = 0.5; ; stage++) {
      const late = stage >= firstStage + (warmStart.lpShare < 0.5 ? patience.stages : tuning.lpLeads.stages);
      const lpLeads = warmStart.lpShare >= tuning.lpLeads.share;
      const isMany =
        this.domain.graph.terminals.length > tuning.manyTerminals.besideLp && warmStart.lpShare > 0;
      const recursing = !isMany && (!lpLeads || (warmStart.lpShare < 1 && late));
      const count = Math.min(2 ** (stage + 1), lpLeads ? tuning.ascents.besideLp : tuning.ascents.alone);
      if ((!lpLeads || recursing || stage === firstStage) && !(yield* this.ascend(count))) return;
      budget = stage === firstStage ? Math.max(budget, patience.time * watch.elapsed) : 2 * budget;

      if (recursing) {
        const before = watch.elapsed;
        const done = yield* this.recurse(before + budget * (1 - warmStart.lpShare));
        if (this.hasWon(done, stage, before)) return;
        if (stage > firstStage) this.task.narrow();
        if (warmStart.sparse && stage > tuning.splitStage && (yield* this.split())) return;
      }
      const lpWaits = warmStart.lpShare === 0 || (warmStart.lpShare < 0.5 && !late && !isMany);
      if (!lpWaits && (yield* this.relax(watch.elapsed + budget * warmStart.lpShare)))
        return warmStart.lpWon();
    }
  }

  /** On a sparse graph with time in it the LP stays far behind the ascents, so what they leave is split instead. */
  private *branchingStages(): Generator<void, void> {
    const { warmStart, watch } = this;
    const { splitStage, patience, ascents, ascentsPerSplit } = this.tuning;
    if (this.isMany()) {
      this.task.narrow();
      if (!(yield* this.ascend(ascentsPerSplit[this.isHalf ? "half" : "whole"]))) return;
      if (this.isMany() && (yield* this.split(true))) return;
    }
    const firstStage = Math.min(warmStart.stage, splitStage);
    for (let stage = firstStage, budget = 0; ; stage++) {
      if (!(yield* this.ascend(Math.min(2 ** (stage + 1), ascents.alone)))) return;
      budget = Math.max(2 * budget, budget === 0 ? patience.branching * watch.elapsed : 0);
      const before = watch.elapsed;
      if (this.hasWon(yield* this.recurse(before + budget), stage, before)) return;
      if (stage > firstStage) this.task.narrow();
      const isForced = stage >= splitStage + patience.forcedSplit;
      if (stage >= splitStage && (yield* this.split(isForced))) return;
    }
  }

  private isMany(): boolean {
    return this.domain.graph.terminals.length > this.tuning.manyTerminals.count;
  }

  /** Whether the recursion, which had its turn from `since` on, has ended the search. */
  private hasWon(done: boolean, stage: number, since: number): boolean {
    const { task, watch } = this;
    if (!done && !task.settled()) return false;
    this.warmStart.recursionWon(stage, 1 - since / watch.elapsed, task.cutoff() - this.duals[0]!.bound);
    if (!done) task.narrow();
    return true;
  }

  /** False if the graph holds no tree that is still to be found. */
  private enter(given: Graph): boolean {
    let graph = given;
    if (isPlain(this.task)) {
      const contraction = contract(given, this.task.relaxes);
      graph = contraction.graph;
      if (graph !== given) this.task = beyond(this.task, contraction);
    }
    this.domain = new Domain(graph);
    this.primal = new PrimalHeuristic(graph, this.task, this.random);
    this.duals = [];
    this.recursion = undefined;
    this.ascents.moveOn();
    if (!this.domain.propagate()) return false;
    if (graph.terminals.length === 0) this.task.offer([]);
    return graph.terminals.length > 0;
  }

  /** Adds `count` duals on one graph, and closes arcs by them. False if no tree below the cutoff is left. */
  private *ascend(count: number): Generator<void, boolean> {
    const { fixableGap, idleFixing, clearProgress, shrink } = this.tuning;
    for (let made = 0; made < count; made++) {
      const { task } = this;
      const { graph } = this.domain;
      const dual = this.ascents.next(this.domain, this.primal.guide);
      task.raise(dual.bound);
      if (
        dual.bound <= task.cutoff() &&
        this.ascentCount++ >= this.treeDue &&
        (!this.isHalf || this.trees++ < this.tuning.treesPerHalf)
      )
        this.follow(dual);
      if (dual.bound > task.cutoff()) return false;
      this.duals = withDual(this.duals, dual, this.random);
      yield;
      if (this.duals[0] !== dual && made > 3) continue;
      const gap = task.cutoff() - dual.bound;
      if (gap * graph.terminals.length > fixableGap * task.cutoff() || gap > clearProgress * this.idleGap)
        continue;
      const fixed = fixByReducedCost(dual, task.cutoff());
      if (!fixed) return false;
      this.idleGap = fixed.openCount() > idleFixing * this.domain.openCount() ? gap : Infinity;
      this.domain = fixed;
      // The LP is tied to its graph's numbering, so once it runs the graph stays.
      if (this.lp || fixed.openCount() >= shrink * graph.arcCount) continue;
      const { links } = this.primal;
      if (!this.enter(fixed.compact())) return false;
      this.primal.followLinks(links);
      made = -1;
    }
    return true;
  }

  private follow(ascent: Ascent): void {
    const { warmStart } = this;
    const tight = tightArcsOf(ascent);
    warmStart.tight = [ascent.domain.graph.links(tight), ...warmStart.tight].slice(
      0,
      this.tuning.coreAscents,
    );
    const cutoff = this.task.cutoff();
    const { ascentsPerTree, treesByUse } = this.tuning;
    if (this.ascentCount > 2 && this.random() < treesByUse) this.primal.followUse(this.ascents.use);
    else this.primal.followAscent(ascent, tight);
    const pause = this.task.cutoff() < cutoff ? 0 : ascentsPerTree.growth * this.ascentCount;
    this.treeDue = this.ascentCount + Math.max(ascentsPerTree.least - 1, pause);
  }

  /** True if the recursion ends before the watch shows `until`. */
  private *recurse(until: number): Generator<void, boolean> {
    const lpDual = this.lp?.search.rootDual;
    const duals = lpDual ? [lpDual, ...this.duals].sort((a, b) => b.bound - a.bound) : this.duals;
    const gap = this.task.cutoff() - duals[0]!.bound;
    // Its work grows so steeply with the gap that a clearly smaller one is worth starting again.
    if (
      !this.recursion ||
      gap < this.tuning.clearProgress * this.recursion.gap ||
      duals.length > 2 * this.recursion.duals
    ) {
      this.recursion = {
        search: new SubsetRecursion(this.domain, duals, this.task),
        gap,
        duals: duals.length,
      };
    }
    const recursion = this.recursion.search;
    let outcome;
    do {
      outcome = recursion.run();
      this.task.raise(recursion.lower);
      if (outcome !== "done") yield;
    } while (outcome === "paused" && this.watch.elapsed < until);
    // A full recursion is retried under better duals, but one that is stuck for good must not be the only prover.
    if (outcome === "stuck") this.recursion!.gap = Infinity;
    if (outcome === "stuck" && this.warmStart.lpShare === 0)
      this.warmStart.lpShare = this.tools.parameters.warmStart.lpShare.least;
    return outcome === "done";
  }

  /** True if a split was worthwhile; both halves have then been searched to the end. */
  private *split(isForced = false): Generator<void, boolean> {
    const { task, warmStart, domain } = this;
    const { guide = new Uint8Array(domain.graph.arcCount) } = this.primal;
    const lower = this.duals[0]!.bound;
    const reached = this.recursion?.search.lower ?? lower;
    const nearlyDone = reached > lower + this.tuning.clearProgress * (task.cutoff() - lower);
    if (!isForced && (!this.primal.guide || nearlyDone)) return false;
    const options = { guide, ...this.ascents.best() };
    const halves = yield* findSplit(
      { domain, lower },
      task.cutoff(),
      options,
      isForced ? Infinity : undefined,
    );
    if (!halves && isForced) task.offer(domain.graph.links(soleTree(domain)));
    if (!halves) return isForced;
    task.narrow();
    warmStart.stage = this.recursion ? this.tuning.splitStage : 0;
    this.recursion = undefined;
    this.duals = [];
    this.ascents.pass();
    yield* this.searchHalves(halves, warmStart.branches);
    return true;
  }

  private searchHalves(halves: Branch[], branches: boolean): Generator<void, void> {
    const { task } = this;
    return branchAndBound(halves, {
      cutoff: () => task.cutoff(),
      raise: (least) => task.raise(least),
      explore: (half, elsewhere) => this.searchHalf(half.domain, partOf(task, elsewhere), branches),
    });
  }

  private *searchHalf(half: Domain, task: Task, branches: boolean): Generator<void, never[]> {
    const warmStart = Object.assign(this.warmStart.copy(), { branches });
    const search = new Search(this.tools, task, warmStart, [this.primal.links], 1e9 * this.random());
    search.isHalf = true;
    yield* search.steps(half.compact());
    return [];
  }

  /** True if the LP's search ends before the watch shows `until`. It goes on from there next time. */
  private *relax(until: number): Generator<void, boolean> {
    if (!this.lp) {
      this.task.narrow();
      const search = new TreeLp(this.tools, this.task, (use) => this.primal.followUse(use));
      const inherited = fromSites(this.warmStart.cuts, this.domain.graph).filter((cut) =>
        holdsIn(cut, this.domain),
      );
      this.warmStart.cutsReused += inherited.length;
      this.lp = { search, steps: search.steps(this.domain, this.duals[0]!, inherited) };
    }
    while (this.watch.elapsed < until) {
      if (this.lp.steps.next().done) {
        yield* this.searchHalves(this.lp.search.ties, true);
        return true;
      }
      yield;
    }
    return false;
  }
}
