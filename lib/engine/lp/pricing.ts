import type { Dual, Moat } from "../dual/dual";
import { Slack } from "../dual/slack";
import type { Domain } from "../graph/domain";
import { TERMINAL } from "../graph/graph";
import { PARAMETERS } from "../parameters";
import type { SideRow } from "../task";
import { tally } from "../work";
import type { Crossing, Cut } from "./cut";

const countPricedPieces = tally(160, "pricing");

export interface TimedArc {
  arc: number;
  time: number;
}

/** An LP's multipliers. Only those of `entry` may be negative. */
export interface Multipliers {
  cuts: { cut: Cut; crossing: Crossing; weight: number }[];
  sides: { row: SideRow; weight: number }[];
  entry: Float64Array;
  balance: Float64Array;
}

/** Covers the rounding in sums of up to a million doubles. */
const ROUNDING = 2e-10;

/**
 * Prices every timed arc of a domain. At most one arc enters a node, so moving each node's least reduced
 * cost into its in-degree multiplier turns any multipliers into a certificate: the bound rests on this
 * arithmetic alone, not on the LP solver's tolerances.
 *
 * @returns The certificate, and per node the best timed arcs whose reduced cost is below `-tolerance`.
 */
export function price(
  domain: Domain,
  multipliers: Multipliers,
  tolerance: number,
): { dual: Dual; attractive: TimedArc[] } {
  const { inStart, tail, nodeCount } = domain.graph;
  const { balance } = multipliers;
  const slack = new Slack(domain);
  const moats: Moat[] = [];
  let bound = 0;
  let magnitude = 1;
  for (const { row, weight } of multipliers.sides) {
    row.weights.forEach((share, arc) => {
      slack.value[arc]! += weight * share;
      magnitude += weight * Math.abs(share);
    });
    bound -= weight * row.limit;
    magnitude += weight * Math.abs(row.limit);
  }
  for (const { cut, crossing, weight } of multipliers.cuts) {
    for (let index = 0; index < crossing.arcs.length; index++) {
      const arc = crossing.arcs[index]!;
      const from = Math.max(crossing.from[index]!, domain.first[arc]!);
      const to = Math.min(crossing.to[index]!, domain.last[arc]!);
      if (from <= to) slack.subtract(arc, from, to, weight);
    }
    moats.push({
      ...cut,
      weights: cut.nodes.map((_, index) => (index === cut.nodes.length - 1 ? weight : 0)),
    });
    bound += weight;
    magnitude += weight;
  }

  const entry = new Float64Array(nodeCount);
  const attractive: TimedArc[] = [];
  for (let node = 1; node < nodeCount; node++) {
    const candidates: (TimedArc & { reduced: number })[] = [];
    let least = domain.terminal[node] === TERMINAL ? Infinity : 0;
    for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) {
      if (!domain.isOpen(arc)) continue;
      const piece = slack.lowest(arc);
      const reduced = slack.value[piece]! + balance[node]! - balance[tail[arc]!]!;
      least = Math.min(least, reduced);
      if (reduced - multipliers.entry[node]! < -tolerance)
        candidates.push({ arc, time: slack.start[piece]!, reduced });
    }
    attractive.push(
      ...candidates.sort((a, b) => a.reduced - b.reduced).slice(0, PARAMETERS.lp.columnsPerNode),
    );
    for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) {
      if (domain.isOpen(arc)) slack.shift(arc, balance[node]! - balance[tail[arc]!]! - least);
    }
    entry[node] = least;
    bound += least;
    magnitude += Math.abs(least) + balance[node]! + Slack.TIE / ROUNDING;
  }
  countPricedPieces(multipliers.cuts.reduce((sum, { crossing }) => sum + crossing.arcs.length, slack.count));
  return { dual: { domain, bound: bound - ROUNDING * magnitude, slack, moats, entry, balance }, attractive };
}
