import type { Browser } from "playwright-core";
import { afterAll, onTestFinished, test } from "vitest";
import { QUEUE_NAME } from "@/server/sweeps/queue";
import { openBackend } from "@/server/sweeps/queue-backend";
import { launchBrowser } from "../support/browser";
import { startDatabase, type TestDatabase } from "../support/database";
import { startServer, type TestServer } from "../support/server";
import { endedSweep } from "../support/sweeps";
import { Tabs } from "./tabs";
import { profileOf, watch } from "./visit";

type NetworkFile = Parameters<TestServer["api"]["network"]["import"]["mutate"]>[0];

export let server: TestServer;
export let database: TestDatabase;
export let browser: Browser;
let tabs: Tabs;

const shared = test.extend(
  "dashboard",
  { scope: "worker" },
  // eslint-disable-next-line no-empty-pattern -- Vitest reads from it which fixtures this one needs.
  async ({}, { onCleanup }) => {
    const [database, browser] = await Promise.all([startDatabase(), launchBrowser()]);
    const server = await startServer({ args: ["--workers", "1"], env: { DATABASE_URL: database.url } });
    onCleanup(async () => {
      await Promise.all([browser.close(), server.stop()]);
      await database.stop();
    });
    return {
      database,
      browser,
      server,
      tabs: new Tabs(await profileOf(browser), `${server.url}/api/health`),
    };
  },
);

/** Gives the calling file a browser, and a server with no networks. The files of one process take turns with them. */
export function withDashboard() {
  shared.beforeAll(({ dashboard }) => void ({ server, database, browser, tabs } = dashboard));
  afterAll(() => database?.db.network.deleteMany());
}

/** Visits a path of the server, or a whole address. */
export async function open(path: string, allowed?: RegExp) {
  const page = await tabs.take();
  onTestFinished(() => tabs.giveBack(page));
  return watch(page, new URL(path, server.url).href, allowed);
}

/** Imports the file and sweeps it to the end. Resolves to the sweep's id. */
export async function sweepOf(file: NetworkFile, request: object) {
  const network = await server.api.network.import.mutate(file);
  const { id } = await server.api.sweep.start.mutate({ networkId: network.id, ...request });
  await endedSweep(server, id);
  return id;
}

/** Until the test ends, no worker takes up a sweep. */
export async function pauseWorkers() {
  const { Queue, pool } = await openBackend(database.url);
  const queue = new Queue(QUEUE_NAME, { connection: pool });
  await queue.pause();
  onTestFinished(async () => {
    await queue.resume();
    await queue.close();
    await pool.end();
  });
}
