import FlatQueue from "flatqueue";
import { ROOT } from "../graph/graph";
import { tally } from "../work";
import type { Dual } from "./dual";
import { NO_PIECE } from "./slack";

const countSlackLabels = tally(380);
const countSlackLooks = tally(10);

/** Per node, undominated pairs of a time and the slack paid for it, in order of rising slack. */
export interface SlackDistances {
  times: number[][];
  slacks: number[][];
  /** False if the search ran out of its allowance, so that the pairs say nothing. */
  isWhole: boolean;
}

/** The least slack, up to `gap`, with which the root reaches each node by each time. */
export function slackFromRoot(dual: Dual, gap: number, allowance = Infinity): SlackDistances {
  const { domain } = dual;
  const { outStart, outArcs, head, delay } = domain.graph;
  const { start, end, value, next } = dual.slack;
  const search = new LabelSearch(domain.graph.nodeCount, 1);
  search.reach(ROOT, 0, 0);
  return search.run(allowance, (node, time, paid) => {
    for (let index = outStart[node]!; index < outStart[node + 1]!; index++) {
      const arc = outArcs[index]!;
      if (time > domain.last[arc]! || !domain.isOpen(arc)) continue;
      let cheapest = Infinity;
      for (let piece = arc; piece !== NO_PIECE; piece = next[piece]!) {
        search.looks++;
        if (end[piece]! < time || value[piece]! >= cheapest) continue;
        cheapest = value[piece]!;
        const arrival = Math.max(time, start[piece]!) + delay[arc]!;
        if (paid + cheapest <= gap) search.reach(head[arc]!, arrival, paid + cheapest);
      }
    }
  });
}

/** The least slack, up to `gap`, with which each node, left at each time, reaches some terminal. */
export function slackToTerminals(dual: Dual, gap: number, allowance = Infinity): SlackDistances {
  const { domain } = dual;
  const { inStart, tail, delay } = domain.graph;
  const { start, end, value, next } = dual.slack;
  const search = new LabelSearch(domain.graph.nodeCount, -1);
  for (const terminal of domain.terminals()) search.reach(terminal, domain.latest[terminal]!, 0);
  return search.run(allowance, (node, time, paid) => {
    for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) {
      if (!domain.isOpen(arc)) continue;
      const latest = time - delay[arc]!;
      for (let piece = arc; piece !== NO_PIECE && start[piece]! <= latest; piece = next[piece]!) {
        search.looks++;
        const later = next[piece]!;
        if (later !== NO_PIECE && start[later]! <= latest && value[later]! <= value[piece]!) continue;
        const total = paid + value[piece]!;
        if (total <= gap) search.reach(tail[arc]!, Math.min(latest, end[piece]!), total);
      }
    }
  });
}

/** Settles (time, slack) labels in order of slack. With `sign` 1 early times are better, with -1 late ones. */
class LabelSearch {
  /** At pieces of arcs. */
  looks = 0;
  private readonly queue = new FlatQueue<number>();
  /** The labels with the present slack, the best time first. Most arcs have none, so these are many. */
  private readonly level = new FlatQueue<number>();
  private slack = 0;
  private readonly nodes: number[] = [];
  private readonly times: number[] = [];
  private readonly best: Float64Array;

  constructor(
    nodeCount: number,
    private readonly sign: 1 | -1,
  ) {
    this.best = new Float64Array(nodeCount).fill(Infinity);
  }

  reach(node: number, time: number, slack: number): void {
    if (this.sign * time >= this.best[node]!) return;
    if (slack <= this.slack) this.level.push(this.nodes.length, this.sign * time);
    else this.queue.push(this.nodes.length, slack);
    this.nodes.push(node);
    this.times.push(time);
  }

  run(allowance: number, extend: (node: number, time: number, slack: number) => void): SlackDistances {
    const times = Array.from(this.best, (): number[] => []);
    const slacks = Array.from(this.best, (): number[] => []);
    for (let label = this.next(); label !== undefined && this.looks <= allowance; label = this.next()) {
      const { slack } = this;
      const node = this.nodes[label]!;
      const time = this.times[label]!;
      if (this.sign * time >= this.best[node]!) continue;
      this.best[node] = this.sign * time;
      times[node]!.push(time);
      slacks[node]!.push(slack);
      extend(node, time, slack);
    }
    countSlackLabels(this.nodes.length + times.length);
    countSlackLooks(this.looks);
    return { times, slacks, isWhole: this.looks <= allowance };
  }

  private next(): number | undefined {
    const { queue, level } = this;
    while (level.length === 0 && queue.length > 0) {
      this.slack = queue.peekValue()!;
      while (queue.length > 0 && queue.peekValue() === this.slack) {
        const label = queue.pop()!;
        const time = this.sign * this.times[label]!;
        if (time < this.best[this.nodes[label]!]!) level.push(label, time);
      }
    }
    return level.pop();
  }
}
