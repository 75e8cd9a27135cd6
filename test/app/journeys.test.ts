import { kneeOf } from "@/lib/front/knee";
import { boundsOf, drawnShapes } from "./map";
import { parse } from "csv-parse/sync";
import { expect, test, vi } from "vitest";
import { A_TO_C, TRIANGLE } from "../support/sweeps";
import { open, server, sweepOf, withDashboard } from "./dashboard";
import {
  alertText,
  button,
  chartPoints,
  chooseFile,
  chosenFigures,
  download,
  statusIs,
  tableRows,
} from "./visit";

/**
 * From Basel to Zürich and Chur. Zürich is reached directly (1 ms for 10) or by Olten (3 ms for 4);
 * Chur from Zürich (2 ms for 3) or directly (2.5 ms for 20). The column `cost` is a decoy.
 */
const LINKS = `id,from,to,cost,capex,delay_ms
direct,BS,ZH,1,10,1
west,BS,OL,1,2,1.5
east,OL,ZH,1,2,1.5
alpine,ZH,CH,1,3,2
express,BS,CH,1,20,2.5
`;
const SITES = `id,name,lat,lon
BS,Basel,47.56,7.59
OL,<b>Olten</b>,47.35,7.90
ZH,Zürich,47.38,8.54
CH,Chur,46.85,9.53
`;
const REFUSED = /status of 40[04]/;

withDashboard();

const addressOf = async (file: typeof TRIANGLE, request: object) => `/sweeps/${await sweepOf(file, request)}`;

/** The list is fetched by the page's script, so once it shows the controls are live. */
async function startPage(allowed?: RegExp) {
  const page = await open("/", allowed);
  await page.getByText(/^(No sweeps yet|Started)$/).waitFor();
  return page;
}

test("a planner imports a network, sweeps it, clicks a point, downloads its tree and finds it again", async () => {
  const page = await startPage();
  await chooseFile(page, "Network file", "swiss.csv", LINKS);
  await chooseFile(page, "Sites table (optional)", "sites.csv", SITES);
  await button(page, "Import").click();

  await page.getByLabel("Root").selectOption({ label: "Basel" });
  await page.getByLabel("Search sites").fill("zurich");
  await button(page, "All").click();
  await page.getByLabel("Search sites").fill("");
  await page.getByRole("checkbox", { name: "Chur" }).check();
  await expect.poll(() => page.getByRole("checkbox", { name: "<b>Olten</b>" }).isChecked()).toBe(false);
  await page.getByLabel("Cost of a link").selectOption("capex");
  await button(page, "Start sweep").click();

  await statusIs(page, "Complete");
  await expect
    .poll(() => tableRows(page))
    .toEqual([
      ["1", "2.5", "30", "+328.6%", "2", "Proven"],
      ["2Knee", "3.0", "13", "+85.7%", "2", "Proven"],
      ["3", "5.0", "7", "–", "3", "Proven"],
    ]);
  await expect.poll(() => chosenFigures(page)).toEqual(["3", "13", "2"]);
  await chartPoints(page).nth(2).click();
  await expect.poll(() => chosenFigures(page)).toEqual(["5", "7", "3"]);

  await chartPoints(page).nth(1).click();
  await page.waitForURL(/\?design=3_13$/);
  await expect.poll(() => chosenFigures(page)).toEqual(["3", "13", "2"]);
  const [direct, , , alpine] = await drawnShapes(page, "idleLink");
  await expect.poll(() => drawnShapes(page, "treeLink")).toEqual([direct, alpine]);

  expect(parse(await download(page, "Download tree as CSV"), { columns: true, bom: true })).toMatchObject([
    { id: "direct", from: "BS", to: "ZH", cost: "10", delay: "1" },
    { id: "alpine", from: "ZH", to: "CH", cost: "3", delay: "2" },
  ]);
  expect(JSON.parse(await download(page, "Download tree as JSON"))).toMatchObject({
    delay: 3,
    cost: 13,
    proven: true,
    links: [{ id: "direct" }, { id: "alpine" }],
  });
  expect(JSON.parse(await download(page, "Download front as JSON")).points).toHaveLength(3);

  const colleague = await open(page.url());
  await expect.poll(() => chosenFigures(colleague)).toEqual(["3", "13", "2"]);

  await colleague.getByRole("link", { name: "Sweeps", exact: true }).click();
  await colleague.getByRole("link", { name: "swiss.csv" }).click();
  await colleague.waitForURL(page.url().split("?")[0]!);
  await expect.poll(() => chartPoints(colleague).count()).toBe(3);
});

