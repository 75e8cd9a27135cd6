import { asMinimised, type Axes } from "@/lib/front/axes";
import { formatGap } from "@/lib/front/band";
import { weaklyDominates } from "@/lib/front/dominance";
import { GAINS } from "@/lib/front/gains";
import type { Point } from "@/lib/front/result";
import { linkPositions } from "@/lib/model/link-positions";
import { quote } from "@/lib/model/wording";
import type { Claim } from "./claim";
import type { Problem } from "./kind";
import { lifetimeFault, withLifetime } from "./lifetime";
import { modelOf } from "./models";
import { regretFault } from "./regret";
import { bandFaults } from "./verify-band";

/** Those of a result, and those that a stored sweep may have besides. */
const STATUSES = ["complete", "partial", "infeasible", "queued", "running", "cancelled", "failed"];

/** Everything about a claim that is wrong and can be seen without solving again. */
export function verifyClaim(problem: Problem, claim: Claim): string[] {
  const { axes } = problem.question.scale(problem);
  const positions = linkPositions(problem.network);
  const faults = claim.points.flatMap((point, index) => {
    const fault = designFault(problem, positions, point) ?? standingFault(claim, index, axes);
    return fault ? [`Point ${index + 1} (delay ${point.delay}, cost ${point.cost}): ${fault}.`] : [];
  });
  return [...faults, ...bandFaults(problem, claim, faults.length === 0), ...statusFaults(problem, claim)];
}

function designFault(
  problem: Problem,
  positions: ReadonlyMap<string, number>,
  point: Point,
): string | undefined {
  const { question, network, plan } = problem;
  const unknown = point.links.find((link) => !positions.has(link.id));
  if (unknown) return `${network.name} has no link ${quote(unknown.id)}`;
  const links = point.links.map((link) => positions.get(link.id)!);
  const verdict = question.ownFields?.checkClaim(problem, links, point) ?? question.check(problem, { links });
  if (!verdict.valid) return verdict.fault;

  const actual = withLifetime(problem, verdict.describe());
  const actualLinks = new Map(actual.links.map((link) => [link.id, link]));
  for (const link of point.links) {
    const { from, to } = actualLinks.get(link.id)!;
    if (link.from === from && link.to === to) continue;
    return `link ${quote(link.id)} runs from ${from} to ${to}, not from ${link.from} to ${link.to}`;
  }
  for (const figure of ["cost", "delay", ...GAINS] as const) {
    if (actual[figure] !== point[figure]) return `its links give a ${figure} of ${actual[figure]}`;
  }
  if (verdict.delay <= plan.range.max)
    return lifetimeFault(point, actual) ?? regretFault(problem, links, point);
  return question.scale(problem).axes.swept === "cost"
    ? "it costs more than the budget"
    : "it is slower than the delay budget";
}

function standingFault({ status, points }: Claim, index: number, axes: Axes): string | undefined {
  const point = points[index]!;
  const [bound, name, wrongSide] =
    axes.goal === "cost"
      ? [point.lowerBound, "lower bound", "above its cost"]
      : [point.upperBound, "upper bound", `below its ${axes.goal}`];
  if (bound === undefined) return `it has no ${name}`;
  const figures = asMinimised(point, axes);
  if ((axes.goal === "cost" ? bound : -bound) > figures.cost) return `its ${name} is ${wrongSide}`;
  if (point.proven !== (bound === point[axes.goal])) return `\`proven\` disagrees with its ${name}`;
  if (status === "complete" && !point.proven) return "it is unproven, yet the result says complete";
  if (index === 0) return undefined;
  const previous = asMinimised(points[index - 1]!, axes);
  if (weaklyDominates(previous, figures)) return `point ${index} dominates it`;
  if (weaklyDominates(figures, previous)) return `it dominates point ${index}`;
  return figures.delay < previous.delay ? `the points do not rise in ${axes.swept}` : undefined;
}

function statusFaults(problem: Problem, { status, points, band, gap, provenRanges }: Claim): string[] {
  if (status !== undefined && !STATUSES.includes(status)) return [`The status ${quote(status)} is unknown.`];
  if (status === "complete" && points.length === 0) return ["The result says complete, but has no point."];
  if (status === "complete" && gap) return [`The result says complete, but has a gap of ${formatGap(gap)}.`];
  if (status !== "infeasible") return [];
  if (band?.length || provenRanges?.length || gap)
    return ["The result says infeasible, but has a band or a gap."];
  if (points.length > 0) return ["The result says infeasible, but has a point."];
  return treePlainlyExists(problem) ? ["The result says infeasible, but a tree exists."] : [];
}

/** Where shortest paths prove nothing in general, the tree that a sweep starts from may still keep every rule. */
function treePlainlyExists(problem: Problem): boolean {
  const { attained, obstacle } = problem.question.feasibility(problem);
  if (obstacle) return false;
  if (attained) return true;
  const model = modelOf(problem.question, problem.instance);
  const design = model.designOf(model.first.links, model.first.choices);
  const verdict = design && problem.question.check(problem, design);
  return verdict?.valid === true && verdict.delay <= problem.plan.range.max;
}
