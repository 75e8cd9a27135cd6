import { fixByReducedCost } from "@/lib/engine/dual/fixing";
import { Domain } from "@/lib/engine/graph/domain";
import type { Graph } from "@/lib/engine/graph/graph";
import { TreeLp } from "@/lib/engine/lp/tree-lp";
import type { Task } from "@/lib/engine/task";
import { seededRandom, type Random } from "@/lib/model/random";
import type { Goal } from "@/lib/sweep/goal";
import type { Solver, SolverContext } from "@/lib/sweep/question";
import { hasRules } from "../trees/rules";
import { RevenueHeuristic } from "./heuristic";
import type { RevenueInstance } from "./instance";
import { LossModel } from "./losses";
import { REVENUE_PARAMETERS } from "./parameters";
import { branchOnSite, pricedAscent } from "./relaxation";
import { baseGraph, restrict, type Restriction } from "./restriction";

/** The work on one bound. */
interface Attempt extends Restriction {
  goal: Goal;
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

  search(goal: Goal): Generator<void, void> {
    return goal.pursue(this.steps(goal));
  }

  private *steps(goal: Goal): Generator<void, void> {
    const attempt = this.attempt(goal);
    if (!attempt) return;
    const { effort, briefShare } = this.tuning;
    const isBrief = goal.tolerance > 0 || goal.guides().length > 1;
    yield* this.improve(attempt, effort.beforeProof * (isBrief ? briefShare : 1));
    yield* this.prove(attempt, true);
  }

  private look(goal: Goal, isFirst: boolean): void {
    const attempt = this.attempt(goal)!;
    Array.from(this.improve(attempt, this.tuning.effort.alone / (isFirst ? 1 : 8)));
    Array.from(this.prove(attempt, false));
  }

  private attempt(goal: Goal): Attempt | undefined {
    const { instance, context } = this;
    if (!this.base || !context.plan.reuse.graph) this.base = baseGraph(instance);
    const restriction = restrict(this.base, instance, goal.bound);
    if (!restriction) return undefined;
    const { network, budget } = restriction;
    const found = (links: number[]): void => void goal.record(links);
    const heuristic = new RevenueHeuristic(network, instance, budget, this.random, found);
    return { ...restriction, goal, heuristic };
  }

  private *improve({ heuristic, forgone, goal }: Attempt, work: number): Generator<void, void> {
    const { effort } = this.tuning;
    const moves = Math.min(effort.moves * (work / effort.alone), Math.ceil(work / heuristic.moveSize));
    goal.raise(forgone);
    for (let move = 0; move < moves && !goal.isSettled(); move++) {
      heuristic.move();
      if (move === 0)
        for (const { links } of goal.guides()) heuristic.follow((link) => Number(links.includes(link)));
      if (move % 20 === 0) yield;
    }
  }

  /** Bounds the loss by ascents, and then, if asked to, closes the gap. */
  private *prove(attempt: Attempt, toTheEnd: boolean): Generator<void, void> {
    const { plan, debugDesigns } = this.context;
    const model = new LossModel(this.instance, attempt, {
      prefersPaths: plan.method === "path-cut",
      debugDesigns: debugDesigns?.filter(({ delay }) => delay <= attempt.goal.bound),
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
      return yield* lp.steps(fixed, dual, []);
    }
  }

  private taskFor({ goal, forgone }: Attempt): Task {
    const linkCount = this.instance.cost.length;
    const mayBeLate = new Set(this.instance.dues?.map(({ site }) => site));
    return {
      wide: false,
      narrow() {},
      branch: (domain, use) => branchOnSite(domain, use, linkCount, mayBeLate),
      settled: () => goal.isSettled(),
      cutoff: () => goal.cutoff() - forgone,
      offer: (links) =>
        (goal.record(links.filter((link) => link < linkCount))?.delay ?? Infinity) <= goal.bound,
      raise: (lower) => goal.raise(lower + forgone),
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