test("a planner settles a file's doubts, sees what was understood, and prices its lengths", async () => {
  const page = await startPage(REFUSED);
  const before = await server.api.network.list.query();
  await chooseFile(page, "Network file", "odd.csv", "Here;There;km\nP;Q;1,500\nQ;R;2.000\n");
  await expect.poll(() => alertText(page)).toContain("“Columns of links”");
  await expect.poll(() => button(page, "Import").isDisabled()).toBe(true);

  await page.getByLabel("From", { exact: true }).selectOption("Here");
  await page.getByLabel("To", { exact: true }).selectOption("There");
  await expect.poll(() => alertText(page)).toContain("“Decimal mark”");
  await page.getByLabel("Decimal mark").selectOption("comma");
  await expect.poll(() => page.getByLabel("What was understood").innerText()).toMatch(/3 sites.*2 links/);
  expect(await server.api.network.list.query()).toEqual(before);
  await button(page, "Import").click();

  await page.getByLabel("Root").selectOption("P");
  await page.getByRole("checkbox", { name: "Q", exact: true }).check();
  await page.getByText("Prices, delays and lengths").click();
  await page.getByLabel("Price per km").fill("100");
  await page.getByLabel("Price per link").fill("7");
  await page.getByLabel("Fibre delay, ms per km").fill("2");
  await page.getByLabel("Equipment delay per hop").fill("1");
  await button(page, "Start sweep").click();
  await statusIs(page, "Complete");
  const { points } = await server.api.sweep.get.query({ id: page.url().split("/").at(-1)! });
  expect(points).toMatchObject([{ cost: 157, delay: 4 }]);
});

test("the example is one click from its front", async () => {
  const page = await startPage();
  await button(page, "Try the example").click();
  await statusIs(page, "Complete");
  await expect.poll(() => page.getByRole("heading", { level: 1 }).innerText()).toContain("illustrative");

  const { points } = await server.api.sweep.get.query({ id: page.url().split("/").at(-1)! });
  expect(points.length).toBeGreaterThan(5);
  await expect.poll(() => chartPoints(page).count()).toBe(points.length);
  await expect.poll(() => drawnShapes(page, "treeLink")).toHaveLength(kneeOf(points)!.links.length);
});

test("arrow keys step along the front, and a budget in the address picks the cheapest tree within it", async () => {
  const address = await addressOf(TRIANGLE, A_TO_C);
  const page = await open(`${address}?delay=0.25`);
  await expect.poll(() => chosenFigures(page)).toEqual(["0.2", "5", "1"]);
  await page.getByRole("radio", { checked: true }).press("ArrowUp");
  await expect.poll(() => chosenFigures(page)).toEqual(["0.1", "9", "1"]);

  await page.goto(page.url().replace(/\?.*/, "?delay=0.05"));
  await page.getByText("No tree here is as fast").waitFor();
  await button(page, "Download").click();
  await page.getByLabel("Download front as CSV").waitFor();
  await expect.poll(() => page.getByLabel("Download tree").count()).toBe(0);
});

test("a click beside a point chooses it, and the map zooms and comes back", async () => {
  const page = await open(await addressOf(TRIANGLE, A_TO_C));
  // A point has no box at the moment when the chart draws it anew.
  const { x, y } = await vi.waitUntil(() => chartPoints(page).nth(1).boundingBox(), 30_000);
  await page.mouse.move(x + 30, y - 40, { steps: 3 });
  await page
    .getByRole("region", { name: "Cost against delay" })
    .getByRole("definition")
    .getByText("0.2")
    .waitFor();
  await page.mouse.click(x + 30, y - 40);
  await page.waitForURL(/\?design=0.2_5$/);

  const width = async () => (await boundsOf(page, "idleLink")).width;
  const fitted = await width();
  await button(page, "Zoom in").click();
  await expect.poll(width).toBeGreaterThan(1.5 * fitted);
  await button(page, "Fit").click();
  await expect.poll(width).toBe(fitted);
});

