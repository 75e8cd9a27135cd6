import FlatQueue from "flatqueue";
import { tally } from "@/lib/engine/work";
import type { Mesh } from "./mesh";

const countRoutedNodes = tally(82);

/** Stands for the case in which nothing has failed. */
export const NORMAL = -1;

/** The routes with no failure, and their nodes in order of arrival. */
export interface Baseline {
  arrival: Float64Array;
  entry: Int32Array;
  order: number[];
}

/** Finds the fastest routes from the roots over a design, which is a 1 for each of its edges. */
export class Router {
  /** As of the last search. */
  readonly arrival: Float64Array;
  readonly entry: Int32Array;
  private readonly queue = new FlatQueue<number>();
  private order: number[] = [];

  constructor(readonly mesh: Mesh) {
    this.arrival = new Float64Array(mesh.nodeCount);
    this.entry = new Int32Array(mesh.nodeCount);
  }

  /** @param target A node at which the search may end. */
  route(design: Uint8Array, scenario: number, target = -1): void {
    this.arrival.fill(Infinity);
    for (const root of this.mesh.roots) {
      this.entry[root] = -1;
      this.queue.push(root, (this.arrival[root] = 0));
    }
    const failed = this.fail(design, scenario);
    this.spread(design, target);
    for (const edge of failed) design[edge] = 1;
  }

  /** The last search, which must have been one with no failure. */
  baseline(): Baseline {
    return { arrival: this.arrival.slice(), entry: this.entry.slice(), order: this.order };
  }

  /** Like `route`, but it searches only among the nodes whose normal routes the failure meets. */
  reroute(design: Uint8Array, scenario: number, baseline: Baseline): void {
    const { arrival, entry } = this;
    const { start, incident, from, to, delay, oneWay } = this.mesh;
    const failed = this.fail(design, scenario);
    arrival.set(baseline.arrival);
    entry.set(baseline.entry);
    const lost: number[] = [];
    for (const node of baseline.order) {
      const edge = entry[node]!;
      if (edge < 0 || (design[edge] && arrival[from[edge]! + to[edge]! - node]! < Infinity)) continue;
      arrival[node] = Infinity;
      lost.push(node);
    }
    for (const node of lost) {
      for (let index = start[node]!; index < start[node + 1]!; index++) {
        const edge = incident[index]!;
        if (!design[edge] || (oneWay[edge] && to[edge] !== node)) continue;
        const time = arrival[from[edge]! + to[edge]! - node]! + delay[edge]!;
        if (time >= arrival[node]!) continue;
        entry[node] = edge;
        this.queue.push(node, (arrival[node] = time));
      }
    }
    this.spread(design, -1);
    for (const edge of failed) design[edge] = 1;
  }

  private fail(design: Uint8Array, scenario: number): number[] {
    const failed =
      scenario === NORMAL ? [] : this.mesh.scenarios[scenario]!.edges.filter((edge) => design[edge]);
    for (const edge of failed) design[edge] = 0;
    return failed;
  }

  private spread(design: Uint8Array, target: number): void {
    const { start, incident, from, to, delay, oneWay } = this.mesh;
    const { arrival, entry, queue } = this;
    const order: number[] = (this.order = []);
    while (queue.length > 0) {
      const time = queue.peekValue()!;
      const node = queue.pop()!;
      if (time > arrival[node]!) continue;
      if (node === target) break;
      order.push(node);
      for (let index = start[node]!; index < start[node + 1]!; index++) {
        const edge = incident[index]!;
        if (!design[edge] || (oneWay[edge] && from[edge] !== node)) continue;
        const next = from[edge]! + to[edge]! - node;
        if (time + delay[edge]! >= arrival[next]!) continue;
        entry[next] = edge;
        queue.push(next, (arrival[next] = time + delay[edge]!));
      }
    }
    queue.clear();
    countRoutedNodes(order.length + arrival.length / 8);
  }
}
