import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { pipeline } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import { seededRandom } from "@/lib/model/random";
import { readNetwork } from "@/lib/formats/read";
import { openDatabase } from "@/server/db/database";
import { startEmbeddedPostgres } from "@/server/db/embedded/postgres";
import { saveNetwork } from "@/server/networks/store";
import { packagePath } from "@/server/package-path";
import { cancelSweep } from "@/server/sweeps/lifecycle";
import { openQueue } from "@/server/sweeps/queue";
import { getSweep } from "@/server/sweeps/read";
import { startSweep } from "@/server/sweeps/start";
import { workOnSweep } from "@/server/sweeps/work";
import { removeFolder, scratchFolder } from "@/test/support/folders";
import { startServer } from "@/test/support/server";
import { A_TO_C, figuresOf, gridFile, TRIANGLE, TRIANGLE_FRONT } from "@/test/support/sweeps";
import { startWorker } from "@/test/support/worker";

const GRID = { root: "0", terminals: "all", threads: 1 } as const;
const PATIENCE = { timeout: 90_000, interval: 50 };

let folder, postgres, url, db, queue, medium, endless, triangle, front;
const processes = [];

/** The embedded Postgres takes a new port at each start, so a relay gives it a lasting address. */
const relay = createServer((client) => {
  const server = connect(Number(new URL(postgres.url).port), "127.0.0.1").setNoDelay();
  pipeline(client.setNoDelay(), server, client, () => {});
});

beforeAll(async () => {
  folder = await scratchFolder();
  postgres = await startEmbeddedPostgres(folder);
  await once(relay.listen(0, "127.0.0.1"), "listening");
  url = Object.assign(new URL(postgres.url), { port: relay.address().port }).href;
  db = await openDatabase(url);
  queue = await openQueue(url, db);
  const save = async ({ fileName, content }) =>
    (await saveNetwork(db, readNetwork({ name: fileName, bytes: Buffer.from(content) }))).id;
  [medium, endless, triangle] = await Promise.all([gridFile(5), gridFile(20), TRIANGLE].map(save));

  const { id } = await startSweep(db, queue, medium, GRID);
  await workOnSweep(db, { id, run: 1 }, new AbortController().signal);
  front = figuresOf(await getSweep(db, id));
});
afterEach(async () => {
  release();
  await db.sweep.deleteMany();
  await Promise.all(processes.splice(0).map((each) => each.stop()));
});
afterAll(async () => {
  await queue?.close();
  await db?.$disconnect();
  await postgres?.stop();
  relay.close();
  await removeFolder(folder);
});

function kept(started) {
  processes.push(started);
  return started;
}
const worker = async (env = {}) => kept(await startWorker({ DATABASE_URL: url, ...env }));
const server = async (env = {}) =>
  kept(await startServer({ env: { DATABASE_URL: url, ...env }, args: ["--workers", "1"] }));
const start = async (network, request = GRID) => (await startSweep(db, queue, network, request)).id;
const row = (id) => db.sweep.findUniqueOrThrow({ where: { id } });
const until = (reached) => vi.waitFor(async () => expect(await reached()).toBeTruthy(), PATIENCE);

const PRELOAD = `--import "${packagePath("test/support/thread-fault.js")}"`;
const faultFile = () => join(folder, "fault");

/** The environment of a process whose solver threads meet this fault. */
function meeting(fault) {
  writeFileSync(faultFile(), fault);
  return { FAULT_FILE: faultFile(), NODE_OPTIONS: PRELOAD };
}
const release = () => rmSync(faultFile(), { force: true });

const lastEvent = async (sweepId) =>
  (await db.sweepEvent.aggregate({ where: { sweepId }, _max: { serial: true } }))._max.serial;

async function ended(id) {
  await until(async () => !["queued", "running"].includes((await row(id)).status));
  return getSweep(db, id);
}

async function expectSameFront(id) {
  const sweep = await ended(id);
  expect(sweep.status).toBe("complete");
  expect(front.length).toBeGreaterThan(10);
  expect(figuresOf(sweep)).toEqual(front);
  expect((await row(id)).pointCount).toBe(front.length);
}

test("kill -9 of a server, then of a worker, at seeded moments leaves the front the same", async () => {
  const random = seededRandom(6);
  const id = await start(medium);
  for (const launch of [server, worker]) {
    const before = await lastEvent(id);
    const victim = await launch(meeting("hold"));
    await until(async () => (await lastEvent(id)) !== before);
    await sleep(200 * random());
    await victim.stop("SIGKILL");
    expect((await row(id)).status).toBe("running");
  }
  await worker();
  await expectSameFront(id);
});

test("two workers go on after Postgres restarts", async () => {
  const env = meeting("hold");
  const workers = await Promise.all([worker(env), worker(env)]);
  const id = await start(medium);
  await until(async () => (await row(id)).pointCount > 0);
  expect((await row(id)).status).toBe("running");
  await postgres.stop();
  // The rest of the front is found with nowhere to store it.
  release();
  await sleep(500);
  postgres = await startEmbeddedPostgres(folder);
  await expectSameFront(id);
  expect(figuresOf(await ended(await start(triangle, A_TO_C)))).toEqual(TRIANGLE_FRONT);
  for (const each of workers) expect(await each.stop()).toBe(0);
});

test.each([
  ["abort", "unreachable"],
  ["heap", "more than its 200 MB"],
  ["buffers", "more than its 200 MB"],
])("a solver thread's fault (%s) leaves the front the same", async (fault, message) => {
  const { output } = await worker({ ...meeting(fault), TREEFRONT_MAX_MEMORY_MB: "200" });
  await expectSameFront(await start(medium));
  expect(output()).toContain(message);
});

test("a second worker takes a range, a short sweep gets past both, and cancelling frees them", async () => {
  await Promise.all([worker(), worker()]);
  const long = await start(endless);
  await until(async () => (await db.sweepShare.count({ where: { working: { isEmpty: false } } })) === 2);
  expect(figuresOf(await ended(await start(triangle, A_TO_C)))).toEqual(TRIANGLE_FRONT);
  expect(["queued", "running"]).toContain((await row(long)).status);
  await cancelSweep(db, long);
  await until(async () => (await db.sweepShare.count()) === 0);
});

test("a lone worker sets a long sweep aside for a short one, and ends it at the service's time limit", async () => {
  await worker({ TREEFRONT_MAX_SECONDS: "6" });
  const long = await start(endless);
  await until(async () => (await row(long)).status === "running");
  const short = await start(triangle, A_TO_C);
  const sweep = await ended(long);
  expect(sweep.status).toBe("partial");
  expect(sweep.notes).toContain("The service's limit of 6 s a sweep was reached.");
  expect((await row(long)).run).toBeGreaterThan(1);
  expect((await ended(short)).status).toBe("complete");
});

test("a worker says what is wrong with its settings", async () => {
  await expect(worker({ DATABASE_URL: "" })).rejects.toThrow(/exited with 2.*Set DATABASE_URL/s);
  await expect(worker({ TREEFRONT_MAX_SECONDS: "1h" })).rejects.toThrow(/exited with 2.*MAX_SECONDS must/s);
});
