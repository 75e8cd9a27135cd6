import { checkKept, knownIn } from "../debug/known-trees";
import type { Domain } from "../graph/domain";
import { PARAMETERS } from "../parameters";
import { tally } from "../work";
import { slackFromRoot, slackToTerminals } from "./distances";
import type { Dual } from "./dual";
import { NO_PIECE } from "./slack";

const countFixedArcs = tally(97, "fixing");

/**
 * The dual's domain without the timed arcs that no tree of cost up to `cutoff` can use: a tree with a timed
 * arc also pays the slack of a way to it from the root, and of a way on to a terminal.
 * Gives nothing if no such tree is left.
 */
export function fixByReducedCost(dual: Dual, cutoff: number): Domain | undefined {
  const known = knownIn(dual.domain);
  // Once a heuristic has found the optimum, the cutoff is below every known tree, so each is tried as the cutoff too.
  for (const cost of new Set(known?.map((tree) => tree.cost)))
    checkKept("fixing by reduced cost", known, [fixed(dual, cost)], cost);
  return fixed(dual, cutoff);
}

function fixed(dual: Dual, cutoff: number): Domain | undefined {
  const gap = cutoff - dual.bound;
  if (gap < 0) return undefined;
  const { tail, head, delay, arcCount } = dual.domain.graph;
  const { start, end, value, next } = dual.slack;
  countFixedArcs(dual.slack.count);
  const { least, perArc } = PARAMETERS.search.fixingAllowance;
  const before = slackFromRoot(dual, gap, least + perArc * arcCount);
  const after = before.isWhole ? slackToTerminals(dual, gap, least + perArc * arcCount) : before;
  const domain = dual.domain.copy();
  if (!after.isWhole) return domain;
  for (let arc = 0; arc < arcCount; arc++) {
    if (!domain.isOpen(arc)) continue;
    const arrivals = before.times[tail[arc]!]!;
    const paid = before.slacks[tail[arc]!]!;
    const deadlines = after.times[head[arc]!]!;
    const due = after.slacks[head[arc]!]!;
    let first = Infinity;
    let last = -1;
    for (let piece = arc; piece !== NO_PIECE; piece = next[piece]!) {
      const room = gap - value[piece]!;
      // The more slack the way here takes, the earlier it arrives and the less is left for the way on.
      let onward = due.length - 1;
      for (let label = 0; label < paid.length; label++) {
        if (arrivals[label]! > end[piece]!) continue;
        while (onward >= 0 && paid[label]! + due[onward]! > room) onward--;
        if (onward < 0) break;
        const from = Math.max(start[piece]!, arrivals[label]!);
        const to = Math.min(end[piece]!, deadlines[onward]! - delay[arc]!);
        if (from <= to) {
          first = Math.min(first, from);
          last = Math.max(last, to);
        }
        if (from === start[piece]) break;
      }
    }
    domain.first[arc] = Math.max(domain.first[arc]!, first);
    domain.last[arc] = Math.min(domain.last[arc]!, last);
  }
  return domain.propagate() ? domain : undefined;
}