test("a failed sweep gives its cause and keeps its trees", async () => {
  const page = await open(await addressOf(TRIANGLE, A_TO_C));
  // No input makes the solver fail, so the server's answer is changed on its way to the page.
  await page.route(/sweep\.get/, async (route) => {
    const json = await (await route.fetch()).json();
    Object.assign(json.result.data, { status: "failed", notes: ["The sweep failed: out of memory."] });
    await route.fulfill({ json });
  });
  await page.reload();
  await statusIs(page, "Failed");
  await expect.poll(() => alertText(page)).toContain("out of memory");
  await expect.poll(() => tableRows(page)).toHaveLength(3);
  await expect.poll(() => button(page, "Resume").isEnabled()).toBe(true);
});

test("a one-point front of a network without coordinates is drawn", async () => {
  const page = await open(await addressOf(TRIANGLE, { root: "A", terminals: ["A"] }));
  await page.getByText("the layout is automatic").waitFor();
  const links = await drawnShapes(page, "idleLink");
  expect(new Set(links.map(String)).size, "parallel links are drawn apart").toBe(4);
  await expect.poll(() => chosenFigures(page)).toEqual(["0", "0", "0"]);
  await expect.poll(() => chartPoints(page).count()).toBe(1);
  expect(await page.getByRole("main").innerHTML()).not.toMatch(/NaN|Infinity/);
});

test("an unreachable terminal is named, and the set-up can be mended on the map", async () => {
  const islands = { fileName: "islands.csv", content: `${TRIANGLE.content}far,Skye,Mull,1,1\n` };
  const page = await open(await addressOf(islands, { root: "A", terminals: ["C", "Skye"] }));
  await statusIs(page, "No tree possible");
  await expect.poll(() => alertText(page)).toContain("Skye cannot be reached");

  await page.getByRole("link", { name: "Change set-up" }).click();
  const skye = page.getByRole("checkbox", { name: "Skye" });
  await expect.poll(() => skye.isChecked()).toBe(true);
  const [x, y] = (await drawnShapes(page, "terminal")).at(-1)!;
  await page.getByRole("img", { name: "Map of" }).click({ position: { x: x!, y: y! } });
  await expect.poll(() => skye.isChecked()).toBe(false);
  await button(page, "Start sweep").click();
  await statusIs(page, "Complete");
  await expect.poll(() => tableRows(page)).toHaveLength(3);
});

test("bad input is refused with its cause, and what was entered stays", async () => {
  const page = await startPage(REFUSED);
  await chooseFile(page, "Network file", "links.csv", "from,to,cost,delay\nA,B,1,1\nB,C,-4,1\n");
  await expect.poll(() => alertText(page)).toMatch(/line 3.*negative/);

  await chooseFile(page, "Network file", "links.csv", TRIANGLE.content);
  await button(page, "Import").click();
  await button(page, "Start sweep").click();
  await expect.poll(() => alertText(page)).toContain("Choose the root");

  await page.getByLabel("Root").selectOption("A");
  await page.getByRole("checkbox", { name: "C", exact: true }).check();
  await page.getByText("Advanced").click();
  await page.getByLabel("Lowest delay budget").fill("0.3");
  await page.getByLabel("Highest delay budget").fill("0.2");
  await button(page, "Start sweep").click();
  await expect
    .poll(() => alertText(page))
    .toContain("“Lowest delay budget” 0.3 is above “Highest delay budget” 0.2");

  await page.getByRole("alert").getByLabel("Lowest delay budget").fill("");
  await button(page, "Start sweep").click();
  await statusIs(page, "Complete");
  await expect.poll(async () => (await tableRows(page)).map(([, delay]) => delay)).toEqual(["0.1", "0.2"]);
  await page.getByText("2 trees, all proven, none missing in this range").waitFor();
});

test("a sweep's page asks for the sweep and its network at once, and for each only once", async () => {
  const id = await sweepOf(TRIANGLE, A_TO_C);
  const page = await open(`/sweeps/${id}`);
  await statusIs(page, "Complete");
  const asked = await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .flatMap(
        ({ name, initiatorType }) => /\w+\.get/.exec(name)?.map((call) => [call, initiatorType]) ?? [],
      ),
  );
  expect(asked.sort()).toEqual([
    ["network.get", "link"],
    ["sweep.get", "link"],
  ]);
});

test("an unknown sweep gets an explanation", async () => {
  const page = await open("/sweeps/gone", REFUSED);
  await expect.poll(() => alertText(page)).toBe('There is no sweep with the id "gone".');
});
