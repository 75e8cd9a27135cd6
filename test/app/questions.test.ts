import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { expectAccessible } from "../support/axe";
import { open, server, sweepOf, withDashboard } from "./dashboard";
import { drawnShapes } from "./map";
import { button, chosenFigures, download } from "./visit";

/** The chain A, B, C, D, and a dear short cut from end to end. */
const LINKS = "id,from,to,cost,delay\nab,A,B,1,1\nbc,B,C,2,2\ncd,C,D,3,4\nad,A,D,20,1\n";

withDashboard();

const chainSweep = (request: object, file?: object) =>
  sweepOf({ fileName: "chain.csv", content: LINKS, ...file }, request);

const openSweep = async (request: object, file?: object) =>
  open(`/sweeps/${await chainSweep(request, file)}`);
const expectText = (page: Page, text: string) =>
  expect.poll(async () => (await page.getByRole("main").innerText()).replace(/\s+/g, " ")).toContain(text);
const drawnSites = async (page: Page, look: string) => (await drawnShapes(page, look)).length;

test("a diameter has no root, and its critical path runs between the farthest two terminals", async () => {
  const page = await openSweep({ measure: "diameter", terminals: ["B", "A", "C", "D"] });
  await expectText(page, "Delay between any two of 4 terminals");
  await expectText(page, "Critical path, 7: D → C → B → A.");
  await expectText(page, "B D 6 1 2");
  await expect.poll(() => drawnSites(page, "root")).toBe(0);
  await expectAccessible(page);
  await button(page, "Link failures").click();
  await button(page, "B – A").click();
  await expectText(page, "it cuts off 1 site from the rest: A.");
});

test("with two roots, delay counts from the farther, and a link between them cuts nobody off", async () => {
  const page = await openSweep({ root: ["A", "C"], terminals: ["B", "D"] });
  await expectText(page, "Roots A, C · 2 terminals");
  await expectText(page, "D A 7 0 3 B C 2 5 1");
  await expect.poll(() => drawnSites(page, "root")).toBe(2);
  await button(page, "Link failures").click();
  await expectText(page, "it cuts off 1 site from every root: D.");
  await button(page, "A – B").click();
  await expectText(page, "it parts C from A.");
  await expectAccessible(page);
});

test("a sweep that only the solver finds impossible says so", async () => {
  const page = await openSweep({ measure: "diameter", delay: "hops", terminals: "all", at: 2 });
  await expectText(page, "This set-up has no solution No tree is fast enough");
  await expectAccessible(page);
});

const EARNING = { nodes: { fileName: "sites.csv", content: "id,revenue\nA,1\nB,10\nC,5\nD,100\n" } };
/** Cost and revenue: (0, 1), (1, 11), (3, 16), then the faster (20, 101), (21, 111) and (23, 116). */
const BY_BUDGET = { root: "A", maximize: "revenue", sweep: "budget", at: 3 };
const expectChosen = (page: Page, figures: string[]) =>
  expect.poll(() => chosenFigures(page)).toEqual(figures);

test("revenue against cost is chosen, downloaded, pinned and reported by cost", async () => {
  const page = await openSweep(BY_BUDGET, EARNING);
  await page.getByLabel("Cost budget").fill("2");
  await expectChosen(page, ["1", "1", "11", "1"]);
  await expectText(page, "Serves 2 of 4 sites with revenue. At a cost budget of 3, the tree gains C.");
  await expectAccessible(page);
  await expect.poll(() => page.getByText("Today's tree").count()).toBe(0);

  await page.getByLabel("Revenue target").fill("12");
  await expectText(page, "the tree gains D and gives up B, C.");
  await page.getByLabel("Revenue target").blur();
  await page.keyboard.press("ArrowRight");
  await page.waitForURL(/\?design=1_20_101$/);
  await page.goto(page.url().replace(/\?.*/, "?cost=20"));
  await expectChosen(page, ["1", "20", "101", "1"]);
  expect((await download(page, "Download tree as CSV")).trim().split("\n").slice(1)).toEqual([
    expect.stringMatching(/^ad,/),
  ]);

  await button(page, "Pin as the decision").click();
  await page.getByLabel("Name", { exact: true }).fill("Short cut");
  await button(page, "Pin").click();
  await page.getByRole("link", { name: "Report", exact: true }).click();
  await page.waitForURL(/report$/);
  await expectText(page, "Worst delay 1 Cost 20 Revenue 101");
  await expectText(
    page,
    "Sites served, by revenue Site Revenue First served at cost D 100 20 A 1 0 Link failures",
  );
  await expectAccessible(page);
});

test("revenue fronts are compared by who earns most, and never with other axes", async () => {
  const ids = [
    await chainSweep({ ...BY_BUDGET, name: "Tight" }, EARNING),
    await chainSweep({ ...BY_BUDGET, at: 7, name: "Loose" }, EARNING),
    await chainSweep({ root: "A", maximize: "revenue", budget: 6, name: "Fixed" }, EARNING),
  ];
  const page = await open(`/compare?sweeps=${ids.join(",")}&budget=6`);
  await expectText(page, "It sets revenue against delay, but A: Tight sets revenue against cost.");
  await expectText(page, "6 to under 23 B: Loose");
  await expectText(page, "16 3 100 less");
  await expectAccessible(page);
  await expect(server.api.whatif.measure.mutate({ id: ids[0], tree: ["ab"] })).rejects.toThrow(
    "cannot be held",
  );
});

test("facilities show who is served where, and the three parts of the cost", async () => {
  const content = "facility,customer,cost\nA,,5\nC,,4\nA,x,1\nA,y,50\nC,y,2\nA,z,50\nC,z,3\n";
  const page = await openSweep({ root: "A", facilities: { fileName: "costs.csv", content } });
  await expectText(page, "3 customers at 2 open facilities. Links cost 3, opening 9 and assignment 6.");
  await expectText(page, "C 2 y, z A 1 x");
  await expectAccessible(page);
});
