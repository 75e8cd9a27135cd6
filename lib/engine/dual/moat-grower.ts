import FlatQueue from "flatqueue";
import type { Domain } from "../graph/domain";
import { ROOT, TERMINAL } from "../graph/graph";
import { IntList } from "../int-list";
import { PARAMETERS } from "../parameters";
import { CROSSING, cutArcsFor, GUIDE_CROSSING, LISTED, UNLISTED, type CutArcs } from "./cut-arcs";
import type { Guide } from "./guide";
import type { SinkSide } from "./sink-side";
import { NO_PIECE, type Slack } from "./slack";

/**
 * Grows one sink side at a time, as a shortest-path search does: the weight paid so far is a level, and each arc of the
 * cut waits in a queue for the level at which it runs out of slack. Its slack is brought up to date only when its
 * crossing times change, or the turn ends.
 */
export class MoatGrower {
  /** The earliest arrival at each node over timed arcs without slack, as far as it is known. */
  readonly ready: Float64Array;
  /** The last arc of each such arrival, or -1. */
  readonly parent: Int32Array;
  /** The last terminal whose cut each guiding arc crossed. */
  readonly payer: Int32Array;
  /** The growing side of each terminal. */
  readonly leader: (SinkSide | undefined)[];
  /** Each guiding arc's share of the weight of the cuts that the guide crosses more than once. */
  readonly waste: Float64Array;
  /** How many more deadlines may rise. */
  allowance = 0;
  /** How often an arc's crossing times have been looked at. */
  changes = 0;
  private readonly borrowed: Float64Array;
  private deadline: Float64Array;
  private level = 0;
  private wasted = 0;
  /** The node at which the last side met what the root reaches. */
  private reached = ROOT;
  private terminal = ROOT;
  /** How many arcs cross the cut, and their use. */
  private size = 0;
  private crowd = 0;
  private guideCrossings = 0;
  private readonly listed = new IntList();
  private readonly pending = new FlatQueue<number>();
  /** The latest first, so that a node's deadline rises in few steps. */
  private readonly tight = new FlatQueue<number>();
  private readonly cut: CutArcs;

  private readonly guideTimes: Float64Array;
  private readonly stride: number;

  /** @param use How much of each arc the LP's solution is thought to hold. */
  constructor(
    private readonly domain: Domain,
    private readonly slack: Slack,
    guide: Guide | undefined,
    private readonly use: Float64Array = new Float64Array(domain.graph.arcCount),
  ) {
    const { nodeCount, arcCount, cost } = domain.graph;
    this.guideTimes = guide?.departure ?? new Float64Array(arcCount).fill(-1);
    this.stride = (guide?.stride ?? cost.reduce((sum, each) => sum + each, 0) / arcCount) || 1;
    this.parent = new Int32Array(nodeCount).fill(-1);
    this.payer = new Int32Array(arcCount);
    this.deadline = this.borrowed = new Float64Array(nodeCount).fill(-1);
    this.ready = new Float64Array(nodeCount).fill(Infinity);
    this.ready[ROOT] = 0;
    this.leader = new Array<SinkSide | undefined>(nodeCount).fill(undefined);
    this.waste = new Float64Array(arcCount);
    this.allowance = PARAMETERS.ascent.allowance.least + PARAMETERS.ascent.allowance.perNode * nodeCount;
    this.cut = cutArcsFor(arcCount);
  }

