import FlatQueue from "flatqueue";
import type { Domain } from "../graph/domain";
import { ROOT } from "../graph/graph";
import { PARAMETERS } from "../parameters";
import { Detours } from "../subsets/detours";
import { EMPTY, TerminalSets } from "../subsets/terminal-sets";
import type { Task } from "../task";
import { tally } from "../work";
import type { LoadDual } from "./bound";
import { LoadCompletion } from "./completion";
import type { LoadTerms } from "./network";

const countSettled = tally(900, "subset recursion");
const countPairs = tally(7, "subset recursion");
const countTried = tally(380, "subset recursion");
const countRivals = tally(20, "subset recursion");

/** A set of watched nodes is one word. */
export const MOST_WATCHED = 31;

/** It joins the terminals of `set` to its top `node`, which is not among them. */
interface Subtree {
  node: number;
  set: number;
  load: number;
  cost: number;
  /** The top must be reached by this time, and with no more of each further figure than `rooms` says. */
  time: number;
  rooms: number[];
  /** The demands times their delays from the top. It stays 0 where that has no budget. */
  sum: number;
  /** How many arcs leave the top. It stays 0 where that has no limit. */
  children: number;
  /** The watched nodes below the top. */
  watched: number;
  /** Its part of the bound on a tree that holds it. */
  excess: number;
  isAlive: boolean;
  /** It is `below` under `arc`, or `below` and `beside` joined, or a lone terminal. */
  arc: number;
  below: Subtree | undefined;
  beside: Subtree | undefined;
}

/**
 * The subset recursion under loads. A subtree's terminals give its load, so every arc gets its true cost and capacity.
 *
 * Two subtrees may pass the same site, and under loads they cannot simply be merged there. Only the watched sites are
 * kept from that. If a cheap whole passes another twice, the recursion must start again, and watch that one too.
 */
export class LoadRecursion {
  /** The nodes that the cheap wholes pass twice. */
  readonly clashes = new Set<number>();
  private readonly sets: TerminalSets;
  private readonly completion: LoadCompletion;
  private readonly detours: Detours;
  private readonly queue = new FlatQueue<Subtree>();
  private readonly rivals: Map<number, Subtree[]>[];
  /** For each top, the subtrees that have left the queue, with the first word of their sets and their excess. */
  private readonly settled: { subtrees: Subtree[]; words: number[]; excess: number[] }[];
  private readonly bit: Int32Array;
  /** By set, the least that its terminals add to the sum of demands times delays. */
  private readonly leastSums = [0];
  private cutoff: number;
  private refused = Infinity;
  private count = 0;

  constructor(
    private readonly domain: Domain,
    private readonly terms: LoadTerms,
    dual: LoadDual,
    private readonly task: Task,
    watched: number[],
  ) {
    const { nodeCount, terminals } = domain.graph;
    this.cutoff = task.cutoff();
    this.sets = new TerminalSets(terminals, nodeCount);
    this.completion = new LoadCompletion(dual, this.cutoff);
    this.detours = new Detours(domain, this.sets);
    this.rivals = Array.from({ length: nodeCount }, () => new Map<number, Subtree[]>());
    this.settled = Array.from({ length: nodeCount }, () => ({ subtrees: [], words: [], excess: [] }));
    this.bit = new Int32Array(nodeCount);
    watched.forEach((node, at) => (this.bit[node] = 1 << at));
    const rooms = terms.network.resources.map(() => Infinity);
    for (const node of terminals) {
      const [time, below] = [Infinity, undefined];
      const figures = { load: 0, cost: 0, time, rooms, sum: 0, children: 0, watched: 0, excess: 0 };
      this.add({ node, set: EMPTY, ...figures, isAlive: true, arc: -1, below, beside: below }, dual.bound);
    }
  }

  /** No tree that is still to be found costs less. */
  get lower(): number {
    return Math.min(this.queue.peekValue() ?? Infinity, this.refused);
  }

  /**
   * Works for a moment. It is done once no tree below the cutoff is left, and stuck when its memory is full or when the
   * task has refused a tree for a rule that subtrees know nothing of.
   */
  run(): "done" | "paused" | "stuck" | "clashes" {
    const { stepsPerRun } = PARAMETERS.recursion;
    this.cutoff = this.task.cutoff();
    for (let step = 0; this.lower <= this.cutoff; step++) {
      if (this.lower === this.refused) return this.clashes.size > 0 ? "clashes" : "stuck";
      if (this.count + this.sets.count / 8 > PARAMETERS.loads.mostSubtrees) return "stuck";
      if (step >= stepsPerRun) return "paused";
      const least = this.lower;
      const subtree = this.queue.pop()!;
      if (!subtree.isAlive || !this.leavesWays(subtree)) continue;
      countSettled(1);
      this.extend(subtree, least);
      if (subtree.set !== EMPTY) this.join(subtree, least);
    }
    return "done";
  }

  /** The rest of a tree must go round a subtree's terminals. */
  private leavesWays({ set, node, time }: Subtree): boolean {
    return set === EMPTY || this.detours.arrival(set, node) <= time;
  }

