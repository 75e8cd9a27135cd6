import FlatQueue from "flatqueue";
import type { Random } from "@/lib/model/random";
import { tally } from "../work";
import type { SteinerNetwork } from "./network";
import { STEINER_PARAMETERS } from "./parameters";

const countAscentArcs = tally(50, "dual ascent");

/** The nested cuts round one terminal. A node's potential is the weight of those that hold it. */
export interface Moat {
  /** The terminal is first. */
  nodes: number[];
  potentials: number[];
}

/** Directed away from the root, every tree costs at least the bound plus the slack of its arcs. */
export interface Dual {
  root: number;
  /** Without what is bought. */
  bound: number;
  slack: Float64Array;
  /** None holds the terminal of a later one. */
  moats: Moat[];
}

interface Growing extends Moat {
  /** The arcs that enter it. */
  cut: number[];
  paid: number;
  /** Its cuts count as this many times as poor. */
  handicap: number;
}

/**
 * Wong's dual ascent. The terminal with the smallest cut raises its weight, and takes in each node that then reaches it
 * without slack, until it meets the root or a terminal that still grows.
 * @param guide The arcs of a good tree. A cut that it crosses twice wastes weight, and waits.
 * @param slack What the arcs have left to pay with. It is used up.
 */
export function ascend(
  network: SteinerNetwork,
  root: number,
  random: Random,
  guide: number[] = [],
  slack: Float64Array = network.cost.slice(),
): Dual {
  const { start, tail, head, terminal, nodeCount } = network;
  const { patience, shuffle, crowding } = STEINER_PARAMETERS.ascent;
  const dual: Dual = { root, bound: 0, slack, moats: [] };
  /** The terminal that each finished one has met, and whose cuts serve it from then on. */
  const heir = new Int32Array(nodeCount).fill(-1);
  /** In the present turn: the weight at which each node joined the moat, or is due to. */
  const level = new Float64Array(nodeCount).fill(Infinity);
  const inside = new Uint8Array(nodeCount);
  const isGuide = new Uint8Array(slack.length);
  for (const arc of guide) isGuide[arc] = 1;
  const due = new FlatQueue<number>();

  const lastHeir = (node: number): number => {
    let last = node;
    while (heir[last]! >= 0) last = heir[last]!;
    if (last !== node) heir[node] = last;
    return last;
  };

  /** Grows a moat until its cut is poorer than `tolerated`, and returns how poor it then is; -1 if it is done. */
  const turn = (moat: Growing, tolerated: number): number => {
    const { nodes, potentials, cut } = moat;
    const own = nodes[0]!;
    let size = cut.length;
    let crowd = 0;
    let weight = 0;
    let poorness = -1;
    due.clear();
    for (let at = 0; at < nodes.length; at++) {
      inside[nodes[at]!] = 1;
      level[nodes[at]!] = 0;
    }
    for (let at = 0; at < cut.length; at++) {
      const arc = cut[at]!;
      crowd += isGuide[arc]!;
      if (slack[arc]! < level[tail[arc]!]!) due.push(tail[arc]!, (level[tail[arc]!] = slack[arc]!));
    }
    for (;;) {
      const next = due.peekValue()!;
      const node = due.pop()!;
      if (inside[node]) continue;
      if (next > weight) {
        const now = size * (1 + crowding * Math.max(0, crowd - 1));
        if (now > tolerated) {
          poorness = now;
          break;
        }
        weight = next;
      }
      if (node === root || (terminal[node] && lastHeir(node) !== own)) {
        heir[own] = node;
        break;
      }
      inside[node] = 1;
      nodes.push(node);
      potentials.push(-moat.paid - weight);
      for (let arc = start[node]!; arc < start[node + 1]!; arc++) {
        const from = tail[arc]!;
        if (inside[from]) {
          size--;
          crowd -= isGuide[network.reverse[arc]!]!;
          continue;
        }
        size++;
        crowd += isGuide[arc]!;
        cut.push(arc);
        if (weight + slack[arc]! < level[from]!) due.push(from, (level[from] = weight + slack[arc]!));
      }
    }
    countAscentArcs(cut.length + nodes.length / 6);
    let kept = 0;
    for (let at = 0; at < cut.length; at++) {
      const arc = cut[at]!;
      slack[arc]! -= Math.min(weight, level[tail[arc]!]!) - level[head[arc]!]!;
      if (!inside[tail[arc]!]) cut[kept++] = arc;
    }
    cut.length = kept;
    for (let at = 0; at < kept; at++) level[tail[cut[at]!]!] = Infinity;
    for (let at = 0; at < nodes.length; at++) {
      inside[nodes[at]!] = 0;
      level[nodes[at]!] = Infinity;
    }
    moat.paid += weight;
    dual.bound += weight;
    return poorness;
  };

  const queue = new FlatQueue<number>();
  const moats = network.terminals.map((node, index): Growing => {
    const cut: number[] = [];
    for (let arc = start[node]!; arc < start[node + 1]!; arc++) cut.push(arc);
    const handicap = 1 + shuffle * random();
    if (node !== root) queue.push(index, handicap * cut.length);
    return { nodes: [node], potentials: [0], cut, paid: 0, handicap };
  });
  while (queue.length > 0) {
    const index = queue.pop()!;
    const moat = moats[index]!;
    const poorness = turn(moat, (patience * (queue.peekValue() ?? Infinity)) / moat.handicap);
    if (poorness >= 0) queue.push(index, moat.handicap * poorness);
    else dual.moats.push({ nodes: moat.nodes, potentials: moat.potentials.map((each) => each + moat.paid) });
  }
  return dual;
}
