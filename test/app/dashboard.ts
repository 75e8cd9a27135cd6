import type { Browser } from "playwright-core";
import { afterAll, beforeAll } from "vitest";
import { launchBrowser } from "../support/browser";
import { startServer, type TestServer } from "../support/server";
import { endedSweep } from "../support/sweeps";
import { visit } from "./visit";

type NetworkFile = Parameters<TestServer["api"]["network"]["import"]["mutate"]>[0];

export let server: TestServer;
let browser: Browser;

/** Gives the tests of the calling file a server and a browser of their own. */
export function withDashboard() {
  beforeAll(async () => {
    [server, browser] = await Promise.all([startServer(), launchBrowser()]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.stop();
  });
}

/** Visits a path of the server, or a whole address. */
export const open = (path: string, allowed?: RegExp) =>
  visit(browser, new URL(path, server.url).href, allowed);

/** Imports the file and sweeps it to the end. Resolves to the sweep's id. */
export async function sweepOf(file: NetworkFile, request: object) {
  const network = await server.api.network.import.mutate(file);
  const { id } = await server.api.sweep.start.mutate({ networkId: network.id, ...request });
  await endedSweep(server, id);
  return id;
}
