import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { poseProblem } from "@/lib/formats/pose";
import { Ledger } from "@/lib/front/ledger";
import { omitKnownLinks } from "@/lib/front/links-once";
import type { Answer, Point, Result } from "@/lib/front/result";
import { type SweepRequest, mapFiles } from "@/lib/options/request";
import type { Problem } from "@/lib/questions/kind";
import type { AnyPoint } from "@/lib/questions/registry";
import { reportResult } from "@/lib/questions/report";
import type { Database } from "@/server/db/database";
import type { Sweep } from "@/server/db/generated/client";
import { idsFound, newestFirst } from "@/server/db/search";
import { NotFoundError } from "@/server/errors";
import { findNetwork, type StoredNetwork } from "@/server/networks/store";
import { workLimitNote } from "@/server/solver/progress";
import { timeLimitNote } from "@/server/time-limit";
import { eventStore, lastDigest } from "./events";
import { ACTIVE, timeLeft, workLeft, type SweepStatus } from "./status";
import { askedRequest, editionOf, posedRequest } from "./stored-request";

export type SweepRow = Sweep & { network: { name: string } };

/** The tree that a planner has settled on. */
export interface Decision extends Answer<AnyPoint> {
  name: string;
  note: string;
}

interface SweepHeader {
  id: string;
  name: string | null;
  parentId: string | null;
  networkId: string;
  networkName: string;
  request: SweepRequest;
  /** Says by which rules the request is posed. */
  edition: number;
  status: SweepStatus;
  createdAt: string;
}

export interface SweepSummary extends SweepHeader {
  pointCount: number;
  seconds: number;
}

export interface SweepView extends SweepHeader, Omit<Result<AnyPoint>, "status"> {
  decision: Decision | null;
  /** Changes with the status, the events, the names and the decision. */
  revision: string;
}

const WITH_NETWORK_NAME = { network: { select: { name: true } } };
const WATCH_INTERVAL_MS = 250;
/** A watcher rests this many times as long as its last update took, so that a big front cannot starve the server. */
const WATCH_REST = 5;

export async function findSweep(db: Database, id: string): Promise<SweepRow> {
  const sweep = await db.sweep.findUnique({ where: { id }, include: WITH_NETWORK_NAME });
  if (!sweep) throw new NotFoundError(`There is no sweep with the id "${id}".`);
  return sweep;
}

/** Each lives as long as its network is kept. */
const lastPosed = new WeakMap<StoredNetwork, { id: string; problem: Problem }>();

export async function restoreProblem(db: Database, { id, networkId, request }: Sweep): Promise<Problem> {
  const network = await findNetwork(db, networkId);
  if (lastPosed.get(network)?.id !== id)
    lastPosed.set(network, { id, problem: poseProblem(network, posedRequest(request)) });
  return lastPosed.get(network)!.problem;
}

export async function readResult(db: Database, sweep: Sweep, problem: Problem): Promise<Result> {
  return reportResult(
    problem,
    new Ledger(await eventStore(db, sweep.id, problem).load()),
    sweep.seconds,
    sweep.work,
  );
}

export async function getSweep(db: Database, id: string): Promise<SweepView> {
  const sweep = await findSweep(db, id);
  return view(db, sweep, await restoreProblem(db, sweep));
}

/** A cheap way to tell whether what was read of these sweeps still holds. One that is gone has no entry. */
export async function listRevisions(db: Database, ids: string[]): Promise<Record<string, string>> {
  const sweeps = await db.sweep.findMany({ where: { id: { in: ids } }, include: WITH_NETWORK_NAME });
  return Object.fromEntries(
    await Promise.all(sweeps.map(async (sweep) => [sweep.id, await revisionOf(db, sweep)] as const)),
  );
}

