import { formatGap } from "@/lib/front/band";
import type { Ledger } from "@/lib/front/ledger";
import { countOf } from "@/lib/model/wording";
import type { Problem } from "@/lib/questions/kind";
import { gapOf } from "@/lib/questions/report";

const REDRAW_MS = 200;
const CLEAR_LINE = "\r\x1b[2K";

export function showProgress(problem: Problem, ledger: Ledger): () => void {
  return showStanding(() => standing(problem, ledger));
}

/** Keeps one line of progress on a terminal, and nothing in a pipe. Returns the step that wipes it. */
export function showStanding(describe: () => string): () => void {
  const { stderr } = process;
  if (!stderr.isTTY) return () => {};
  const timer = setInterval(() => {
    const line = `${process.uptime().toFixed(1)} s: ${describe()}. Ctrl-C stops and keeps them.`;
    // A line that wrapped could not be redrawn.
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
  }, REDRAW_MS);
  return () => {
    clearInterval(timer);
    stderr.write(CLEAR_LINE);
  };
}

function standing(problem: Problem, ledger: Ledger): string {
  const trees = ledger.designsFor(problem.plan.range);
  const proven = trees.filter((tree) => ledger.lower(tree.delay) === tree.cost).length;
  return describeStanding(trees.length, proven, gapOf(problem, ledger));
}

export function describeStanding(points: number, proven: number, gap: number): string {
  return `${countOf(points, "point")}, ${proven} proven, widest gap ${formatGap(gap)}`;
}
