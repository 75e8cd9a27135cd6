import { boundOf, type Axes } from "@/lib/front/axes";
import { formatGap } from "@/lib/front/band";
import { ownGap } from "@/lib/front/identity";
import type { Point, Result, TreeLink } from "@/lib/front/result";
import { describeRisk, riskOf } from "@/lib/front/risk";
import { formatFigure, formatPadded } from "@/lib/model/units";
import { countOf, describeSite, listOf } from "@/lib/model/wording";
import type { Problem } from "@/lib/questions/kind";
import { costNameOf, lifetimeCells } from "@/lib/questions/lifetime";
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
    ...riskLines(problem, result),
    ...result.notes,
    ...(first && result.status === "partial" ? [proofLine(result)] : []),
    statusLine(result),
  ];
}

function riskLines({ swing }: Problem, result: Result): string[] {
  const risk = riskOf(result, swing);
  if (!risk) return [];
  const [own, rival] = [result.points[0]!, risk].map(({ links }) => new Set(links.map(({ id }) => id)));
  const only = (these: Set<string>, others: Set<string>): string =>
    listOf([...these].filter((id) => !others.has(id))) || "nothing";
  const change = `The rival takes ${only(rival!, own!)} in place of ${only(own!, rival!)}.`;
  return [describeRisk(risk), ...(risk.amount > 0 ? [change] : []), ""];
}

function pointLines(problem: Problem, points: Point[]): string[] {
  const { question, decimals } = problem;
  const { axes, swept } = question.scale(problem);
  const places = { ...decimals, [axes.swept]: swept.decimals };
  const titles: Record<string, string> = {
    delay: points[0]!.worstDelay === undefined ? "delay" : "average delay",
    cost: costNameOf(points[0]!),
  };
  const figures = [...new Set(["delay", "cost", axes.goal] as const)];
  const rows = points.map((point) => ({
    ...Object.fromEntries(
      figures.map((figure) => [titles[figure] ?? figure, formatPadded(point[figure]!, places[figure]!)]),
    ),
    ...lifetimeCells(point),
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
