import { totalOf } from "@/lib/model/instance";
import type { Random } from "@/lib/model/random";
import { liesIn, type Graph } from "../graph/graph";
import { pathTree } from "../graph/path-tree";
import { unionOf } from "../heuristic/recombine";
import { TreeBuilder } from "../trees/builder";
import type { Forest } from "../trees/forest";
import type { CityParameters } from "./parameters";

/** Whether a graph is so large that work on all of it is slow to pay. A dense graph is thinned out instead. */
export function isCity({ nodeCount, arcCount, terminals }: Graph, tuning: CityParameters): boolean {
  const { fromNodes, fromTerminals, arcsPerNode } = tuning;
  return nodeCount >= fromNodes && terminals.length >= fromTerminals && arcCount <= arcsPerNode * nodeCount;
}

/**
 * A good tree within a bound is mostly the cheapest tree of all, crossed by a few fast trunks. The main roads of a city
 * hold that tree, the fastest paths, and fast paths that follow the tree where they can. They are for finding trees, never
 * for lower bounds.
 */
export class MainRoads {
  private readonly graph: Graph;
  private readonly weight: Float64Array;

  /** @param base The links of a cheap tree. */
  constructor(
    whole: Graph,
    base: number[],
    private readonly tuning: CityParameters["roads"],
  ) {
    const { urgencies, discount } = tuning;
    const links = new Set(base);
    const weigh = ({ cost, route }: Graph): Float64Array =>
      cost.map((each, arc) => (liesIn(route[arc]!, links) ? discount * each : each));
    const { cost, delay } = whole;
    const weight = weigh(whole);
    const perDelay = totalOf(cost) / (totalOf(delay) || 1);
    const blends = urgencies.map((urgency) =>
      weight.map((each, arc) => each + urgency * perDelay * delay[arc]!),
    );
    const ceiling = totalOf(weight) + 1;
    const fastest = weight.map((each, arc) => delay[arc]! + each / ceiling);
    const paths = [fastest, ...blends].flatMap((blend) => pathTree(whole, blend));
    this.graph = unionOf(whole, base.concat(whole.links(paths)));
    this.weight = weigh(this.graph);
  }

  /** Every terminal keeps its least delay here, so there is a tree if the bound allows any. */
  build(bound: number, random: Random): Forest | undefined {
    const builder = new TreeBuilder(this.graph, bound, random);
    const tree = builder.grow(this.weight, this.tuning.disorder);
    if (tree) builder.improve(tree);
    return tree;
  }
}