export async function revisionOf(db: Database, sweep: SweepRow): Promise<string> {
  const { id, status, seconds, name, network, parentId, decision } = sweep;
  const state = [
    status,
    Math.floor(seconds),
    name,
    network.name,
    parentId,
    decision,
    await lastDigest(db, id),
  ];
  return createHash("sha256").update(JSON.stringify(state)).digest("base64url").slice(0, 16);
}

export async function listSweeps(
  db: Database,
  {
    networkId,
    search,
    limit,
    before,
  }: { networkId?: string; search?: string; limit: number; before?: string },
): Promise<SweepSummary[]> {
  const names = { where: { networkId }, select: { id: true, name: true, ...WITH_NETWORK_NAME } };
  const found =
    search && idsFound(await db.sweep.findMany({ ...names, ...newestFirst(before) }), search, limit);
  const sweeps = await db.sweep.findMany({
    where: found ? { id: { in: found } } : { networkId },
    ...newestFirst(found ? undefined : before),
    include: WITH_NETWORK_NAME,
    omit: { decision: true },
    take: limit,
  });
  return sweeps.map((sweep) => ({ ...header(sweep), pointCount: sweep.pointCount, seconds: sweep.seconds }));
}

/**
 * The sweep as it is now, and again after each change until it ends. The first message is whole, so a client
 * that reconnects has missed nothing. So are the others, unless `linksOnce` is set.
 */
export async function* watchSweep(
  db: Database,
  sweep: SweepRow,
  linksOnce: boolean,
  signal?: AbortSignal,
): AsyncGenerator<SweepView> {
  const problem = await restoreProblem(db, sweep);
  let shown: string | undefined;
  let sent: Point[] = [];
  while (!signal?.aborted) {
    const started = performance.now();
    const update = (await revisionOf(db, sweep)) === shown ? undefined : await view(db, sweep, problem);
    const rest = Math.max(WATCH_INTERVAL_MS, WATCH_REST * (performance.now() - started));
    if (update) {
      yield { ...update, points: omitKnownLinks(update.points, sent) };
      shown = update.revision;
      if (linksOnce) sent = update.points;
    }
    if (!ACTIVE.includes(sweep.status)) return;
    await sleep(rest);
    sweep = await findSweep(db, sweep.id);
  }
}

/** The row is read before the events and written after them, so a finished sweep never lacks a point. */
async function view(db: Database, sweep: SweepRow, problem: Problem): Promise<SweepView> {
  const revision = await revisionOf(db, sweep);
  const result = await readResult(db, sweep, problem);
  const finished = ["complete", "partial", "infeasible"].includes(sweep.status);
  // Only the events can promise `complete`.
  const status = finished ? result.status : sweep.status;
  const notes = [...result.notes];
  if (sweep.failure !== null) notes.push(`The sweep failed: ${sweep.failure}`);
  if (status === "partial" && timeLeft(sweep) <= 0)
    notes.push(timeLimitNote((sweep.request as SweepRequest).timeLimit!));
  if (status === "partial" && workLeft(sweep) <= 0)
    notes.push(workLimitNote((sweep.request as SweepRequest).workLimit!));
  return { ...header(sweep), ...result, status, notes, decision: decisionOf(sweep), revision };
}

export function decisionOf({ decision }: Sweep): Decision | null {
  return decision === null ? null : (JSON.parse(decision) as Decision);
}

function header(sweep: Omit<SweepRow, "decision">): SweepHeader {
  return {
    id: sweep.id,
    name: sweep.name,
    parentId: sweep.parentId,
    networkId: sweep.networkId,
    networkName: sweep.network.name,
    request: withoutFiles(askedRequest(sweep.request)),
    edition: editionOf(sweep.request),
    status: sweep.status,
    createdAt: sweep.createdAt.toISOString(),
  };
}

/** A file can be megabytes, too much for every list and every live update. */
function withoutFiles(request: SweepRequest): SweepRequest {
  return mapFiles(request, ({ fileName }) => ({ fileName, content: "" }));
}
