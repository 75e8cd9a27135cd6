import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../support/browser";
import { startDatabase, type TestDatabase } from "../support/database";
import { startServer, type TestServer } from "../support/server";
import { A_TO_C, gridFile, sweepWhen, TRIANGLE } from "../support/sweeps";
import { button, chartPoints, statusIs, tableRows, visit } from "./visit";

let database: TestDatabase;
let server: TestServer;
let browser: Browser;

const serve = (...args: string[]) => startServer({ args, env: { DATABASE_URL: database.url } });

beforeAll(async () => {
  database = await startDatabase();
  [server, browser] = await Promise.all([serve("--workers", "1"), launchBrowser()]);
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
  await database?.stop();
});

async function start(file: typeof TRIANGLE, request: object) {
  const network = await server.api.network.import.mutate(file);
  return (await server.api.sweep.start.mutate({ networkId: network.id, ...request })).id;
}

test("a sweep shows its trees while it runs, and can be stopped and resumed", async () => {
  const endless = await start(gridFile(16), { root: "0", terminals: "all" });
  await sweepWhen(server, endless, ({ status }) => status === "running");

  const page = await visit(browser, `${server.url}/sweeps/${endless}`);
  await chartPoints(page).first().waitFor();
  await statusIs(page, "Running");
  await sweepWhen(server, endless, ({ gap }) => gap < 1);
  await button(page, "Stop").click();
  await statusIs(page, "Stopped");
  await page.getByText(/^Within [\d.]+% of the best possible$/).waitFor();
  await page.locator("[data-layer=band] polygon").waitFor();
  // Each tree's links came once, some updates ago. A spanning tree of the grid has 255.
  await expect
    .poll(async () => new Set((await tableRows(page)).map((row) => row[4])))
    .toEqual(new Set(["255"]));

  await button(page, "Resume").click();
  await statusIs(page, "Running");
  await server.api.sweep.cancel.mutate({ id: endless });
  await statusIs(page, "Stopped");
});

test("more tabs than a browser has connections all load, and all follow the sweep", async () => {
  await server.stop();
  server = await serve("--workers", "0");
  const id = await start(TRIANGLE, A_TO_C);
  const profile = await browser.newContext();
  onTestFinished(() => profile.close());
  for (let tab = 0; tab < 8; tab++) {
    const page = await profile.newPage();
    await page.goto(`${server.url}/sweeps/${id}`);
    await page.getByText("Waiting for a free solver").waitFor();
  }
  await server.api.sweep.cancel.mutate({ id });
  for (const page of profile.pages()) await statusIs(page, "Stopped");
  expect((await server.api.sweep.get.query({ id })).status).toBe("cancelled");
});

test("a page that loses the server says so, and catches up when it is back", async () => {
  await server.stop();
  server = await serve("--workers", "0");
  const page = await visit(
    browser,
    `${server.url}/sweeps/${await start(TRIANGLE, A_TO_C)}`,
    /net::ERR_|status of 503/,
  );
  await page.getByText("Waiting for a free solver").waitFor();

  await server.stop();
  const warning = page.getByText("The connection to the server is lost");
  await warning.waitFor();

  server = await serve("--port", new URL(server.url).port);
  await statusIs(page, "Complete");
  await expect.poll(() => chartPoints(page).count()).toBe(3);
  await expect.poll(() => warning.count()).toBe(0);
});
