import { z } from "zod";
import { InputError } from "@/lib/errors";
import { fromUnits } from "@/lib/network/units";
import { quote } from "@/lib/network/wording";
import type { Problem } from "@/lib/problems/problem";
import { checkTree, judgeFeasibility } from "@/lib/problems/judge";
import { weaklyDominates } from "./dominance";
import type { Point } from "./result";

const pointSchema = z.object({
  delay: z.number(),
  cost: z.number(),
  proven: z.boolean(),
  lowerBound: z.number(),
  links: z.array(z.object({ id: z.string(), from: z.string(), to: z.string() })),
});
const claimSchema = z.object({ status: z.string().optional(), points: z.array(pointSchema) });

/** What a saved result says, and nobody has checked yet. */
export type Claim = z.output<typeof claimSchema>;

/** Reads a result, or a single tree, as exported to JSON. */
export function parseClaim(text: string, fileName: string): Claim {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${fileName} is not JSON: ${(error as Error).message}`);
  }
  const isTree = typeof json === "object" && json !== null && "links" in json && !("points" in json);
  const parsed = claimSchema.safeParse(isTree ? { points: [json] } : json);
  if (parsed.success) return parsed.data;
  const { path, message } = parsed.error.issues[0]!;
  throw new InputError(
    `${fileName} is not a result of treefront. At ${path.join(".") || "the top"}: ${message}.`,
  );
}

/** Everything about a claim that is wrong and can be seen without solving again. */
export function verifyClaim(problem: Problem, claim: Claim): string[] {
  const positions = new Map(problem.network.links.map((link, position) => [link.id, position]));
  const faults = claim.points.flatMap((point, index) => {
    const fault = treeFault(problem, positions, point) ?? standingFault(claim, index);
    return fault ? [`Point ${index + 1} (delay ${point.delay}, cost ${point.cost}): ${fault}.`] : [];
  });
  return [...faults, ...statusFaults(problem, claim)];
}

function treeFault(problem: Problem, positions: Map<string, number>, point: Point): string | undefined {
  const { network, decimals, plan } = problem;
  const unknown = point.links.find((link) => !positions.has(link.id));
  if (unknown) return `${network.name} has no link ${quote(unknown.id)}`;

  const claimed = point.links.map((link) => ({ ...link, position: positions.get(link.id)! }));
  const verdict = checkTree(
    problem,
    claimed.map((link) => link.position),
  );
  if (!verdict.valid) return verdict.fault;

  const branches = new Map(verdict.branches.map((branch) => [branch.link, branch]));
  for (const link of claimed) {
    const branch = branches.get(link.position)!;
    const [from, to] = [network.sites[branch.from]!.id, network.sites[branch.to]!.id];
    if (link.from === from && link.to === to) continue;
    return `link ${quote(link.id)} runs from ${from} to ${to}, not from ${link.from} to ${link.to}`;
  }
  for (const figure of ["cost", "delay"] as const) {
    const actual = fromUnits(verdict[figure], decimals[figure]);
    if (actual !== point[figure]) return `its links give a ${figure} of ${actual}`;
  }
  return verdict.delay > plan.range.max ? "it is slower than the delay bound" : undefined;
}

function standingFault({ status, points }: Claim, index: number): string | undefined {
  const point = points[index]!;
  const previous = points[index - 1];
  if (point.lowerBound > point.cost) return "its lower bound is above its cost";
  if (point.proven !== (point.lowerBound === point.cost)) return "`proven` disagrees with its lower bound";
  if (status === "complete" && !point.proven) return "it is unproven, yet the result says complete";
  if (!previous) return undefined;
  if (weaklyDominates(previous, point)) return `point ${index} dominates it`;
  if (weaklyDominates(point, previous)) return `it dominates point ${index}`;
  return point.delay < previous.delay ? "the points do not rise in delay" : undefined;
}

function statusFaults(problem: Problem, { status, points }: Claim): string[] {
  if (status === "complete" && points.length === 0) return ["The result says complete, but has no point."];
  const { attained, obstacle } = judgeFeasibility(problem);
  if (status === "infeasible" && attained && !obstacle) {
    return ["The result says infeasible, but a tree exists."];
  }
  return [];
}
