import type { Graph } from "@/lib/engine/graph/graph";
import { searchBy } from "@/lib/engine/search/search";
import { WarmStart } from "@/lib/engine/search/warm-start";
import { seededRandom, type Random } from "@/lib/model/random";
import type { Goal } from "@/lib/sweep/goal";
import type { Solver, SolverContext } from "@/lib/sweep/question";
import { hasRules } from "../trees/rules";
import { RevenueHeuristic } from "./heuristic";
import type { RevenueInstance } from "./instance";
import { LossModel } from "./losses";
import { REVENUE_PARAMETERS } from "./parameters";
import { baseGraph, restrict } from "./restriction";
import { revenueStrategy } from "./strategy";
import { revenueTask } from "./task";

/** Poses each bound of the revenue question to the engine's search. */
export class RevenueSolver implements Solver {
  readonly glance: Solver["glance"];
  private readonly tuning: typeof REVENUE_PARAMETERS;
  private readonly warmStart = new WarmStart(1);
  private readonly random: Random;
  private base: Graph | undefined;

  /** @param instance Its terminals are the sites with revenue. */
  constructor(
    private readonly instance: RevenueInstance,
    private readonly context: SolverContext,
  ) {
    this.tuning = { ...REVENUE_PARAMETERS, ...context.ownParameters };
    this.random = seededRandom(context.plan.seed);
    // The heuristic knows nothing of rules, and may find no tree that keeps them.
    if (!hasRules(instance))
      this.glance = (goal, isFirst) =>
        Array.from(this.steps(goal, this.tuning.effort.alone / (isFirst ? 1 : 8), false));
  }

  *search(goal: Goal): Generator<void, void> {
    const { effort, briefShare } = this.tuning;
    const isBrief = goal.tolerance > 0 || goal.guides().length > 1;
    const before = this.warmStart.cutsReused;
    yield* goal.pursue(this.steps(goal, effort.beforeProof * (isBrief ? briefShare : 1), true));
    goal.cutsReused += this.warmStart.cutsReused - before;
  }

  forgetCuts(): void {
    this.warmStart.forgetCuts();
  }

  /** @param work The heuristic's. */
  private *steps(goal: Goal, work: number, proves: boolean): Generator<void, void> {
    const { instance, context, random, warmStart } = this;
    const { effort } = this.tuning;
    if (!this.base || !context.plan.reuse.graph) this.base = baseGraph(instance);
    const restriction = restrict(this.base, instance, goal.bound);
    if (!restriction) return;
    const { network, budget, forgone } = restriction;
    const model = new LossModel(instance, restriction, {
      prefersPaths: context.plan.method === "path-cut",
      debugDesigns: context.debugDesigns?.filter(({ delay }) => delay <= goal.bound),
    });
    if (!model.graph) return;
    goal.raise(forgone);

    const heuristic = new RevenueHeuristic(network, instance, budget, random, (links) => goal.record(links));
    const moves = Math.min(effort.moves * (work / effort.alone), Math.ceil(work / heuristic.moveSize));
    const strategy = revenueStrategy(model, heuristic, { moves, proves });
    const origin = { warmStart, guides: goal.guides().map(({ links }) => links), seed: 0 };
    yield* searchBy(strategy, context, revenueTask(instance, model, goal), model.graph, origin);
  }
}
