import type { Domain } from "./graph/domain";
import { Graph } from "./graph/graph";
import { leastDelays, leastDelaysTo } from "./graph/least-delays";
import { separatePaths, type PathLimit } from "./lp/path-cuts";
import type { SideRow } from "./task";

/** Holds a figure of the links to a limit on every root-terminal path, by cuts rather than by windows. */
export class PathRule {
  private readonly views = new WeakMap<Graph, PathLimit & { graph: Graph }>();

  constructor(
    private readonly perLink: Float64Array,
    private readonly limit: number,
  ) {}

  /** The same graph, with this figure for its delay. */
  timed(graph: Graph): Graph {
    return this.viewOf(graph).graph;
  }

  /** The graph without the arcs that lie on no path within the limit. */
  within(graph: Graph): Graph {
    const { amount, before, after } = this.viewOf(graph);
    const fits = (arc: number): boolean =>
      before[graph.tail[arc]!]! + amount[arc]! + after[graph.head[arc]!]! <= this.limit;
    return new Graph(graph.nodes, graph.arcs(fits), graph.bound);
  }

  separate(domain: Domain, use: Float64Array): SideRow[] {
    return separatePaths(domain, use, this.viewOf(domain.graph));
  }

  private viewOf(source: Graph): PathLimit & { graph: Graph } {
    let view = this.views.get(source);
    if (!view) {
      const graph = source.withDelays(source.totals(this.perLink), this.limit);
      view = {
        graph,
        amount: graph.delay,
        limit: this.limit,
        before: leastDelays(graph),
        after: leastDelaysTo(graph, graph.terminals),
      };
      this.views.set(source, view);
    }
    return view;
  }
}
