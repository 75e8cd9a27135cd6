import FlatQueue from "flatqueue";
import type { Graph } from "../graph/graph";
import { PARAMETERS } from "../parameters";
import { tally } from "../work";

const countNearbyNodes = tally(130, "heuristics");

/** For each node, the nodes that reach it most cheaply: itself first. Lists are made when first asked for. */
export class Nearby {
  private readonly lists: (number[] | undefined)[];
  private readonly distance: Float64Array;
  private readonly queue = new FlatQueue<number>();

  constructor(private readonly graph: Graph) {
    this.lists = new Array<undefined>(graph.nodeCount).fill(undefined);
    this.distance = new Float64Array(graph.nodeCount).fill(Infinity);
  }

  of(node: number): readonly number[] {
    return (this.lists[node] ??= this.search(node));
  }

  private search(centre: number): number[] {
    const { inStart, tail, cost } = this.graph;
    const { distance, queue } = this;
    const list: number[] = [];
    queue.push(centre, (distance[centre] = 0));
    while (queue.length > 0 && list.length < PARAMETERS.annealing.nearby) {
      const spent = queue.peekValue()!;
      const node = queue.pop()!;
      if (spent > distance[node]!) continue;
      list.push(node);
      for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) {
        const price = spent + cost[arc]!;
        if (price < distance[tail[arc]!]!) queue.push(tail[arc]!, (distance[tail[arc]!] = price));
      }
    }
    for (const node of list) distance[node] = Infinity;
    for (let place = 0; place < queue.length; place++) distance[queue.ids[place]!] = Infinity;
    queue.clear();
    countNearbyNodes(list.length);
    return list;
  }
}
