import { boundsOf, drawnColours, drawnShapes, paintedColours } from "./map";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { expectAccessible } from "../support/axe";
import { A_TO_C, TRIANGLE } from "../support/sweeps";
import { open, server, sweepOf, withDashboard } from "./dashboard";
import { button } from "./visit";

/** The triangle with a dearer way by B and a cheaper direct link: 4 for 0.2, and 3 for 0.3. */
const REPRICED = {
  fileName: "repriced.csv",
  content: "id,from,to,cost,delay\nab,A,B,2,0.1\nbc,B,C,1,0.2\nac,A,C,4,0.2\nfast,A,C,9,0.1\n",
};

withDashboard();

const named = (name: string, file: typeof TRIANGLE, request: object = {}) =>
  sweepOf(file, { ...A_TO_C, name, ...request });

const card = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
const rows = async (page: Page, name: string) =>
  (await card(page, name).locator("tbody tr").allInnerTexts()).map((row) => row.replace(/\s+/g, " ").trim());

test("a planner ticks two sweeps, sees who wins where, and sends the view to a colleague", async () => {
  await named("Today", TRIANGLE);
  await named("Offer", REPRICED);
  const page = await open("/sweeps");
  await page.getByLabel("Compare Today").check();
  await page.getByLabel("Compare Offer").check();
  await expectAccessible(page);
  await page.getByRole("link", { name: "Compare 2 sweeps" }).click();
  await expect
    .poll(() => rows(page, "Who wins where"))
    .toEqual(["0.1 to under 0.2 A B tie", "0.2 to under 0.3 B: Offer", "0.3 and above A: Today"]);
  await page.getByLabel("Delay budget").pressSequentially("0.25");
  await page.waitForURL(/budget=0.25/);

  const colleague = await open(page.url());
  await colleague.getByText("Both trees have the same 1 link.").waitFor();
  // Up to delay 0.32 and cost 9.7, A beats 0.1 × 0.7 + 0.1 × 4.7 + 0.02 × 7.7.
  await expect
    .poll(() => rows(colleague, "At one budget"))
    .toEqual([
      expect.stringMatching(/^A: Today .* 5 0.2 \+25.0% 40.97% 0.694 /),
      expect.stringMatching(/^B: Offer .* 4 0.2 Cheapest 45.69% 0.774 /),
    ]);
  await expectAccessible(colleague);
});

test("two trees' difference is drawn, and runs show their stored solves", async () => {
  const ids = [
    await named("Open", TRIANGLE, { method: "path-cut" }),
    await named("Closed", TRIANGLE, { method: "layered", direction: "low-to-high", forbid: ["ab"] }),
  ];
  const page = await open(`/compare?sweeps=${ids}`);
  await page.getByText("0 links in both · 2 only in A · 1 only in B").waitFor();
  await expect.poll(() => drawnShapes(page, "removed")).toHaveLength(2);
  await expect.poll(() => drawnShapes(page, "added")).toHaveLength(1);
  const onChart = await page
    .getByRole("region", { name: "Fronts" })
    .locator("figcaption svg > path:first-child")
    .evaluateAll((lines) =>
      lines.map((line) => getComputedStyle(line).getPropertyValue(line.getAttribute("stroke").slice(4, -1))),
    );
  await expect
    .poll(async () => [...(await drawnColours(page, "removed")), ...(await drawnColours(page, "added"))])
    .toEqual(onChart);
  const { solves, stats } = await server.api.compare.sweep.query({ id: ids[1]! });
  expect(solves).toHaveLength(stats.bounds);
  await expect
    .poll(async () => (await rows(page, "Solver runs"))[1])
    .toMatch(new RegExp(`^B: Closed layered low to high all \\S+ s ${stats.bounds} `));
});

