import { min } from "d3-array";
import { linksOn, type Graph } from "../graph/graph";
import { PARAMETERS } from "../parameters";
import type { Ascent } from "./ascent";

/** What `Pacing` has learnt, by links and sites, so that it outlives its graph. */
export interface Lessons {
  use: ReadonlyMap<number, number>;
  handicap: ReadonlyMap<number, number>;
}

/**
 * Learns from each ascent whose turn it should be in the next. The mean of the trees that ascents leave without slack
 * is near the LP's solution, and an optimal dual weighs only cuts which that solution crosses once. So a cut waits the
 * longer, the more of that mean crosses it. And a terminal that left part of a good tree unpaid goes sooner next time.
 */
export class Pacing {
  /** The share of the ascents so far whose tree holds each arc. */
  readonly use: Float64Array;
  /** Each terminal's cuts count as this many times as poor. */
  readonly handicap: Float64Array;
  private count = 0;

  constructor(
    private readonly graph: Graph,
    lessons?: Lessons,
  ) {
    this.use = new Float64Array(graph.arcCount);
    this.handicap = new Float64Array(graph.nodeCount).fill(1);
    if (!lessons) return;
    for (const node of graph.terminals) this.handicap[node] = lessons.handicap.get(graph.site[node]!) ?? 1;
    const useOf = (link: number): number => lessons.use.get(link) ?? 0;
    graph.route.forEach((route, arc) => {
      this.use[arc] = typeof route === "number" ? useOf(route) : min(linksOn([route]), useOf)!;
    });
  }

  learn({ parent, unpaid, bound }: Ascent): void {
    const { use, handicap } = this;
    const { tail, terminals, nodeCount } = this.graph;
    const { memory, hurry } = PARAMETERS.ascent;
    const share = 1 / Math.min(memory, ++this.count);
    for (let arc = 0; arc < use.length; arc++) use[arc]! *= 1 - share;
    const seen = new Uint8Array(nodeCount);
    const much = (hurry.fromShare * bound) / terminals.length;
    for (const terminal of terminals) {
      for (let node = terminal; parent[node]! >= 0 && !seen[node]; node = tail[parent[node]!]!) {
        seen[node] = 1;
        use[parent[node]!]! += share;
      }
      const change = Math.exp(-hurry.step * Math.tanh(unpaid[terminal]! / much || 0));
      handicap[terminal] = handicap[terminal]! ** hurry.kept * change;
    }
  }

  lessons(): Lessons {
    const { graph } = this;
    const use = new Map<number, number>();
    this.use.forEach((share, arc) => {
      if (share > 0.02) for (const link of graph.links([arc])) use.set(link, (use.get(link) ?? 0) + share);
    });
    return {
      use,
      handicap: new Map(graph.terminals.map((node) => [graph.site[node]!, this.handicap[node]!])),
    };
  }
}
