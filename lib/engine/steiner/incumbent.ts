import type { Task } from "../task";
import type { SteinerNetwork } from "./network";

/** The cheapest tree that a search has found. A problem that stands alone has no task to tell. */
export class Incumbent {
  cost: number;
  links: number[];

  constructor(
    private readonly task?: Task,
    first = { cost: Infinity, edges: [] as number[] },
  ) {
    this.cost = first.cost;
    this.links = first.edges;
  }

  /** Only trees that cost at most this still matter. */
  cutoff(): number {
    return Math.min(this.cost - 1, this.task?.cutoff() ?? Infinity);
  }

  /** Takes the edges of a tree of a network, without what that has bought. */
  offer(network: SteinerNetwork, edges: number[]): void {
    const cost = network.bought.cost + network.costOf(edges);
    if (cost >= this.cost) return;
    this.cost = cost;
    this.links = network.links(edges);
    this.task?.offer(this.links);
  }

  raise(lower: number): void {
    this.task?.raise(Math.min(lower, this.cost));
  }
}
