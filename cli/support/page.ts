import { writeReport, type Choice } from "@/lib/formats/paper/report";
import { poseProblem } from "@/lib/formats/pose";
import type { Result } from "@/lib/front/result";
import type { Network } from "@/lib/model/network";
import type { SweepRequest } from "@/lib/options/request";
import type { Problem } from "@/lib/questions/kind";

/** The front behind a report gets as much work as its design took, and at least this. */
const LEAST_WORK = 10;

interface Asked {
  network: Network;
  request: SweepRequest;
  problem: Problem;
}

/** The page of a front, or with `--at` the report of its one design, for whose chart `sweepFront` finds the others. */
export async function pageOf(
  { network, request, problem }: Asked,
  result: Result,
  sweepFront: (problem: Problem, request: SweepRequest) => Promise<Result | undefined>,
): Promise<string | undefined> {
  const sweep = { ...result, request, networkName: network.name };
  if (!problem.plan.single) return writeReport(problem, sweep);
  const [point] = result.points;
  if (!point) return undefined;
  const choice: Choice = { point };
  const whole = {
    ...request,
    at: undefined,
    workLimit: request.workLimit ?? Math.max(LEAST_WORK, Math.ceil(result.stats.work)),
  };
  const front = await sweepFront(poseProblem(network, whole), whole);
  const shown = front?.points.length ? { ...sweep, ...front, request: whole, notes: result.notes } : sweep;
  return writeReport(problem, shown, choice);
}
