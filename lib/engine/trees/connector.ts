import FlatQueue from "flatqueue";
import { ROOT, type Graph } from "../graph/graph";
import { leastDelays } from "../graph/least-delays";
import { PARAMETERS } from "../parameters";
import { tally } from "../work";
import { NONE, type Forest } from "./forest";

const countPathSteps = tally(18, "heuristics");
const countForestSteps = tally(5.8, "heuristics");
const countPaths = tally(1100, "heuristics");

/** Hangs a loose part of a forest on the root's part, by the cheapest path that keeps the delay bound. */
export class Connector {
  /** The least delay from the root to each node. */
  readonly earliest: Float64Array;
  /** The work so far, in arcs and nodes looked at. */
  steps = 0;
  private readonly reverse: Int32Array;
  private readonly queue = new FlatQueue<number>();
  /** How many labels the present search has made. The arrays keep those of longer searches. */
  private labels = 0;
  /** A label is a path from a node to the loose part; its height is the delay on to the farthest terminal. */
  private readonly labelNode: number[] = [];
  private readonly labelHeight: number[] = [];
  private readonly labelArc: number[] = [];
  private readonly labelNext: number[] = [];
  private readonly lowest: Float64Array;
  private readonly deepest: Float64Array;
  private readonly runnerUp: Float64Array;
  private readonly upward: Float64Array;

  constructor(private readonly graph: Graph) {
    this.earliest = leastDelays(graph);
    this.reverse = new Int32Array(graph.arcCount).fill(UNKNOWN);
    this.lowest = new Float64Array(graph.nodeCount).fill(Infinity);
    this.deepest = new Float64Array(graph.nodeCount);
    this.runnerUp = new Float64Array(graph.nodeCount);
    this.upward = new Float64Array(graph.nodeCount);
  }

  /**
   * Connects the part under `top` by a path that weighs at most `limit`, and surveys the forest.
   * The path may cross the root's part where that is too late; the nodes there then arrive sooner.
   */
  connect(forest: Forest, top: number, bound: number, weight: Float64Array, limit = Infinity): boolean {
    const { inStart, tail, delay, lead, nodeCount } = this.graph;
    const grain = bound / (PARAMETERS.primal.labelResolution * nodeCount);
    const { queue, labelNode, labelHeight, lowest, earliest } = this;
    const [steps, forestSteps] = [this.steps, forest.steps];
    this.startFrom(forest, top, bound);
    let found = NONE;
    while (queue.length > 0) {
      const spent = queue.peekValue()!;
      const label = queue.pop()!;
      const node = labelNode[label]!;
      const height = labelHeight[label]!;
      const attached = forest.top[node] === ROOT;
      if (attached && forest.arrival[node]! + height <= bound) {
        found = label;
        break;
      }
      // Only after that test: a label that ends the path has lowered the limit, so no other may stand in for it.
      if (height >= lowest[node]!) continue;
      lowest[node] = height - grain * this.labels;
      this.steps += inStart[node + 1]! - inStart[node]!;
      for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) {
        const price = attached && forest.parent[node] === arc ? spent : spent + weight[arc]!;
        if (price > limit) continue;
        const from = tail[arc]!;
        const higher = Math.max(height + delay[arc]!, lead[from]!);
        if (higher >= lowest[from]! || earliest[from]! + higher > bound) continue;
        const part = forest.top[from]!;
        if (part === ROOT) {
          if (forest.arrival[from]! + higher <= bound) limit = price;
        } else if (part === top || (part !== NONE && forest.children[part]! > 0)) continue;
        this.addLabel(from, higher, arc, label, price);
      }
    }
    for (let label = 0; label < this.labels; label++) lowest[labelNode[label]!] = Infinity;
    this.steps += PARAMETERS.annealing.steps.label * this.labels;
    if (found !== NONE) this.lay(forest, found);
    countPathSteps(this.steps - steps);
    countForestSteps(forest.steps - forestSteps);
    countPaths(1);
    return found !== NONE;
  }

  /** A part may be entered at any node from which its arcs can be turned round. */
  private startFrom(forest: Forest, top: number, bound: number): void {
    const { tail, delay, lead } = this.graph;
    const { deepest, runnerUp, upward, earliest } = this;
    this.queue.clear();
    this.labels = 0;
    const part = forest.subtree(top);
    for (let index = 0; index < part.length; index++)
      deepest[part[index]!] = runnerUp[part[index]!] = lead[part[index]!]!;
    for (let index = part.length - 1; index > 0; index--) {
      const arc = forest.parent[part[index]!]!;
      const above = tail[arc]!;
      const depth = deepest[part[index]!]! + delay[arc]!;
      runnerUp[above] = Math.max(runnerUp[above]!, Math.min(depth, deepest[above]!));
      deepest[above] = Math.max(deepest[above]!, depth);
    }
    for (let index = 0; index < part.length; index++) {
      const node = part[index]!;
      const arc = forest.parent[node]!;
      if (node === top) upward[node] = 0;
      else if (upward[tail[arc]!] === Infinity || this.reverseOf(arc) === NONE) upward[node] = Infinity;
      else {
        const above = tail[arc]!;
        const aside = deepest[node]! + delay[arc]! === deepest[above] ? runnerUp[above]! : deepest[above]!;
        upward[node] = delay[arc]! + Math.max(upward[above]!, aside);
      }
      const height = Math.max(upward[node]!, deepest[node]!);
      if (height < Infinity && earliest[node]! + height <= bound) this.addLabel(node, height, NONE, NONE, 0);
    }
  }

  private lay(forest: Forest, found: number): void {
    const { head, tail } = this.graph;
    let entry = found;
    while (this.labelNext[entry] !== NONE) entry = this.labelNext[entry]!;
    for (let arc = forest.parent[this.labelNode[entry]!]!; arc !== NONE;) {
      const above = forest.parent[tail[arc]!]!;
      forest.setParent(tail[arc]!, this.reverseOf(arc));
      arc = above;
    }
    for (let label = found; label !== entry; label = this.labelNext[label]!) {
      forest.setParent(head[this.labelArc[label]!]!, this.labelArc[label]!);
    }
    forest.survey();
  }

  private addLabel(node: number, height: number, arc: number, next: number, price: number): void {
    const label = this.labels++;
    this.queue.push(label, price);
    this.labelNode[label] = node;
    this.labelHeight[label] = height;
    this.labelArc[label] = arc;
    this.labelNext[label] = next;
  }

  private reverseOf(arc: number): number {
    if (this.reverse[arc] !== UNKNOWN) return this.reverse[arc]!;
    const { inStart, tail, head, cost, delay } = this.graph;
    this.reverse[arc] = NONE;
    for (let back = inStart[tail[arc]!]!; back < inStart[tail[arc]! + 1]!; back++) {
      if (tail[back] === head[arc] && cost[back] === cost[arc] && delay[back] === delay[arc]) {
        this.reverse[arc] = back;
      }
    }
    return this.reverse[arc]!;
  }
}

const UNKNOWN = -2;
