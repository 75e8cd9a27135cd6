import type { Random } from "@/lib/model/random";
import type { Dual } from "../dual/dual";
import { liesIn, type Graph } from "../graph/graph";
import { adopt, repair } from "../heuristic/adopt";
import { PARAMETERS } from "../parameters";
import type { Task } from "../task";
import { tally } from "../work";
import { TreeBuilder } from "./builder";
import type { Forest } from "./forest";

const countWeighedArcs = tally(57, "heuristics");

/** Builds trees on one graph along the hints that the search gives, and offers them to the task. */
export class PrimalHeuristic {
  /** 1 for the arcs of the best tree built on this graph. */
  guide: Uint8Array | undefined;
  /** The links of that tree. */
  links: number[] = [];
  private cost = Infinity;
  protected readonly builder: TreeBuilder;

  constructor(
    readonly graph: Graph,
    protected readonly task: Task,
    protected readonly random: Random,
  ) {
    const timed = task.timed?.(graph) ?? graph;
    this.builder = new TreeBuilder(timed, timed.bound, random);
  }

  /** Prefers the links of a known tree, which may be too slow or no longer whole. */
  followLinks(links: number[]): void {
    const { builder, graph } = this;
    const forest = adopt(builder.graph, links);
    const isWhole = forest.loose.length === 0 && forest.delay <= builder.bound;
    if (isWhole) return this.keep(forest);
    const isNear = forest.loose.length <= PARAMETERS.primal.repairable * graph.terminals.length;
    if (isNear && repair(forest, builder.bound, builder.connector, this.random)) {
      builder.improve(forest);
      return this.keep(forest);
    }
    const known = new Set(links);
    this.build((arc) => (liesIn(graph.route[arc]!, known) ? PARAMETERS.primal.knownArc : 1));
  }

  /** Prefers the tight arcs of an ascent, and after them those with little slack. */
  followAscent({ domain, slack }: Dual, tight: number[]): void {
    const { cost } = this.graph;
    const { tightArc, otherArc } = PARAMETERS.primal;
    const isTight = new Set(tight);
    this.build((arc) =>
      isTight.has(arc)
        ? tightArc
        : otherArc + (domain.isOpen(arc) ? slack.value[slack.lowest(arc)]! / (cost[arc]! || 1) : 1),
    );
  }

  /** Prefers the arcs that an LP uses. */
  followUse(use: Float64Array): void {
    this.build((arc) => Math.max(0, 1 + PARAMETERS.primal.usedArc - use[arc]!));
  }

  protected build(discount: (arc: number) => number): void {
    const { graph } = this;
    countWeighedArcs(graph.arcCount);
    const forest = this.builder.build(graph.cost.map((cost, arc) => cost * discount(arc)));
    if (forest) this.keep(forest);
  }

  private keep(forest: Forest): void {
    const { graph } = this;
    const arcs = forest.arcs();
    const links = graph.links(arcs);
    this.task.offer(links);
    if (forest.cost >= this.cost) return;
    this.cost = forest.cost;
    this.links = links;
    this.guide = new Uint8Array(graph.arcCount);
    for (const arc of arcs) this.guide[arc] = 1;
  }
}
