import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { expectAccessible } from "../support/axe";
import { launchBrowser } from "../support/browser";
import { startServer, type TestServer } from "../support/server";
import { endedSweep } from "../support/sweeps";
import { button, PATIENCE, visit } from "./visit";

/** The chain A, B, C, D, and a dear short cut from end to end. */
const LINKS = "id,from,to,cost,delay\nab,A,B,1,1\nbc,B,C,2,2\ncd,C,D,3,4\nad,A,D,20,1\n";

let server: TestServer;
let browser: Browser;

beforeAll(async () => {
  [server, browser] = await Promise.all([startServer(), launchBrowser()]);
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
});

async function sweepOf(request: object, file: object = {}) {
  const network = await server.api.network.import.mutate({ fileName: "chain.csv", content: LINKS, ...file });
  const { id } = await server.api.sweep.start.mutate({ networkId: network.id, ...request });
  await endedSweep(server, id);
  return id;
}

const open = async (request: object, file?: object) =>
  visit(browser, `${server.url}/sweeps/${await sweepOf(request, file)}`);
const expectText = (page: Page, text: string) =>
  expect
    .poll(async () => (await page.getByRole("main").innerText()).replace(/\s+/g, " "), PATIENCE)
    .toContain(text);
const drawnSites = async (page: Page, layer: string) =>
  (await page.locator(`[role=img] [data-layer=${layer}] path`).first().getAttribute("d"))!.split("M").length -
  1;

test("a diameter has no root, and its critical path runs between the farthest two terminals", async () => {
  const page = await open({ measure: "diameter", terminals: ["B", "A", "C", "D"] });
  await expectText(page, "Delay between any two of 4 terminals");
  await expectText(page, "Critical path, 7: D → C → B → A.");
  await expectText(page, "B D 6 1 2");
  expect(await drawnSites(page, "root")).toBe(0);
  await expectAccessible(page);
  await button(page, "Link failures").click();
  await button(page, "B – A").click();
  await expectText(page, "it cuts off 1 site from the rest: A.");
});

test("with two roots, delay counts from the farther, and a link between them cuts nobody off", async () => {
  const page = await open({ root: ["A", "C"], terminals: ["B", "D"] });
  await expectText(page, "Roots A, C · 2 terminals");
  await expectText(page, "D A 7 0 3 B C 2 5 1");
  expect(await drawnSites(page, "root")).toBe(2);
  await button(page, "Link failures").click();
  await expectText(page, "it cuts off 1 site from every root: D.");
  await button(page, "A – B").click();
  await expectText(page, "it parts C from A.");
  await expectAccessible(page);
});

test("a sweep that only the solver finds impossible says so", async () => {
  const page = await open({ measure: "diameter", delay: "hops", terminals: "all", at: 2 });
  await expectText(page, "This set-up has no solution No tree is fast enough");
  await expectAccessible(page);
});
