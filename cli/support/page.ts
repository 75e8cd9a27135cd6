// `--export html`. It is loaded on demand.
import { ownRisk, writeReport, type Choice } from "@/lib/formats/paper/report";
import { poseProblem } from "@/lib/formats/pose";
import { withProof } from "@/lib/front/identity";
import type { Result } from "@/lib/front/result";
import { linksListed } from "@/lib/model/link-positions";
import type { Network } from "@/lib/model/network";
import type { SweepRequest } from "@/lib/options/request";
import { takes, type Problem } from "@/lib/questions/kind";
import { reportResult } from "@/lib/questions/report";
import type { Sweep } from "@/lib/report/sweep";
import type { Phasing } from "@/lib/whatif/phases/phasing";
import type { GivenTree } from "@/lib/whatif/phases/plan";
import { collectSweep } from "@/server/collect";
import { threadsFor } from "@/server/threads";
import type { TimeLimit } from "@/server/time-limit";

/** The front behind a report gets as much work as its design took, and at least this. */
const LEAST_WORK = 10;

interface Run {
  network: Network;
  request: SweepRequest;
  problem: Problem;
  limit: TimeLimit;
  /** Without it, nothing more is solved here. */
  stop?: AbortSignal;
}

/** The page of a front, or with `--at` the report of its one design. */
export async function pageOfResult(run: Run, result: Result): Promise<string | undefined> {
  const { network, request, problem } = run;
  const sweep = { ...result, request, networkName: network.name };
  if (!problem.plan.single) return writeReport(problem, sweep);
  const [point] = result.points;
  if (!point) return undefined;
  const front = await frontBehind(run, result.stats.work);
  return writeReport(
    problem,
    { ...(front ?? sweep), notes: result.notes },
    { point, risk: ownRisk(sweep, point) },
  );
}

/** The report of a given tree, of which `result` knows no more than its figures. */
export async function pageOfPhases(
  run: Run,
  given: GivenTree,
  result: Result,
  phases: Phasing,
): Promise<string> {
  const { network, request, problem } = run;
  const point = result.points[0]!;
  const alone = { ...result, points: [], request, networkName: network.name };
  const verdict = problem.question.check(problem, {
    links: linksListed(
      network,
      point.links.map(({ id }) => id),
      "The design",
    ),
  });
  const fault = !verdict.valid
    ? verdict.fault
    : verdict.delay > problem.plan.range.max && "it is slower than the delay budget";
  if (fault)
    return writeReport(given.problem, alone, {
      point,
      phases,
      warning: `This tree is no answer to the question, since ${fault}.`,
    });

  const front = await frontBehind(run, 0);
  const choice: Choice = { point: front ? withProof(given.tree, front.band, front.axes) : point, phases };
  if (request.priceSwing !== undefined) {
    const { riskAt } = await import("@/server/sweeps/outlook");
    choice.risk = await riskAt({ network, request, point, band: front?.band ?? [] }, request.priceSwing);
  }
  return writeReport(problem, { ...(front ?? alone), notes: result.notes }, choice);
}

/** The other designs, for a report's chart, as far as a short sweep finds them. */
async function frontBehind(
  { network, request, problem, limit, stop }: Run,
  work: number,
): Promise<Sweep | undefined> {
  if (!stop || stop.aborted) return undefined;
  const whole = {
    ...request,
    ...(takes(problem.question, "maxDelay") && { at: undefined }),
    priceSwing: undefined,
    workLimit: request.workLimit ?? Math.max(LEAST_WORK, Math.ceil(work)),
  };
  const posed = poseProblem(network, whole);
  const { ledger } = await collectSweep(posed, stop, threadsFor(whole), { limit });
  const front = reportResult(posed, ledger, 0);
  return front.points.length > 0 ? { ...front, request: whole, networkName: network.name } : undefined;
}
