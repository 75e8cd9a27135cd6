import { expect, onTestFinished, test } from "vitest";
import { startDatabase } from "../support/database";
import { startServer } from "../support/server";
import { A_TO_C, gridFile, sweepWhen, TRIANGLE } from "../support/sweeps";
import { browser, open, pauseWorkers, server, withDashboard } from "./dashboard";
import { button, chartPoints, statusIs, tableRows, visit } from "./visit";

withDashboard();

async function start(file: typeof TRIANGLE, request: object, { api } = server) {
  const network = await api.network.import.mutate(file);
  return (await api.sweep.start.mutate({ networkId: network.id, threads: 1, ...request })).id;
}

test("a sweep shows its trees while it runs, and can be stopped and resumed", async () => {
  const endless = await start(gridFile(16), { root: "0", terminals: "all" });
  await sweepWhen(server, endless, ({ status }) => status === "running");

  const page = await open(`/sweeps/${endless}`);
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
  await pauseWorkers();
  const id = await start(TRIANGLE, A_TO_C);
  const pages = [];
  for (let tab = 0; tab < 8; tab++) {
    pages.push(await open(`/sweeps/${id}`));
    await pages[tab].getByText("Waiting for a free solver").waitFor();
  }
  await server.api.sweep.cancel.mutate({ id });
  for (const page of pages) await statusIs(page, "Stopped");
  expect((await server.api.sweep.get.query({ id })).status).toBe("cancelled");
});

test("a page that loses the server says so, and catches up when it is back", async () => {
  const { url, stop } = await startDatabase();
  const serve = (...args: string[]) => startServer({ args, env: { DATABASE_URL: url } });
  let own = await serve("--workers", "0");
  onTestFinished(() => own.stop().then(stop));
  const page = await visit(
    browser,
    `${own.url}/sweeps/${await start(TRIANGLE, A_TO_C, own)}`,
    /net::ERR_|status of 503/,
  );
  await page.getByText("Waiting for a free solver").waitFor();

  await own.stop();
  const warning = page.getByText("The connection to the server is lost");
  await warning.waitFor();

  own = await serve("--port", new URL(own.url).port);
  await statusIs(page, "Complete");
  await expect.poll(() => chartPoints(page).count()).toBe(3);
  await expect.poll(() => warning.count()).toBe(0);
});
