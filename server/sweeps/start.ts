import { isDeepStrictEqual } from "node:util";
import { poseProblem } from "@/lib/formats/pose";
import type { SweepEvent } from "@/lib/front/events";
import type { Answer } from "@/lib/front/result";
import { InputError } from "@/lib/model/errors";
import type { Network } from "@/lib/model/network";
import { flagOf } from "@/lib/model/options/option";
import { countOf, quote } from "@/lib/model/wording";
import { mapFiles, type SweepRequest } from "@/lib/options/request";
import type { Problem } from "@/lib/questions/kind";
import { countEdits, NO_EDITS, type Edits } from "@/lib/whatif/edits";
import { seedsFrom } from "@/lib/whatif/seeds";
import { makeVersion } from "@/lib/whatif/version";
import type { Database, Tables } from "@/server/db/database";
import { findNetwork, saveNetwork } from "@/server/networks/store";
import { eventStore } from "./events";
import { withRoomInQueue } from "./limits";
import type { SweepQueue } from "./queue";
import { findSweep, getSweep } from "./read";
import { toStored } from "./stored-request";

interface StartOptions {
  /** The sweep that this one copies, whose trees seed it. */
  parentId?: string;
  /** With any of these the sweep runs on a new version of the network. */
  edits?: Edits;
}

export async function startSweep(
  db: Database,
  queue: Pick<SweepQueue, "add">,
  networkId: string,
  request: SweepRequest,
  { name, ...shared }: StartOptions & { name?: string } = {},
): Promise<{ id: string }> {
  if (shared.parentId !== undefined) await findSweep(db, shared.parentId);
  const { ids } = await startSweeps(db, queue, networkId, [{ ...request, name }], shared);
  return { id: ids[0]! };
}

/** Starts all of these sweeps, or none. */
export async function startSweeps(
  db: Database,
  queue: Pick<SweepQueue, "add">,
  networkId: string,
  sweeps: (SweepRequest & { name?: string })[],
  { parentId, edits = NO_EDITS }: StartOptions = {},
): Promise<{ ids: string[] }> {
  const stored = await findNetwork(db, networkId);
  const parent = await findParent(db, parentId);
  const plans = sweeps.map(({ name, ...asked }, at) => {
    try {
      const original = { network: stored, request: withFilesOf(parent, parentId, asked) };
      const { network, request } = countEdits(edits) > 0 ? makeVersion(original, edits) : original;
      // Posed here as well as in the worker, so that the caller hears of a mistake before anything is stored.
      return { name, network, request, problem: poseProblem(network, request) };
    } catch (error) {
      if (error instanceof InputError && sweeps.length > 1)
        error.message = `Sweep ${name ? quote(name) : at + 1}: ${error.message}`;
      throw error;
    }
  });

  async function save(tables: Tables): Promise<{ id: string; run: number }[]> {
    const saved = [];
    // Sweeps whose edits come to the same share one version.
    const networks: { id: string; network: Network }[] = [{ id: networkId, network: stored }];
    for (const { name, network, request, problem } of plans) {
      let home = networks.find((known) => isDeepStrictEqual(known.network, network));
      if (!home) {
        const version = { ...network, name: await versionName(tables, network.name) };
        networks.push(
          (home = { id: (await saveNetwork(tables, version, { parentId: networkId })).id, network }),
        );
      }
      const sweep = await tables.sweep.create({
        data: { networkId: home.id, request: toStored(request), name, parentId: parent?.id },
      });
      const events = parentId === undefined ? [] : headStart(problem, parent);
      if (events.length > 0) await eventStore(tables, sweep.id, problem).add(events);
      saved.push(sweep);
    }
    return saved;
  }
  const saved = await withRoomInQueue(db, save, plans.length);
  for (const { id, run } of saved) await queue.add({ id, run });
  return { ids: saved.map(({ id }) => id) };
}

interface Parent {
  id: string;
  request: SweepRequest;
  points: Answer[];
}

/** A copy needs nothing of a sweep that is deleted but its files. */
async function findParent(db: Database, id: string | undefined): Promise<Parent | undefined> {
  const row = id && (await db.sweep.findUnique({ where: { id }, select: { request: true } }));
  return row
    ? { id, request: row.request as SweepRequest, points: (await getSweep(db, id)).points }
    : undefined;
}

/** A stored request is shown without its files, so a copy names each and leaves its content empty. */
function withFilesOf(
  parent: Parent | undefined,
  parentId: string | undefined,
  asked: SweepRequest,
): SweepRequest {
  return mapFiles(asked, (file, key) => {
    if (file.content !== "" || parentId === undefined) return file;
    if (parent) return parent.request[key] ?? file;
    throw new InputError(
      `${quote(file.fileName)} was deleted with the sweep that this one copies. Give it again with ${flagOf(key)}.`,
    );
  });
}

function headStart(problem: Problem, parent: Parent | undefined): SweepEvent[] {
  if (!parent)
    return [
      { type: "note", text: "The sweep that this one copies no longer exists, so it gave no head start." },
    ];
  const seeds = problem.plan.reuse.solutions ? seedsFrom(problem, parent.points) : [];
  const text = `The sweep started from ${countOf(seeds.length, "tree")} of the sweep that it copies, checked anew.`;
  return seeds.length > 0 ? [...seeds, { type: "note", text }] : [];
}

async function versionName(db: Tables, name: string): Promise<string> {
  const stem = name.replace(/ \(version \d+\)$/, "");
  for (let number = 2; ; number++) {
    const free = `${stem} (version ${number})`;
    if ((await db.network.count({ where: { name: free } })) === 0) return free;
  }
}