test("other units, a sweep with no tree, a lone point and an unknown id are each explained", async () => {
  const ids = [
    await named("Hops", TRIANGLE, { delay: "hops" }),
    await named("Too tight", TRIANGLE, { maxDelay: 0.05 }),
    "gone",
  ];
  const page = await open(`/compare?sweeps=${ids}`, /status of 404/);
  await page.getByText("These sweeps count delay in different units").waitFor();
  await page.getByText("No winner can be named").waitFor();
  expect(String(await rows(page, "At one budget"))).not.toMatch(/Cheapest|%/);
  await page.getByText("B: Too tight has no tree within this budget").waitFor();
  expect(await page.getByRole("main").innerText()).not.toMatch(/NaN|Infinity|∞/);
  await expectAccessible(page);
  await button(page, "Leave it out").click();
  await page.waitForURL((url) => !url.search.includes("gone"));
});

test("units that differ by scale are converted, and namesakes are told apart", async () => {
  const offer = (header: string, figures: string, seed: number) =>
    named("Offer", { fileName: "offer.csv", content: `from,to,${header}\nA,C,${figures}\n` }, { seed });
  const ids = [
    await offer("cost_keur,delay_ms", "13,0.3", 1),
    await offer("cost_eur,delay_us", "11700,300", 2),
  ];
  const page = await open(`/compare?sweeps=${ids}&budget=0.3`);
  await expect.poll(() => rows(page, "Who wins where")).toEqual(["0.3 and above B: Offer · Seed: 2"]);
  expect((await rows(page, "At one budget"))[1]).toContain("11.7 kEUR 0.3 ms Cheapest");
  await page.getByText("Both trees have the same 1 link.").waitFor();
  await page.getByRole("link", { name: "B: Offer" }).click();
  await page.waitForURL(/design=300_11700$/);
});

test.each(["sweeps", "networks"] as const)(
  "%s are searched, renamed, and deleted only when confirmed",
  async (kind) => {
    const name = `spare-${kind}`;
    const id = await named(name, { ...TRIANGLE, fileName: `${name}.csv` });
    const page = await open(`/${kind}`);
    await page.getByRole("table").waitFor();
    await page.getByLabel(`Search ${kind}`).fill(name.toUpperCase());
    await expect.poll(() => page.locator("tbody tr").count()).toBe(1);
    await page.getByRole("button", { name: "Rename" }).click();
    await page.getByLabel("New name").fill(`${name} <b>`);
    await page.keyboard.press("Enter");

    await button(page, `Delete ${name} <b>`).click();
    await expectAccessible(page);
    await button(page, "Cancel").click();
    expect((await server.api.sweep.get.query({ id })).status).toBe("complete");
    await button(page, `Delete ${name} <b>`).click();
    await button(page, "Delete").click();
    await page.getByText(/^No \w+ matches$/).waitFor();
    await expect.poll(() => page.locator("section:focus").count()).toBe(1);
    await expect(server.api.sweep.get.query({ id })).rejects.toThrow("There is no sweep");
  },
);

test("a file is drawn among its countries before it is saved, and the map pans by pointer and keyboard", async () => {
  const page = await open("/networks");
  await page.getByText(/^(No networks yet|Imported)$/).waitFor();
  await page.getByLabel("Network file").setInputFiles("examples/europe-links.csv");
  await page.getByLabel("Sites table (optional)").setInputFiles("examples/europe-sites.csv");
  await expect.poll(() => paintedColours(page, "land")).toBeGreaterThan(20);
  await expect.poll(() => page.locator(".ol-scale-line").innerText()).toMatch(/^\d+ km$/);
  await expectAccessible(page);

  const map = page.getByRole("img", { name: "Map of" });
  const left = async () => (await boundsOf(page, "candidateLink")).left;
  const start = await left();
  await map.hover({ position: { x: 100, y: 100 } });
  await page.mouse.down();
  for (const x of [110, 150]) await map.hover({ position: { x, y: 100 }, force: true });
  await page.mouse.up();
  const dragged = await left();
  expect(dragged).toBeGreaterThan(start + 35);
  await map.press("ArrowLeft");
  await expect.poll(left).toBeCloseTo(dragged + 80, 0);
});
