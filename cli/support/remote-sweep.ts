import { setTimeout as sleep } from "node:timers/promises";
import { encodeFile } from "@/lib/formats/sent-file";
import { Ledger } from "@/lib/front/ledger";
import type { Result } from "@/lib/front/result";
import type { SweepRequest } from "@/lib/options/request";
import type { Problem } from "@/lib/questions/kind";
import { reportResult } from "@/lib/questions/report";
import { describeError } from "@/server/errors";
import type { SweepView } from "@/server/sweeps/read";
import { apiClient, ServerUnavailable, type ApiClient } from "./api-client";
import type { NetworkInput } from "./input";
import { describeStanding, showStanding } from "./progress";

export interface Outcome {
  result: Result;
  /** What ended the sweep, if it was a fault. */
  fault?: string;
}

interface Order {
  input: NetworkInput;
  request: SweepRequest;
  problem: Problem;
}

/** Long enough for the server or its database to restart. */
const OUTAGE_PATIENCE_MS = 60_000;
/** How long the server has to hand over its points once the run is stopped. */
const STOP_PATIENCE_MS = 5_000;
const LONGEST_REST_MS = 1_000;

/** Runs a sweep on a server, where it stays stored. `stop` cancels it and keeps its points. */
export async function solveOnServer(address: string, order: Order, stop: AbortSignal): Promise<Outcome> {
  const api = apiClient(address, process.env.TREEFRONT_TOKEN?.trim() || undefined);
  const overdue = afterPatience(stop);
  const nothingYet = (): Result => reportResult(order.problem, new Ledger(), process.uptime());

  let id: string;
  try {
    const network = await api.mutate<{ id: string }>("network.import", uploadOf(order.input), stop);
    // Not cut short by `stop`, or a sweep could be left running that nobody knows of.
    ({ id } = await api.mutate<{ id: string }>(
      "sweep.start",
      { ...order.request, networkId: network.id },
      overdue,
    ));
  } catch (error) {
    if (stop.aborted) return { result: nothingYet() };
    throw error;
  }

  let latest: SweepView | undefined;
  const hideProgress = showStanding(() => standingOf(latest));
  try {
    for await (latest of follow(api, id, stop, overdue));
    return outcomeOf(latest!);
  } catch (error) {
    const fault = `${describeError(error)} The sweep's id there is ${id}.`;
    return { result: latest ? outcomeOf(latest).result : nothingYet(), fault };
  } finally {
    hideProgress();
  }
}

/** The sweep, again and again until it has ended. */
async function* follow(
  api: ApiClient,
  id: string,
  stop: AbortSignal,
  overdue: AbortSignal,
): AsyncGenerator<SweepView> {
  let lastHeard = Date.now();
  for (let rest = 25; ; rest = Math.min(1.5 * rest, LONGEST_REST_MS)) {
    const signal = AbortSignal.any([overdue, AbortSignal.timeout(OUTAGE_PATIENCE_MS)]);
    try {
      if (stop.aborted) await api.mutate("sweep.cancel", { id }, signal);
      const sweep = await api.query<SweepView>("sweep.get", { id }, signal);
      lastHeard = Date.now();
      yield sweep;
      if (sweep.status !== "queued" && sweep.status !== "running") return;
    } catch (error) {
      const hopeless = overdue.aborted || Date.now() - lastHeard > OUTAGE_PATIENCE_MS;
      if (hopeless || !(error instanceof ServerUnavailable)) throw error;
    }
    await sleep(rest, undefined, stop.aborted ? {} : { signal: stop }).catch(() => {});
  }
}

function afterPatience(stop: AbortSignal): AbortSignal {
  const overdue = new AbortController();
  stop.addEventListener("abort", () => setTimeout(() => overdue.abort(), STOP_PATIENCE_MS).unref());
  return overdue.signal;
}

function uploadOf({ file, nodes, delays, options }: NetworkInput): object {
  return {
    ...encodeFile(file),
    nodes: nodes && encodeFile(nodes),
    delays: delays && encodeFile(delays),
    ...options,
  };
}

function standingOf(sweep: SweepView | undefined): string {
  if (!sweep || sweep.status === "queued") return "waiting for a worker";
  return describeStanding(
    sweep.points.length,
    sweep.points.filter((point) => point.proven).length,
    sweep.gap,
  );
}

function outcomeOf(sweep: SweepView): Outcome {
  const { axes, points, provenRanges, band, gap, units, delayName, noneFaster } = sweep;
  const status = sweep.status === "complete" || sweep.status === "infeasible" ? sweep.status : "partial";
  const fault =
    sweep.status === "failed" ? sweep.notes.find((note) => note.startsWith("The sweep failed")) : undefined;
  const notes = sweep.notes.filter((note) => note !== fault);
  const stats = { ...sweep.stats, seconds: Math.round(process.uptime() * 1000) / 1000 };
  return {
    result: {
      status,
      ...(axes && { axes }),
      points,
      provenRanges,
      band,
      gap,
      units,
      delayName,
      noneFaster,
      notes,
      stats,
    },
    fault,
  };
}
