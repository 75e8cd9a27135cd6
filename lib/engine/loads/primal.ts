import { Staircase, type Figures } from "@/lib/front/dominance";
import type { Random } from "@/lib/model/random";
import { ROOT, type Graph } from "../graph/graph";
import { adopt, repair } from "../heuristic/adopt";
import type { Parameters } from "../parameters";
import type { Task } from "../task";
import { PrimalHeuristic } from "../trees/primal-heuristic";
import { LoadAnnealer } from "./annealer";
import type { LoadTerms } from "./network";
import { LoadedTree } from "./tree";

/** Builds trees along the hints that the search gives, and anneals them until they keep the rules on loads. */
export class LoadedPrimal extends PrimalHeuristic {
  private readonly annealer: LoadAnnealer;
  /** The cheapest tree that keeps every rule, or else the last that was tried. */
  private best: { cost: number; arcs: number[] } | undefined;

  constructor(
    graph: Graph,
    task: Task,
    random: Random,
    private readonly terms: LoadTerms,
    private readonly tuning: Parameters["loads"]["annealing"],
  ) {
    super(graph, task, random);
    this.annealer = new LoadAnnealer(terms, graph, tuning, random);
  }

  override followLinks(links: number[]): void {
    const { graph } = this;
    const forest = adopt(graph, links);
    const isWhole = forest.loose.length === 0 && forest.delay <= graph.bound;
    if (isWhole || repair(forest, graph.bound, this.builder.connector, this.random))
      this.walk(forest.arcs(), 0);
  }

  override followUse(use: Float64Array): void {
    this.task.offer(this.graph.links(Array.from(use.keys()).filter((arc) => use[arc]! > 0.5)));
    super.followUse(use);
  }

  /** Anneals the best tree for about so many ms. */
  improve(time: number): void {
    if (!this.best) this.build(() => 1);
    if (this.best) this.walk(this.best.arcs, time);
  }

  protected override build(discount: (arc: number) => number): void {
    const forest = this.builder.grow(this.terms.network.stake.map((stake, arc) => stake * discount(arc)));
    const { terminals, arcCount } = this.graph;
    const { leastTime, longestWalk } = this.tuning;
    if (forest) this.walk(forest.arcs(), Math.min(longestWalk, leastTime * terminals.length * arcCount));
  }

  /** What it meets is offered at the end, as most is soon beaten. */
  private walk(start: number[], time: number): void {
    const { graph, task } = this;
    const { network, budget } = this.terms;
    const tree = new LoadedTree(network, graph, start);
    const met = new Staircase<Figures & { arcs: number[] }>();
    this.annealer.anneal(tree, time, ({ cost, sum, height }) => {
      const delay = network.isAverage ? sum : height[ROOT]!;
      if (met.admits({ delay, cost })) met.add({ delay, cost, arcs: tree.arcs() });
    });

    const found = met.within(budget);
    const stride = Math.ceil(met.steps.length / this.tuning.offered);
    for (const [at, step] of met.steps.entries())
      if (step === found || at % stride === 0) task.offer(graph.links(step.arcs));
    const cost = found?.cost ?? Infinity;
    if (this.best && this.best.cost < Infinity && cost >= this.best.cost) return;
    this.best = found ?? { cost, arcs: tree.arcs() };
    this.links = graph.links(this.best.arcs);
  }
}
