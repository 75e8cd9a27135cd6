// What is asked of one design of a stored sweep, and not stored: its price risk, and the order of building it.
import { poseProblem } from "@/lib/formats/pose";
import { Ledger } from "@/lib/front/ledger";
import type { BandStep, Point } from "@/lib/front/result";
import type { Risk } from "@/lib/front/risk";
import { SolverFault } from "@/lib/model/errors";
import { linksListed } from "@/lib/model/link-positions";
import type { Network } from "@/lib/model/network";
import type { Figure } from "@/lib/model/options/value-types";
import type { SweepRequest } from "@/lib/options/request";
import { contestOf } from "@/lib/questions/regret";
import { checkDesignEvent, reportRegret } from "@/lib/questions/report";
import type { Phasing } from "@/lib/whatif/phases/phasing";
import { givenTree, planPhases } from "@/lib/whatif/phases/plan";
import type { Database } from "@/server/db/database";
import { findNetwork } from "@/server/networks/store";
import { runContest } from "@/server/solver/run-problem";
import { threadsFor } from "@/server/threads";
import { findDesign } from "./decision";
import { sweepLimits } from "./limits";
import { decisionOf, findSweep, readResult, restoreProblem } from "./read";
import { posedRequest } from "./stored-request";

/** Somebody waits for the answer, which is true whenever the search ends. */
const RISK_SECONDS = 20;

export interface Chosen {
  network: Network;
  request: SweepRequest;
  point: Point;
  band: BandStep[];
}

export async function findChosen(db: Database, id: string, key: string): Promise<Chosen> {
  const sweep = await findSweep(db, id);
  const result = await readResult(db, sweep, await restoreProblem(db, sweep));
  const point = findDesign(result, decisionOf(sweep), key);
  return {
    network: await findNetwork(db, sweep.networkId),
    request: posedRequest(sweep.request),
    point,
    band: result.band,
  };
}

/** The sweep's own limits were for the front, so they do not count here. */
export function phasesOf({ network, request, point }: Chosen, budgets: Figure[]): Phasing {
  const root = "root" in point ? String(point.root) : undefined;
  const ids = point.links.map(({ id }) => id);
  return planPhases(givenTree(poseProblem(network, request), ids, root), budgets, { demand: request.demand });
}

/** The rivals are the designs within the sweep's `at`, or else those that are as fast as this one. */
export async function riskAt(
  { network, request, point, band }: Chosen,
  swing: number,
): Promise<Risk & { within: number }> {
  const unlimited = { minDelay: undefined, maxDelay: undefined, gap: undefined, workLimit: undefined };
  const asked = {
    ...request,
    ...unlimited,
    at: request.at ?? point.delay,
    priceSwing: swing,
    timeLimit: RISK_SECONDS,
  };
  const problem = poseProblem(network, asked);
  const links = linksListed(
    network,
    point.links.map(({ id }) => id),
    "The design",
  );
  const verdict = problem.question.check(problem, { links });
  if (!verdict.valid) throw new SolverFault(`The stored design is not valid: ${verdict.fault}.`);
  const design = { links, delay: verdict.delay, cost: verdict.cost };
  const ledger = new Ledger([{ type: "design", ...design }]);

  let fault: unknown;
  await runContest(contestOf(problem, ledger, design)!, {
    plan: problem.plan,
    threads: threadsFor(request),
    megabytes: sweepLimits().megabytes,
    signal: AbortSignal.timeout(1000 * RISK_SECONDS),
    onEvent(event) {
      try {
        checkDesignEvent(problem, event);
        ledger.add(event);
      } catch (error) {
        fault ??= error;
      }
    },
  });
  if (fault) throw fault;
  const within = Number(asked.at);
  const leastCost = band.findLast(({ min }) => min <= within)?.lowerBound ?? 0;
  return {
    ...reportRegret(problem, ledger, design)!,
    swing,
    leastCost,
    within,
  };
}
