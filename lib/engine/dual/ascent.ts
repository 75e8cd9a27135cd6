import FlatQueue from "flatqueue";
import type { Random } from "@/lib/model/random";
import { checkDual } from "../debug/certificates";
import type { Domain } from "../graph/domain";
import { PARAMETERS } from "../parameters";
import { tally } from "../work";
import type { Dual } from "./dual";
import { guideOf } from "./guide";
import { MoatGrower } from "./moat-grower";
import { SinkSide } from "./sink-side";
import { Slack } from "./slack";

const countAscentArcs = tally(65, "dual ascent");
const countCutChanges = tally(120, "dual ascent");

/**
 * The order of an ascent: which terminal's site took how much weight, turn by turn. It names no arc and no
 * time, so it can be followed on another graph or under another bound, and gives much the same cuts there.
 */
export type AscentOrder = { site: number; weight: number }[];

export interface AscentOptions {
  /** Followed first, as far as it goes. */
  order?: AscentOrder;
  /** 1 for the arcs of a good tree. A cut that it crosses twice wastes weight, and waits its turn longer. */
  guide?: Uint8Array;
  /**
   * The share of the terminals, from the latest, whose cuts mind the time; all by default. The others' hold
   * a node at all times or not at all, which is far quicker, and as good for a terminal with time to spare.
   */
  timedShare?: number;
  /** What earlier ascents have taught; see `Pacing`. */
  pacing?: { use: Float64Array; handicap: Float64Array };
}

export interface Ascent extends Dual {
  order: AscentOrder;
  /** For each arc of the guide, its share of what the guide costs above the bound. */
  blame: Float64Array;
  /** The earliest arrival at each node over timed arcs without slack. */
  ready: Float64Array;
  /** The last arc of each such arrival, or -1. */
  parent: Int32Array;
  /** For each terminal, the slack that its cuts left on the guide. */
  unpaid: Float64Array;
}

/**
 * Dual ascent over deadline cuts. Each terminal's sink side is what reaches it over timed arcs without
 * slack; the terminal with the best cut takes the least slack of that cut, until all reach the root.
 * Whole costs give whole weights, so the bound is exact. The domain must be propagated.
 */
export function ascend(domain: Domain, random?: Random, options: AscentOptions = {}): Ascent {
  const { site, lead, nodeCount, bound } = domain.graph;
  const none = new Float64Array(nodeCount);
  const slack = new Slack(domain);
  const guide = options.guide && guideOf(domain.graph, options.guide);
  const grower = new MoatGrower(domain, slack, guide, options.pacing?.use);
  const dual: Ascent = {
    domain,
    bound: 0,
    slack,
    moats: [],
    entry: none,
    balance: none,
    order: [],
    blame: grower.waste,
    ready: grower.ready,
    parent: grower.parent,
    unpaid: new Float64Array(nodeCount),
  };
  const goesOn = (): boolean => dual.bound < Infinity && grower.allowance > 0;
  const isServed = (side: SinkSide): boolean =>
    side.state === "done" || grower.ready[side.terminal]! < Infinity;
  const give = (side: SinkSide, most: number, tolerated: number): void => {
    if (side.moat.nodes.length === 0) dual.moats.push(side.moat);
    const weight = grower.turn(side, most, tolerated);
    dual.bound += weight;
    const turn = dual.order.at(-1);
    if (turn?.site === site[side.terminal]!) turn.weight += weight;
    else if (weight > 0) dual.order.push({ site: site[side.terminal]!, weight });
  };
  const lateness = (node: number): number => (guide?.arrival[node] || domain.earliest[node]!) + lead[node]!;
  const terminals = domain.terminals().sort((a, b) => lateness(b) - lateness(a));
  const affordable = PARAMETERS.ascent.timedWork / nodeCount;
  const timedCount = bound === 0 ? 0 : Math.min(affordable, (options.timedShare ?? 1) * terminals.length);
  let sides = terminals.map((node, rank) => new SinkSide(node, rank >= timedCount));

  const sideAt = new Map(sides.map((side) => [site[side.terminal]!, side]));
  for (const turn of options.order ?? []) {
    const side = sideAt.get(turn.site);
    if (side && !isServed(side) && goesOn()) give(side, turn.weight, Infinity);
  }

  const { shuffle, farFirst, patience: wait } = PARAMETERS.ascent;
  const patience = Math.min(wait.most, wait.least + wait.perNode * nodeCount);
  const handicapOf = ({ terminal }: SinkSide): number =>
    (random ? 1 + shuffle * random() : 1) *
    (options.pacing?.handicap[terminal] ?? 1) *
    (1 + bound / 20 + domain.earliest[terminal]! + lead[terminal]!) ** -farFirst;
  const queue = new FlatQueue<number>();
  while (sides.length > 0 && goesOn()) {
    const handicap = sides.map(handicapOf);
    sides.forEach((side, index) => {
      if (isServed(side)) return;
      side.state = "growing";
      grower.leader[side.terminal] = side;
      queue.push(index, side.priority * handicap[index]!);
    });
    while (queue.length > 0 && goesOn()) {
      const index = queue.pop()!;
      const side = sides[index]!;
      if (isServed(side)) continue;
      give(side, Infinity, (patience * (queue.peekValue() ?? Infinity)) / handicap[index]!);
      if (side.state === "growing") queue.push(index, side.priority * handicap[index]!);
    }
    // A terminal that is reached, but too late, starts again and minds the time.
    sides = sides
      .filter((side) => grower.ready[side.terminal] === Infinity && (side.timeless || side.state !== "done"))
      .map((side) =>
        side.state === "done" ? new SinkSide(side.terminal, false, terminals.length > affordable) : side,
      );
  }
  guide?.departure.forEach((time, arc) => {
    if (time < 0) return;
    const left = slack.at(arc, time);
    dual.blame[arc]! += left;
    dual.unpaid[grower.payer[arc]!]! += left;
  });
  countAscentArcs(domain.graph.arcCount + nodeCount);
  countCutChanges(grower.changes);
  return checkDual("dual ascent", dual);
}
