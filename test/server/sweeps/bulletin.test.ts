import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { saveNetwork } from "@/server/networks/store";
import { readUpload } from "@/server/networks/upload";
import { announce, Bulletin } from "@/server/sweeps/bulletin";
import { cancelSweep, resumeSweep } from "@/server/sweeps/lifecycle";
import { startSweep } from "@/server/sweeps/start";
import { startDatabase } from "../../support/database";
import { A_TO_C, TRIANGLE } from "../../support/sweeps";

let database;
let networkId;
const queue = { add: async () => {} };
const start = () => startSweep(database.db, queue, networkId, A_TO_C);

beforeAll(async () => {
  database = await startDatabase();
  networkId = (await saveNetwork(database.db, readUpload(TRIANGLE))).id;
});
afterAll(() => database?.stop());

test("a job hears of its sweep's changes but not of its own, also after its connection was cut", async () => {
  const { db, url } = database;
  const { id } = await start();
  const bulletin = new Bulletin(url);
  onTestFinished(() => bulletin.close());
  const heard = [];
  for (const part of [0, 1]) bulletin.follow(id, part, () => heard.push(part));
  const listeners = async () =>
    (
      await db.$queryRaw`SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'LISTEN%' AND state = 'idle'`
    ).map(({ pid }) => pid);
  await expect.poll(listeners).toHaveLength(1);
  await announce(db, "another");
  await announce(db, id, 0);
  await expect.poll(() => heard).toEqual([1]);

  const [pid] = await listeners();
  await db.$queryRaw`SELECT pg_terminate_backend(${pid}::int)`;
  await expect.poll(async () => (await listeners()).filter((other) => other !== pid)).toHaveLength(1);
  await cancelSweep(db, id);
  await expect.poll(() => heard).toEqual([1, 0, 1]);
});

test("requests that come together do not pass the queue's limit", async () => {
  const { db } = database;
  const stopped = await Promise.all([start(), start(), start()]);
  await db.sweep.updateMany({ data: { status: "cancelled" } });
  vi.stubEnv("TREEFRONT_MAX_QUEUED", "2");
  onTestFinished(() => void vi.unstubAllEnvs());
  const outcomes = await Promise.allSettled([
    ...stopped.map(({ id }) => resumeSweep(db, queue, id)),
    ...Array.from({ length: 8 }, start),
  ]);
  expect(outcomes.filter(({ reason }) => /queue is full/.test(reason?.message))).toHaveLength(9);
  expect(await db.sweep.count({ where: { status: "queued" } })).toBe(2);
});
