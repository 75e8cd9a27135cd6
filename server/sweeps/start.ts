import { countOf } from "@/lib/network/wording";
import { poseProblem } from "@/lib/problems/pose";
import type { SweepRequest } from "@/lib/problems/request";
import { countEdits, NO_EDITS, type Edits } from "@/lib/whatif/edits";
import { seedsFrom } from "@/lib/whatif/seeds";
import { makeVersion } from "@/lib/whatif/version";
import type { Database } from "@/server/db/database";
import { findNetwork, saveNetwork } from "@/server/networks/store";
import { storeEvents } from "./events";
import { requireRoomInQueue } from "./limits";
import type { SweepQueue } from "./queue";
import { getSweep } from "./read";

interface StartOptions {
  name?: string;
  /** The sweep that this one copies, whose trees seed it. */
  parentId?: string;
  /** With any of these the sweep runs on a new version of the network. */
  edits?: Edits;
}

export async function startSweep(
  db: Database,
  queue: SweepQueue,
  networkId: string,
  asked: SweepRequest,
  { name, parentId, edits = NO_EDITS }: StartOptions = {},
): Promise<{ id: string }> {
  await requireRoomInQueue(db);
  const stored = await findNetwork(db, networkId);
  const original = { network: stored, request: asked };
  const edited = countEdits(edits) > 0;
  const { network, request } = edited ? makeVersion(original, edits) : original;
  // Posed here as well as in the worker, so that the caller hears of a mistake before anything is stored.
  const problem = poseProblem(network, request);
  const parent = parentId === undefined ? undefined : await getSweep(db, parentId);
  const seeds = parent && problem.plan.reuse.solutions ? seedsFrom(problem, parent.points) : [];

  if (edited) {
    const version = { ...network, name: await versionName(db, network.name) };
    networkId = (await saveNetwork(db, version, { parentId: networkId })).id;
  }
  const { id, run } = await db.sweep.create({ data: { networkId, request, name, parentId } });
  if (seeds.length > 0) {
    const text = `The sweep started from ${countOf(seeds.length, "tree")} of the sweep that it copies, checked anew.`;
    await storeEvents(db, id, [...seeds, { type: "note", text }]);
  }
  await queue.add({ id, run });
  return { id };
}

async function versionName(db: Database, name: string): Promise<string> {
  const stem = name.replace(/ \(version \d+\)$/, "");
  for (let number = 2; ; number++) {
    const free = `${stem} (version ${number})`;
    if ((await db.network.count({ where: { name: free } })) === 0) return free;
  }
}