  /**
   * Grows a side until it has paid `most`, its priority passes `tolerated`, or its state changes.
   * @returns The weight paid; Infinity if the root cannot be reached.
   */
  turn(side: SinkSide, most: number, tolerated: number): number {
    const { pending, tight, cut } = this;
    const { weights } = side.moat;
    const { guidePenalty, poorness } = PARAMETERS.ascent;
    const perArc = this.domain.graph.nodeCount / this.domain.graph.arcCount;
    const perWeight = poorness.paid / this.stride;
    this.begin(side);
    while (side.state === "growing" && this.allowance > 0) {
      if (tight.length > 0) {
        const arc = tight.pop()!;
        if (cut.state[arc]! >= CROSSING && cut.due[arc]! <= this.level) this.takeIn(side, arc);
        continue;
      }
      side.priority =
        (perArc * this.size + poorness.use * this.crowd + perWeight * (side.paid + this.level)) *
        (1 + guidePenalty * Math.max(0, this.guideCrossings - 1));
      if (this.level >= most || side.priority > tolerated) break;
      while (pending.length > 0 && !this.isDue(pending.peek()!, pending.peekValue()!)) pending.pop();
      if (pending.length === 0) {
        this.end(side);
        return Infinity;
      }
      const level = Math.min(most, pending.peekValue()!);
      weights[weights.length - 1]! += level - this.level;
      if (this.guideCrossings > 1) this.wasted += (level - this.level) * (1 - 1 / this.guideCrossings);
      this.level = level;
      while (pending.length > 0 && pending.peekValue()! <= level) {
        const arc = pending.pop()!;
        tight.push(arc, -cut.tightUntil[arc]!);
      }
    }
    this.end(side);
    side.paid += this.level;
    return this.level;
  }

  private isDue(arc: number, level: number): boolean {
    return this.cut.state[arc]! >= CROSSING && this.cut.due[arc] === level;
  }

  private begin(side: SinkSide): void {
    const { nodes, deadlines } = side.moat;
    this.terminal = side.terminal;
    this.level = this.size = this.crowd = this.guideCrossings = 0;
    this.pending.clear();
    this.tight.clear();
    if (side.deadline) this.deadline = side.deadline;
    else {
      if (nodes.length > PARAMETERS.ascent.ownArrayShare * this.borrowed.length)
        side.deadline = this.borrowed.slice();
      this.deadline = side.deadline ?? this.borrowed;
      for (let index = 0; index < nodes.length; index++) this.deadline[nodes[index]!] = deadlines[index]!;
    }
    if (nodes.length === 0) this.raise(side, side.terminal, Infinity);
    for (let index = 0; index < side.cutLength; index += 2) {
      this.list(side.cut[index]!, side.cut[index + 1]!);
      this.refresh(side.cut[index]!);
    }
  }

  private end(side: SinkSide): void {
    const { cut, listed } = this;
    side.cutLength = 0;
    for (let index = 0; index < listed.length; index++) {
      const arc = listed.items[index]!;
      if (cut.state[arc]! >= CROSSING) {
        this.charge(arc);
        side.cut[side.cutLength++] = arc;
        side.cut[side.cutLength++] = cut.piece[arc]!;
      }
      cut.state[arc] = UNLISTED;
    }
    listed.length = 0;
    if (!side.deadline) for (const node of side.moat.nodes) this.borrowed[node] = -1;
    if (side.state !== "done") return;
    side.deadline = undefined;
    this.spreadReadiness(side);
  }

  /** Follows an arc without slack to its tail. */
  private takeIn(side: SinkSide, arc: number): void {
    const node = this.domain.graph.tail[arc]!;
    const time = side.timeless ? Infinity : this.cut.tightUntil[arc]!;
    if (this.ready[node]! <= time && this.ready[node]! < Infinity) {
      side.state = "done";
      this.reached = node;
      return;
    }
    const leader = this.domain.terminal[node] === TERMINAL ? this.leader[node] : undefined;
    this.raise(side, node, time);
    if (side.waits && leader && leader !== side && leader.state === "growing") side.state = "waiting";
  }

