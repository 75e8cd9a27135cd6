import { once } from "node:events";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { readNetwork } from "@/lib/formats/read";
import type { SweepEvent } from "@/lib/front/events";
import type { Database } from "@/server/db/database";
import { saveNetwork } from "@/server/networks/store";
import { runSweep } from "@/server/solver/run-sweep";
import { eventStore } from "@/server/sweeps/events";
import { Journal } from "@/server/sweeps/journal";
import { cancelSweep, resumeSweep } from "@/server/sweeps/lifecycle";
import { startSweep } from "@/server/sweeps/start";
import { openQueue, startWorkers } from "@/server/sweeps/queue";
import { getSweep } from "@/server/sweeps/read";
import { withRetries } from "@/server/sweeps/retry";
import { failSweep, workOnSweep } from "@/server/sweeps/work";
import { startDatabase, type TestDatabase } from "@/test/support/database";
import { A_TO_C, figuresOf, TRIANGLE, TRIANGLE_FRONT } from "@/test/support/sweeps";

let database: TestDatabase;
let db: Database;
let networkId: string;

const network = readNetwork({ name: TRIANGLE.fileName, bytes: Buffer.from(TRIANGLE.content) });
const storeOf = (id) => eventStore(db, id, { network });

beforeAll(async () => {
  database = await startDatabase();
  db = database.db;
  networkId = (await saveNetwork(db, network)).id;
});
afterAll(() => database?.stop());

/** These tests play the worker themselves, so jobs go nowhere. */
const noQueue = { add: async () => {}, close: async () => {} };
const never = new AbortController().signal;
const newJob = async () => ({
  ...(await startSweep(db, noQueue, networkId, { ...A_TO_C, threads: 1 })),
  run: 1,
});
const CHEAPEST: SweepEvent = { type: "design", delay: 3, cost: 2, links: [0, 1] };

test("whichever event the solver dies after, the sweep fails, and resumes to the same front", async () => {
  const events: SweepEvent[] = [];
  await workOnSweep(db, await newJob(), never, (run) =>
    runSweep({ ...run, onEvent: (event) => events.push(event) }),
  );
  expect(events.length).toBeGreaterThan(3);

  for (let count = 0; count <= events.length; count++) {
    const job = await newJob();
    await workOnSweep(db, job, never, async ({ onEvent }) => {
      events.slice(0, count).forEach(onEvent);
      throw new Error("out of memory");
    }).catch((error) => failSweep(db, job, error));
    const failed = await getSweep(db, job.id);
    expect(failed.status).toBe("failed");
    expect(failed.notes).toContain("The sweep failed: out of memory");
    expect(failed.points.length > 0).toBe(events.slice(0, count).some(({ type }) => type === "design"));

    await resumeSweep(db, noQueue, job.id);
    await workOnSweep(db, { id: job.id, run: 2 }, never);
    const resumed = await getSweep(db, job.id);
    expect(resumed.status).toBe("complete");
    expect(figuresOf(resumed)).toEqual(TRIANGLE_FRONT);
    expect(resumed.notes.join()).not.toContain("failed");
  }
});

test("a wrong tree is not stored, nor is anything after it", async () => {
  const job = await newJob();
  const working = workOnSweep(db, job, never, async ({ onEvent }) => {
    onEvent(CHEAPEST);
    onEvent({ type: "design", delay: 1, cost: 1, links: [0] });
    onEvent({ type: "bound", delay: 3, cost: 1 });
  });
  await expect(working).rejects.toThrow(/wrong tree/);
  expect(await db.sweepEvent.count({ where: { sweepId: job.id } })).toBe(1);
});

test("an event stored twice is there once, and the next run is told of it", async () => {
  const job = await newJob();
  await storeOf(job.id).add([CHEAPEST, CHEAPEST]);
  await storeOf(job.id).add([CHEAPEST]);
  expect(await db.sweepEvent.count({ where: { sweepId: job.id } })).toBe(1);

  const solve = vi.fn(async () => {});
  await workOnSweep(db, job, never, solve);
  expect(solve).toHaveBeenCalledWith(expect.objectContaining({ known: [CHEAPEST] }));
  expect((await getSweep(db, job.id)).status).toBe("partial");
});

test("a run that is cancelled and at once resumed stops, and leaves the status to the new run", async () => {
  const job = await newJob();
  const working = workOnSweep(db, job, never, async ({ onEvent, signal }) => {
    onEvent(CHEAPEST);
    await once(signal, "abort");
  });
  await vi.waitFor(async () => expect((await getSweep(db, job.id)).points).toHaveLength(1), 30_000);
  await cancelSweep(db, job.id);
  await resumeSweep(db, noQueue, job.id);
  await working;
  await failSweep(db, job, new Error("late"));
  expect((await getSweep(db, job.id)).status).toBe("queued");
});

test("the queue picks up sweeps whose jobs were lost, and a job that throws fails its sweep", async () => {
  const lost = await newJob();
  const broken = await db.sweep.create({ data: { networkId, request: { ...A_TO_C, root: "Atlantis" } } });
  const queue = await openQueue(database.url, db);
  const workers = await startWorkers(database.url, db, 1, queue);
  try {
    await vi.waitFor(async () => {
      expect((await getSweep(db, lost.id)).status).toBe("complete");
      expect(await db.sweep.findUnique({ where: { id: broken.id } })).toMatchObject({
        status: "failed",
        failure: expect.stringContaining("Atlantis"),
      });
    }, 60_000);
  } finally {
    await workers.close();
    await queue.close();
  }
});

