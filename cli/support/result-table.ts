import { boundOf, type Axes } from "@/lib/front/axes";
import { formatGap } from "@/lib/front/band";
import { ownGap } from "@/lib/front/identity";
import type { Point, Result, TreeLink } from "@/lib/front/result";
import { formatFigure, formatPadded } from "@/lib/model/units";
import { countOf, describeSite, listOf } from "@/lib/model/wording";
import type { Problem } from "@/lib/questions/kind";
import { describeCables } from "@/lib/questions/loads/claim";
import { alignColumns } from "./terminal";

/** A result for people: its points, with `--at` the tree's links, then the notes and the status. */
export function resultLines(problem: Problem, result: Result): string[] {
  const [first] = result.points;
  const own = first && problem.question.ownFields?.summary(first);
  return [
    ...(first ? [...pointLines(problem, result.points), ""] : []),
    ...(first && problem.plan.single && first.links.length > 0 ? [...linkLines(problem, first), ""] : []),
    ...(own?.sentences.length && problem.plan.single ? [...own.sentences, ""] : []),
    ...result.notes,
    ...(first && result.status === "partial" ? [proofLine(result)] : []),
    statusLine(result),
  ];
}

function pointLines(problem: Problem, points: Point[]): string[] {
  const { question, decimals } = problem;
  const { axes, swept } = question.scale(problem);
  const places = { ...decimals, [axes.swept]: swept.decimals };
  const titleOf = (figure: string): string =>
    figure === "delay" && points[0]!.worstDelay !== undefined ? "average delay" : figure;
  const figures = [...new Set(["delay", "cost", axes.goal] as const)];
  const rows = points.map((point) => ({
    ...Object.fromEntries(
      figures.map((figure) => [titleOf(figure), formatPadded(point[figure]!, places[figure]!)]),
    ),
    ...question.ownFields?.summary(point, problem).cells,
    links: String(point.links.length),
    proven: point.proven ? "yes" : `no, ${doubtOf(point, axes)}`,
  }));
  const header = Object.keys(rows[0]!);
  return alignColumns(
    [header, ...rows.map((row) => Object.values(row))],
    Array.from(header.keys()).slice(0, -1),
  );
}

function doubtOf(point: Point, axes: Axes): string {
  const side = axes.goal === "cost" ? "lower" : "upper";
  return `${side} bound ${formatFigure(boundOf(point))} (gap ${formatGap(ownGap(point, axes))})`;
}

function linkLines({ network }: Problem, point: Point): string[] {
  const names = new Map(network.sites.map((site) => [site.id, describeSite(site)]));
  const has = (field: keyof TreeLink): boolean => point.links.some((link) => link[field] !== undefined);
  const figures = (["load", "spare"] as const).filter(has);
  const hasCables = has("cables");
  const rows = point.links.map((link) => [
    ...[link.id, names.get(link.from)!, names.get(link.to)!],
    ...figures.map((figure) => (link[figure] === undefined ? "" : formatFigure(link[figure]))),
    ...(hasCables ? [describeCables(link)] : []),
  ]);
  const header = ["link", "from", "to", ...figures, ...(hasCables ? ["cables"] : [])];
  return alignColumns(
    [header, ...rows],
    figures.map((_, at) => 3 + at),
  );
}

function proofLine({ provenRanges, gap, axes }: Result): string {
  const ranges = provenRanges.map(({ min, max }) => {
    if (max === null) return `${formatFigure(min)} and above`;
    return min === max ? formatFigure(min) : `${formatFigure(min)} to ${formatFigure(max)}`;
  });
  return `Widest gap: ${formatGap(gap)}. Proven ${axes?.swept ?? "delay"} budgets: ${listOf(ranges) || "none"}.`;
}

function statusLine({ status, points, stats }: Result): string {
  if (status === "infeasible") return "Status: infeasible.";
  const proven = points.filter((point) => point.proven).length;
  return `Status: ${status}. ${countOf(points.length, "point")}, ${proven} proven, in ${stats.seconds.toFixed(2)} s.`;
}
