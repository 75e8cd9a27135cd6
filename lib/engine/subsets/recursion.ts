import FlatQueue from "flatqueue";
import { checkKept, knownIn } from "../debug/known-trees";
import type { Dual } from "../dual/dual";
import type { Domain } from "../graph/domain";
import { ROOT } from "../graph/graph";
import { PARAMETERS } from "../parameters";
import type { Task } from "../task";
import { tally } from "../work";
import { CompletionBound } from "./completion";
import { Detours } from "./detours";
import { Labels, NONE } from "./labels";
import { EMPTY, TerminalSets } from "./terminal-sets";

const countSettled = tally(860, "subset recursion");
const countPairs = tally(9, "subset recursion");
const countTried = tally(260, "subset recursion");
const countDualLooks = tally(310, "subset recursion");

/** The subtrees with one top that have left the queue. */
interface Settled {
  labels: number[];
  /** The first word of each one's set. */
  words: number[];
  /** For each one and each dual, its cost plus its credit. */
  excess: number[];
}

/**
 * Builds trees from the terminals up: a subtree grows by an arc above its top, or joins another with the
 * same top and other terminals. Subtrees are taken in order of the least cost of any tree that holds them,
 * and duals bound that cost, so only those are built that could be part of a tree below the cutoff.
 */
export class SubsetRecursion {
  settledCount = 0;
  private readonly sets: TerminalSets;
  private readonly labels: Labels;
  private readonly detours: Detours;
  private readonly bounds: CompletionBound[];
  private readonly settled: Settled[];
  private readonly queue = new FlatQueue<number>();
  private readonly excess: Float64Array;
  private readonly room: Float64Array;
  private cutoff: number;
  /** Time beyond the end of a window is of no use under one bound, but is under the smaller ones. */
  private readonly wide: boolean;
  /** The least cost of a whole tree that the task has not taken. */
  private refused = Infinity;
  private tried = 0;

  /** @param duals Of domains that contain this one and have its terminals; the best first. */
  constructor(
    private readonly domain: Domain,
    duals: Dual[],
    private readonly task: Task,
  ) {
    const { nodeCount } = domain.graph;
    this.cutoff = task.cutoff();
    this.wide = task.wide;
    this.sets = new TerminalSets(domain.terminals(), nodeCount);
    this.labels = new Labels(nodeCount);
    this.detours = new Detours(domain, this.sets);
    this.bounds = duals.map((dual) => new CompletionBound(dual, domain, this.sets, this.cutoff));
    this.settled = Array.from({ length: nodeCount }, () => ({ labels: [], words: [], excess: [] }));
    this.excess = new Float64Array(duals.length);
    this.room = new Float64Array(duals.length);
    for (const terminal of domain.terminals())
      this.add(terminal, EMPTY, this.wide ? domain.graph.bound : domain.latest[terminal]!, 0, NONE, NONE);
  }

  /** No tree that is still to be found costs less. */
  get lower(): number {
    return Math.min(this.queue.peekValue() ?? Infinity, this.refused);
  }

  private get full(): boolean {
    return (
      this.labels.count > PARAMETERS.recursion.memory.labels ||
      (2 * this.sets.count + this.settledCount) * this.bounds.length > PARAMETERS.recursion.memory.numbers
    );
  }

  /**
   * Works for a moment. It is done once no tree below the cutoff is left, and stuck when its memory is full
   * or when the task has refused a tree for a rule that subtrees know nothing of.
   */
  run(): "done" | "paused" | "stuck" {
    const { queue, labels } = this;
    this.cutoff = this.task.cutoff();
    for (let step = 0; this.lower <= this.cutoff; step++) {
      if (this.full || this.lower === this.refused) return "stuck";
      if (step >= PARAMETERS.recursion.stepsPerRun) return "paused";
      const label = queue.pop()!;
      countDualLooks(this.bounds.length);
      if (!labels.alive[label] || !this.isPromising(label)) continue;
      this.settledCount++;
      countSettled(1);
      this.extend(label);
      if (labels.set[label] !== EMPTY) this.join(label);
    }
    if (!this.wide) checkKept("the subset recursion", knownIn(this.domain), [], this.cutoff);
    return "done";
  }

  /** Puts a subtree to every test, and leaves its figures in `excess` and `room`. */
  private isPromising(label: number): boolean {
    const { labels, bounds, excess, room, cutoff } = this;
    const node = labels.node[label]!;
    const set = labels.set[label]!;
    const time = labels.time[label]!;
    const cost = labels.cost[label]!;
    for (let each = 0; each < bounds.length; each++) {
      const bound = bounds[each]!;
      if (cost + bound.of(node, set, time) > cutoff) return false;
      excess[each] = cost + bound.credit;
      room[each] = cutoff - bound.dual.bound - excess[each]!;
    }
    return this.detours.arrival(set, node) <= time;
  }

  private extend(label: number): void {
    const { labels, sets } = this;
    const { first, last } = this.domain;
    const { inStart, tail, delay, cost } = this.domain.graph;
    const node = labels.node[label]!;
    const below = sets.isTerminal(node) ? sets.with(labels.set[label]!, node) : labels.set[label]!;
    const { bound, lead } = this.domain.graph;
    const due = Math.min(labels.time[label]!, bound - lead[node]!);
    for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) {
      const departure = Math.min(due - delay[arc]!, this.wide ? Infinity : last[arc]!);
      if (departure < first[arc]! || last[arc]! < first[arc]! || sets.has(below, tail[arc]!)) continue;
      this.add(tail[arc]!, below, departure, labels.cost[label]! + cost[arc]!, label, ~arc);
    }
  }

  private join(label: number): void {
    const { labels, sets, room } = this;
    const node = labels.node[label]!;
    const set = labels.set[label]!;
    const { labels: others, words, excess } = this.settled[node]!;
    const word = sets.words[set * sets.width]!;
    const stride = room.length;
    for (let each = 0; each < others.length; each++) {
      if (words[each]! & word) continue;
      let passed = 0;
      while (passed < stride && excess[each * stride + passed]! <= room[passed]!) passed++;
      const other = others[each]!;
      if (passed < stride || !labels.alive[other] || sets.meets(set, labels.set[other]!)) continue;
      const time = Math.min(labels.time[label]!, labels.time[other]!);
      this.add(
        node,
        sets.union(set, labels.set[other]!),
        time,
        labels.cost[label]! + labels.cost[other]!,
        label,
        other,
      );
    }
    countPairs(others.length);
    countTried(this.tried);
    this.tried = 0;
    others.push(label);
    words.push(word);
    for (let each = 0; each < stride; each++) excess.push(this.excess[each]!);
  }

  private add(node: number, set: number, time: number, cost: number, left: number, right: number): void {
    this.tried++;
    if (this.labels.dominated(node, set, time, cost)) return;
    let least = cost;
    for (
      let each = 0;
      each < PARAMETERS.recursion.eagerDuals && each < this.bounds.length && least <= this.cutoff;
      each++
    ) {
      least = Math.max(least, cost + this.bounds[each]!.of(node, set, time));
    }
    if (least > this.cutoff) return;
    const label = this.labels.add(node, set, time, cost, left, right);
    if (node === ROOT && set === this.sets.all) {
      const taken = this.task.offer(this.domain.graph.links(this.labels.arcsOf(label)));
      this.cutoff = this.task.cutoff();
      if (!taken || (!this.wide && cost <= this.cutoff)) this.refused = Math.min(this.refused, cost);
    } else this.queue.push(label, least);
  }
}