test("superseded events leave the database, and all that is known stays", async () => {
  const { id } = await newJob();
  const journal = await Journal.open(storeOf(id));
  for (let cost = 1; cost <= 50; cost++) {
    journal.add({ type: "design", delay: 9, cost: 200 - cost, links: [] });
    journal.add({ type: "design", delay: 100 - cost, cost: 100, links: [] });
    journal.add({ type: "bound", delay: 9, cost: 60 + cost });
    journal.add({ type: "bound", delay: 20 + cost, cost: 60 });
    if (cost % 10 === 0) await journal.save();
  }
  expect(await db.sweepEvent.count({ where: { sweepId: id } })).toBe(4);
  expect((await Journal.open(storeOf(id))).ledger.facts()).toEqual(journal.ledger.facts());
});

const retried = (job, solve, onFault = () => {}) =>
  withRetries(db, job.id, never, () => workOnSweep(db, job, never, solve), onFault);

test("a solver that fails at its n-th event is run again, to the same front, for every n", async () => {
  for (let n = 1, failed = true; failed; n++) {
    failed = false;
    const job = await newJob();
    let calls = 0;
    await retried(job, async (run) => {
      const onEvent = (event) => (++calls < n || failed) && run.onEvent(event);
      await runSweep({ ...run, threads: 1, onEvent });
      if (failed || calls < n) return;
      failed = true;
      throw new Error("aborted");
    });
    const sweep = await getSweep(db, job.id);
    expect(sweep.status).toBe("complete");
    expect(figuresOf(sweep)).toEqual(TRIANGLE_FRONT);
    if (n <= 3) expect(failed).toBe(true);
  }
});

test("a job that keeps failing is given up after three tries, and keeps its points", async () => {
  const job = await newJob();
  const solve = vi.fn(async ({ onEvent }) => {
    onEvent(CHEAPEST);
    throw new Error("aborted");
  });
  await retried(job, solve).catch((error) => failSweep(db, job, error));
  expect(solve).toHaveBeenCalledTimes(3);
  const sweep = await getSweep(db, job.id);
  expect(sweep).toMatchObject({ status: "failed", points: [{ delay: 0.3, cost: 2 }] });
  expect(sweep.notes).toContain("The sweep failed: aborted");
});

test("a journal learns once of what another has stored", async () => {
  const { id } = await newJob();
  const [ours, theirs] = [await Journal.open(storeOf(id)), await Journal.open(storeOf(id))];
  theirs.add(CHEAPEST);
  await theirs.save();
  expect(await ours.catchUp()).toEqual([CHEAPEST]);
  expect(await ours.catchUp()).toEqual([]);
  expect(await theirs.catchUp()).toEqual([]);
});

test("a full queue refuses to start or resume a sweep until one leaves it", async () => {
  const cancelled = await newJob();
  await cancelSweep(db, cancelled.id);
  const last = await newJob();
  vi.stubEnv("TREEFRONT_MAX_QUEUED", String(await db.sweep.count({ where: { status: "queued" } })));
  try {
    await expect(newJob()).rejects.toThrow(/queue is full/);
    await expect(resumeSweep(db, noQueue, cancelled.id)).rejects.toThrow(/queue is full/);
    await cancelSweep(db, last.id);
    await newJob();
  } finally {
    vi.unstubAllEnvs();
  }
});

test("a sweep stops at its gap, and goes on to the end when it is resumed", async () => {
  const job = await newJob();
  await db.sweep.update({ where: { id: job.id }, data: { request: { ...A_TO_C, gap: 100 } } });
  await workOnSweep(db, job, never, async ({ onEvent, signal }) => {
    onEvent(CHEAPEST);
    await once(signal, "abort");
  });
  expect((await getSweep(db, job.id)).status).toBe("partial");
  await resumeSweep(db, noQueue, job.id);
  await workOnSweep(db, { ...job, run: job.run + 1 }, never);
  expect(figuresOf(await getSweep(db, job.id))).toEqual(TRIANGLE_FRONT);
});

test("a sweep that is shut down during the search for its rival takes that up again", async () => {
  const content = "id,from,to,cost,delay\nnear,R,A,100,1\nfar,R,A,110,2";
  const twins = await saveNetwork(db, readNetwork({ name: "twins.csv", bytes: Buffer.from(content) }));
  const { id } = await startSweep(db, noQueue, twins.id, { at: 2, priceSwing: 20, threads: 1 });
  const shutdown = new AbortController();
  let runs = 0;
  await workOnSweep(db, { id, run: 1 }, shutdown.signal, async (run) =>
    runs++ === 0 ? runSweep(run) : shutdown.abort(),
  );
  expect(await getSweep(db, id)).toMatchObject({
    status: "queued",
    points: [{ regret: { amount: 0, upperBound: 40 } }],
  });
  await workOnSweep(db, { id, run: 2 }, never);
  expect(await getSweep(db, id)).toMatchObject({
    status: "complete",
    points: [{ cost: 100, regret: { amount: 32, upperBound: 32, links: [{ id: "far" }] } }],
  });
});
