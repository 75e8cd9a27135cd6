import { fixByReducedCost } from "@/lib/engine/dual/fixing";
import { Domain } from "@/lib/engine/graph/domain";
import type { Graph } from "@/lib/engine/graph/graph";
import { TreeLp } from "@/lib/engine/lp/tree-lp";
import type { Task } from "@/lib/engine/task";
import { seededRandom, type Random } from "@/lib/model/random";
import type { Reused, Solver, SolverContext } from "@/lib/sweep/question";
import { hasRules } from "../trees/rules";
import { RevenueHeuristic } from "./heuristic";
import type { RevenueInstance } from "./instance";
import { LossModel } from "./losses";
import { REVENUE_PARAMETERS } from "./parameters";
import { branchOnSite, pricedAscent } from "./relaxation";
import { baseGraph, restrict, type Restriction } from "./restriction";

/** The work on one bound. */
interface Attempt extends Restriction {
  bound: number;
  heuristic: RevenueHeuristic;
}

/** Solves the revenue question by the engine's LP, with the budget as a side row. */
export class RevenueSolver implements Solver {
  readonly glance: Solver["glance"];
  private readonly tuning: typeof REVENUE_PARAMETERS;
  private base: Graph | undefined;
  private readonly random: Random;

  /** @param instance Its terminals are the sites with revenue. */
  constructor(
    private readonly instance: RevenueInstance,
    private readonly context: SolverContext,
  ) {
    this.tuning = { ...REVENUE_PARAMETERS, ...context.ownParameters };
    this.random = seededRandom(context.plan.seed);
    // The heuristic knows nothing of rules, and may find no tree that keeps them.
    this.glance = hasRules(instance) ? undefined : this.look;
  }

  *steps(bound: number): Generator<void, Reused> {
    const reused = { treesReused: this.guides(bound).length, cutsReused: 0 };
    const attempt = this.attempt(bound);
    if (!attempt) return reused;
    yield* this.improve(attempt, this.tuning.effort.beforeProof);
    yield* this.prove(attempt, true);
    return reused;
  }

  private look(bound: number, isFirst: boolean): void {
    const attempt = this.attempt(bound)!;
    Array.from(this.improve(attempt, this.tuning.effort.alone / (isFirst ? 1 : 8)));
    Array.from(this.prove(attempt, false));
  }

  private attempt(bound: number): Attempt | undefined {
    const { instance, context } = this;
    if (!this.base || !context.plan.reuse.graph) this.base = baseGraph(instance);
    const restriction = restrict(this.base, instance, bound);
    if (!restriction) return undefined;
    const { network, budget } = restriction;
    const found = (links: number[]): void => void context.archive.recordLinks(links);
    const heuristic = new RevenueHeuristic(network, instance.amounts, budget, this.random, found);
    return { ...restriction, bound, heuristic };
  }

  private guides(bound: number): number[][] {
    const { archive, plan } = this.context;
    return plan.reuse.solutions ? archive.near(bound).map(({ links }) => links) : [];
  }

  private *improve({ heuristic, forgone, bound }: Attempt, work: number): Generator<void, void> {
    const { archive } = this.context;
    const { effort } = this.tuning;
    const moves = Math.min(effort.moves * (work / effort.alone), Math.ceil(work / heuristic.moveSize));
    archive.recordBound(bound, forgone);
    for (let move = 0; move < moves && archive.upper(bound) > archive.lower(bound); move++) {
      heuristic.move();
      if (move === 0)
        for (const links of this.guides(bound)) heuristic.follow((link) => Number(links.includes(link)));
      if (move % 20 === 0) yield;
    }
  }

  /** Bounds the loss by ascents, and then, if asked to, closes the gap. */
  private *prove(attempt: Attempt, toTheEnd: boolean): Generator<void, void> {
    const { plan, debugDesigns } = this.context;
    const model = new LossModel(this.instance, attempt, {
      byPaths: plan.method === "path-cut",
      debugDesigns: debugDesigns?.filter(({ delay }) => delay <= attempt.bound),
    });
    const task = this.taskFor(attempt);
    for (let { graph } = model; graph && !task.settled();) {
      const domain = new Domain(graph);
      if (!domain.propagate()) return;
      const dual = yield* pricedAscent(domain, graph.totals(model.spending), attempt.budget);
      task.raise(dual.bound);
      const fixed = toTheEnd && fixByReducedCost(dual, task.cutoff());
      if (!fixed) return;
      if (fixed.openCount() < this.tuning.shrink * graph.arcCount) {
        graph = fixed.compact();
        continue;
      }
      task.separate = model.separatorOn(graph);
      const lp = new TreeLp(this.context, task, (use) => this.follow(attempt.heuristic, fixed.graph, use));
      for (const pause of lp.steps(fixed, dual, [])) {
        if (task.settled()) break;
        yield pause;
      }
      return;
    }
  }

  private taskFor({ bound, forgone }: Attempt): Task {
    const { archive } = this.context;
    const linkCount = this.instance.cost.length;
    return {
      wide: false,
      narrow() {},
      branch: (domain, use) => branchOnSite(domain, use, linkCount),
      settled: () => archive.lower(bound) >= archive.upper(bound),
      cutoff: () => Math.min(archive.ceiling, archive.upper(bound)) - archive.costStep - forgone,
      offer: (links) =>
        (archive.recordLinks(links.filter((link) => link < linkCount))?.delay ?? Infinity) <= bound,
      raise: (lower) => archive.recordBound(bound, Math.min(lower + forgone, archive.upper(bound))),
    };
  }

  private follow(heuristic: RevenueHeuristic, graph: Graph, use: Float64Array): void {
    const favour = new Map<number, number>();
    use.forEach((value, arc) => {
      if (value > 0) for (const link of graph.links([arc])) favour.set(link, value + (favour.get(link) ?? 0));
    });
    heuristic.follow((link) => favour.get(link) ?? 0);
    heuristic.move();
  }
}