  private extend(below: Subtree, least: number): void {
    const { domain, sets, bit } = this;
    const { network, budget } = this.terms;
    const { inStart, tail, delay, terminal, bound, lead } = domain.graph;
    const { node } = below;
    const set = terminal[node] ? sets.with(below.set, node) : below.set;
    const load = below.load + network.demand[node]!;
    const watched = below.watched | bit[node]!;
    const due = terminal[node] ? Math.min(below.time, bound - lead[node]!) : below.time;
    this.leastSums[set] ??= this.leastSums[below.set]! + network.demand[node]! * network.earliest[node]!;
    for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) {
      const top = tail[arc]!;
      if (!domain.isOpen(arc) || load > network.capacity[arc]! || sets.has(set, top) || watched & bit[top]!)
        continue;
      const rooms = network.resources.length === 0 ? below.rooms : this.roomsAbove(below, arc);
      if (!rooms) continue;
      this.add(
        {
          node: top,
          set,
          load,
          cost: below.cost + network.costOf(arc, load),
          time: due - delay[arc]!,
          rooms,
          sum: budget < Infinity ? below.sum + load * network.graph.delay[arc]! : 0,
          children: network.fanOut[top]! < Infinity ? 1 : 0,
          watched,
          excess: 0,
          isAlive: true,
          arc,
          below,
          beside: undefined,
        },
        least,
      );
    }
  }

  private roomsAbove({ node, rooms }: Subtree, arc: number): number[] | undefined {
    const { resources, graph } = this.terms.network;
    const above = resources.map(({ amount, most }, at) => Math.min(rooms[at]!, most[node]!) - amount[arc]!);
    return resources.every(({ least }, at) => least[graph.tail[arc]!]! <= above[at]!) ? above : undefined;
  }

  private join(one: Subtree, least: number): void {
    const { sets, leastSums } = this;
    const { node } = one;
    const { subtrees, words, excess } = this.settled[node]!;
    const word = sets.words[one.set * sets.width]!;
    const room = this.cutoff - this.completion.base[node]! - one.excess;
    const free = this.terms.network.fanOut[node]! - one.children;
    if (free <= 0) return;
    for (let each = 0; each < subtrees.length; each++) {
      if (words[each]! & word || excess[each]! > room) continue;
      if (node === ROOT && !isNext(word, words[each]!) && !isNext(words[each]!, word)) continue;
      const other = subtrees[each]!;
      if (
        !other.isAlive ||
        other.children > free ||
        one.watched & other.watched ||
        sets.meets(one.set, other.set)
      )
        continue;
      const set = sets.union(one.set, other.set);
      leastSums[set] ??= leastSums[one.set]! + leastSums[other.set]!;
      this.add(
        {
          node,
          set,
          load: one.load + other.load,
          cost: one.cost + other.cost,
          time: Math.min(one.time, other.time),
          rooms:
            one.rooms.length === 0 ? one.rooms : one.rooms.map((own, at) => Math.min(own, other.rooms[at]!)),
          sum: one.sum + other.sum,
          children: one.children + other.children,
          watched: one.watched | other.watched,
          excess: 0,
          isAlive: true,
          arc: -1,
          below: one,
          beside: other,
        },
        least,
      );
    }
    countPairs(subtrees.length);
    subtrees.push(one);
    words.push(word);
    excess.push(one.excess);
  }

  /** @param least No tree that holds the subtree costs less, if it is still to be found. */
  private add(subtree: Subtree, least: number): void {
    const { sets, completion } = this;
    const { network, budget } = this.terms;
    const { node, set, cost, sum, load } = subtree;
    const { urgency, leaving } = completion.dual.tolls;
    countTried(1);
    const spare = budget - sum - (network.leastSum - this.leastSums[set]!);
    if (spare < load * network.earliest[node]!) return;
    if (load > 0 && this.domain.graph.bound > 0)
      subtree.time = Math.min(subtree.time, Math.floor(spare / load));
    const { time } = subtree;
    const own = cost + urgency * sum + leaving[node]! * subtree.children;
    subtree.excess = own + completion.excessOf(sets.words, set * sets.width, sets.width, node, time);
    const lower = Math.max(least, cost, completion.base[node]! + subtree.excess);
    if (lower > this.cutoff || !this.enrol(subtree)) return;
    this.count++;
    if (node === ROOT && set === sets.all) this.finish(subtree);
    else this.queue.push(subtree, lower);
  }

  /** Keeps only those with one top and set that no other beats. False if this one is beaten. */
  private enrol(subtree: Subtree): boolean {
    const known = this.rivals[subtree.node]!;
    const rivals = known.get(subtree.set);
    if (!rivals) return Boolean(known.set(subtree.set, [subtree]));
    countRivals(rivals.length);
    for (const rival of rivals) if (beats(rival, subtree)) return false;
    let kept = 0;
    for (const rival of rivals) {
      rival.isAlive = !beats(subtree, rival);
      if (rival.isAlive) rivals[kept++] = rival;
    }
    rivals.length = kept;
    rivals.push(subtree);
    return true;
  }

  private finish(whole: Subtree): void {
    const { graph } = this.domain;
    const arcs: number[] = [];
    const parts = [whole];
    for (const { arc, below, beside } of parts) {
      if (arc >= 0) arcs.push(arc);
      parts.push(...[below, beside].filter((part) => part !== undefined));
    }
    this.task.offer(graph.links(new Set(arcs)));
    this.cutoff = this.task.cutoff();
    if (whole.cost > this.cutoff) return;
    const seen = new Set<number>();
    for (const arc of arcs) (seen.has(graph.head[arc]!) ? this.clashes : seen).add(graph.head[arc]!);
    if (seen.size < arcs.length || !this.task.wide) this.refused = Math.min(this.refused, whole.cost);
  }
}

/** The root's branches are joined in one order only: each holds the first terminal that those before it lack. */
function isNext(before: number, branch: number): boolean {
  return (before & 1) === 1 && (before === -1 || (branch & (before + 1) & ~before) !== 0);
}

function beats(one: Subtree, other: Subtree): boolean {
  return (
    one.cost <= other.cost &&
    one.time >= other.time &&
    one.sum <= other.sum &&
    one.children <= other.children &&
    (one.watched & ~other.watched) === 0 &&
    (one.rooms === other.rooms || one.rooms.every((room, at) => room >= other.rooms[at]!))
  );
}