  private raise(side: SinkSide, node: number, deadline: number): void {
    const { inStart, outStart, outArcs } = this.domain.graph;
    const { state } = this.cut;
    this.allowance--;
    this.deadline[node] = deadline;
    side.moat.nodes.push(node);
    side.moat.deadlines.push(deadline);
    side.moat.weights.push(0);
    for (let index = outStart[node]!; index < outStart[node + 1]!; index++)
      if (state[outArcs[index]!]! >= CROSSING) this.refresh(outArcs[index]!);
    for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) this.refresh(arc);
  }

  private list(arc: number, piece: number): void {
    this.listed.push(arc);
    this.cut.state[arc] = LISTED;
    this.cut.piece[arc] = piece;
  }

  /** Takes what has been paid since its last change off an arc's crossing times. */
  private charge(arc: number): void {
    const { since, piece, from, to, state, wastedSince } = this.cut;
    if (state[arc] === GUIDE_CROSSING) this.waste[arc]! += this.wasted - wastedSince[arc]!;
    if (this.level > since[arc]!)
      this.slack.subtract(piece[arc]!, from[arc]!, to[arc]!, this.level - since[arc]!);
  }

  /** Brings an arc's crossing times up to date, and queues it for the level at which one of them has no slack. */
  private refresh(arc: number): void {
    const { cut, deadline, domain } = this;
    const { tail, head, delay } = domain.graph;
    const from = Math.max(deadline[tail[arc]!]! + 1, domain.first[arc]!);
    const to = Math.min(deadline[head[arc]!]! - delay[arc]!, domain.last[arc]!);
    const state = cut.state[arc]!;
    this.changes++;
    if (state >= CROSSING) {
      if (from === cut.from[arc] && to === cut.to[arc]) return;
      this.charge(arc);
      this.size--;
      this.crowd -= this.use[arc]!;
      if (state === GUIDE_CROSSING) this.guideCrossings--;
      cut.state[arc] = LISTED;
    }
    if (from > to) return;
    if (state === UNLISTED) this.list(arc, arc);

    const { end, value, next } = this.slack;
    let piece = cut.piece[arc]!;
    while (end[piece]! < from) piece = next[piece]!;
    cut.piece[arc] = piece;
    let least = value[piece]!;
    let until = end[piece]!;
    while (end[piece]! < to) {
      piece = next[piece]!;
      if (value[piece]! > least) continue;
      least = value[piece]!;
      until = end[piece]!;
    }
    const used = this.guideTimes[arc]!;
    const guided = used > deadline[tail[arc]!]! && used + delay[arc]! <= deadline[head[arc]!]!;
    cut.state[arc] = guided ? GUIDE_CROSSING : CROSSING;
    if (guided) {
      this.guideCrossings++;
      this.payer[arc] = this.terminal;
    }
    this.size++;
    this.crowd += this.use[arc]!;
    cut.from[arc] = from;
    cut.to[arc] = to;
    cut.since[arc] = this.level;
    cut.wastedSince[arc] = this.wasted;
    cut.due[arc] = this.level + least;
    cut.tightUntil[arc] = Math.min(until, to);
    if (least > 0) this.pending.push(arc, this.level + least);
    else this.tight.push(arc, -Math.min(until, to));
  }

  private spreadReadiness(side: SinkSide): void {
    const { outStart, outArcs, head, delay } = this.domain.graph;
    const { start, end, value, next } = this.slack;
    const { ready, tight: queue } = this;
    this.leader[side.terminal] = undefined;
    queue.clear();
    queue.push(this.reached, ready[this.reached]!);
    while (queue.length > 0) {
      const time = queue.peekValue()!;
      const node = queue.pop()!;
      if (time > ready[node]!) continue;
      for (let index = outStart[node]!; index < outStart[node + 1]!; index++) {
        const arc = outArcs[index]!;
        if (time + delay[arc]! >= ready[head[arc]!]!) continue;
        let piece = arc;
        while (piece !== NO_PIECE && (end[piece]! < time || value[piece]! > 0)) piece = next[piece]!;
        if (piece === NO_PIECE || start[piece]! > end[piece]!) continue;
        const arrival = Math.max(time, start[piece]!) + delay[arc]!;
        if (arrival >= ready[head[arc]!]!) continue;
        this.parent[head[arc]!] = arc;
        queue.push(head[arc]!, (ready[head[arc]!] = arrival));
      }
    }
  }
}
