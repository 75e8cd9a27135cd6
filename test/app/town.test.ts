import { read, utils } from "@e965/xlsx";
import { expect, test } from "vitest";
import { expectAccessible } from "../support/axe";
import { open, server, sweepOf, withDashboard } from "./dashboard";
import { drawnColours, drawnNames, drawnShapes, lasso, mapOf, middleOf } from "./map";
import { button, chartPoints, chosenFigures, downloadBytes, statusIs } from "./visit";

const SIDE = 10;
const places = Array.from({ length: SIDE * SIDE }, (_, at) => ({
  id: `${"ABCDEFGHIJ"[at % SIDE]}${Math.floor(at / SIDE)}`,
  at,
}));
/** A grid of streets of 1 km. Those that run east are roads, and the others paths. Three corners are schools. */
const TOWN = {
  fileName: "streets.csv",
  content: [
    "id,from,to,length,type",
    ...places.flatMap(({ id, at }) => [
      ...((at + 1) % SIDE ? [`${id}e,${id},${places[at + 1].id},1,road`] : []),
      ...(places[at + SIDE] ? [`${id}n,${id},${places[at + SIDE].id},1,path`] : []),
    ]),
  ].join("\n"),
  nodes: {
    fileName: "corners.csv",
    content: [
      "id,x,y,use",
      ...places.map(
        ({ id, at }) =>
          `${id},${at % SIDE},${Math.floor(at / SIDE)},${["C0", "E0", "E3"].includes(id) ? "school" : "house"}`,
      ),
    ].join("\n"),
  },
};

withDashboard();

const openTown = async () => open(`/networks/${(await server.api.network.import.mutate(TOWN)).id}`);
const textOf = async (part) => (await part.innerText()).replace(/\s+/g, " ");

async function find(page, label, site) {
  await page.getByRole("combobox", { name: label, exact: true }).fill(site);
  await page.keyboard.press("Enter");
}

async function pick(page, noun, column, value, action) {
  await page.getByText(`Pick ${noun} by attribute`).click();
  await page.getByLabel(`Attribute of ${noun}`).selectOption(column);
  await page.getByLabel(`Value of ${noun}`).selectOption(value);
  await button(page, action).click();
}

test("sites are picked by search and by attribute, links by attribute and by lasso, and the bill shows it", async () => {
  const page = await openTown();
  await find(page, "Root", "a0");
  await expectAccessible(page);
  await pick(page, "sites", "use", "school", "Serve only them");
  await expect.poll(() => drawnShapes(page, "terminal")).toHaveLength(3);
  await pick(page, "links", "type", "path", "Forbid them");
  await expect.poll(() => drawnShapes(page, "removed")).toHaveLength(90);
  await button(page, "Lift their rules").click();

  await page.getByLabel("What a click on the map does").selectOption("built");
  await button(page, "Lasso").click();
  const [[left, y]] = await drawnShapes(page, "root");
  const [[right]] = await drawnShapes(page, "terminal");
  await lasso(page, [
    [left - 12, y - 12],
    [right + 12, y - 12],
    [right + 12, y + 12],
    [left - 12, y + 12],
  ]);
  await page.getByText("2 links picked").waitFor();

  await page.getByText("Prices, delays and lengths").click();
  await page.getByLabel("Price per km", { exact: true }).fill("50");
  await expect
    .poll(() => textOf(page.getByRole("region", { name: "What the links will get" })))
    .toContain("Cost 50 50 50");
  await button(page, "Start sweep").click();
  await statusIs(page, "Complete");
  await button(page, "Quantities").click();
  await expect
    .poll(() => textOf(page.getByRole("group", { name: "Quantities" })))
    .toContain("path New 3 3 150 road New 2 2 100 road Built 2 2 0 Total 7 7 250");
  const { Sheets } = read(await downloadBytes(page, "Download tree as Excel"));
  await expectAccessible(page);
  expect(utils.sheet_to_json(Sheets.Quantities).slice(-2)).toEqual([
    { kind: "road", state: "built", link_count: 2, length_km: 2, cost: 0 },
    { kind: "Total", link_count: 7, length_km: 7, cost: 250 },
  ]);
});

test("a lasso picks terminals, and candidates for the root are compared", async () => {
  const page = await openTown();
  await button(page, "Lasso").click();
  const [[x, y]] = await drawnShapes(page, "candidateLink");
  await lasso(page, [
    [x - 12, y - 12],
    [x + 12, y - 12],
    [x + 12, y + 12],
    [x - 12, y + 12],
  ]);
  await page.getByText("1 of 100 sites to serve").waitFor();
  await page.getByText("Compare candidate sites").click();
  for (const site of ["J9", "B1"]) await find(page, "Candidate sites", site);
  await button(page, "Start sweep").click();
  await expect
    .poll(() => textOf(page.getByRole("region", { name: "Who wins where" })))
    .toMatch(/and above B: Root B1$/);
  await expect.poll(() => drawnShapes(page, "root")).toHaveLength(2);
});

test("the map tells attributes, colours by delay, names more as it zooms, and fills the window", async () => {
  const page = await open(`/sweeps/${await sweepOf(TOWN, { root: "A0", terminals: ["J0"] })}`);
  const attributes = page.getByRole("region", { name: "Attributes" });
  await mapOf(page).hover({ position: middleOf((await drawnShapes(page, "treeLink"))[4]) });
  await expect.poll(() => textOf(attributes)).toMatch(/^E0 – F0 Link E0e .* type road$/);
  await mapOf(page).click({ position: middleOf((await drawnShapes(page, "terminal"))[0]) });
  await page.mouse.move(0, 0);
  await expect.poll(() => textOf(attributes)).toContain("use house");
  await expectAccessible(page);

  await page.getByLabel("Colour by delay").check();
  await expect.poll(() => drawnColours(page, "treeLink")).toHaveLength(5);
  const light = await drawnColours(page, "treeLink");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => drawnColours(page, "treeLink")).not.toEqual(light);
  await expectAccessible(page);
  await page.emulateMedia({ media: "print" });
  await expect.poll(() => drawnColours(page, "treeLink")).toEqual(light);
  await page.emulateMedia({ media: "screen" });

  await expect.poll(() => drawnNames(page)).toEqual(["A0", "J0"]);
  for (let step = 0; step < 3; step++) await button(page, "Zoom in").click();
  await expect.poll(() => drawnNames(page)).toContain("E4");
  await button(page, "Fill the window").click();
  await expect.poll(async () => (await mapOf(page).boundingBox()).width).toBe(1440);
  await page.keyboard.press("Escape");
  await button(page, "Fill the window").waitFor();
});

test("an assumption is changed beside the answer", async () => {
  const id = await sweepOf(TOWN, { root: "A0", terminals: ["C0"] });
  const page = await open(`/sweeps/${id}`);
  await page
    .getByRole("region", { name: "What this answer assumes" })
    .getByLabel("Fibre delay, ms per km")
    .fill("2");
  expect(await page.getByRole("main").innerText()).not.toMatch(/`|--[a-z]/);
  await button(page, "Sweep with these changes").click();
  await page.waitForURL((url) => !url.pathname.includes(id));
  await expect.poll(() => chosenFigures(page)).toEqual(["4", "2", "2"]);
});

test("a crowded chart zooms round the chosen point, and follows it", async () => {
  const content = [
    "from,to,cost,delay",
    ...Array.from({ length: 40 }, (_, at) => `A,B,${40 - at},${at + 1}`),
  ].join("\n");
  const page = await open(
    `/sweeps/${await sweepOf({ fileName: "many.csv", content }, { root: "A", terminals: ["B"] })}?delay=20`,
  );
  for (let step = 0; step < 2; step++) await button(page, "Show fewer points").click();
  await page.getByText("15 to 24 of 40").waitFor();
  await expect.poll(() => chartPoints(page).count()).toBe(10);
  const picture = String(await downloadBytes(page, "Download chart as SVG")).replace(/<[^>]*>/g, "");
  expect(picture).toContain("Zoomed in on trees 15 to 24. The whole front has 40 trees");
  await page.getByLabel("Delay budget").fill("40");
  await page.getByText("31 to 40 of 40").waitFor();
});

test("each page has a nonce of its own, and an inline script without it does not run", async () => {
  const policies = await Promise.all(
    [0, 1].map(async () => (await fetch(server.url)).headers.get("content-security-policy")),
  );
  expect(policies[0]).not.toBe(policies[1]);
  const page = await open("/", /Content Security Policy/);
  await page.evaluate(
    'document.body.append(Object.assign(document.createElement("script"), { text: "window.hasRun = true" }))',
  );
  expect(await page.evaluate("window.hasRun")).toBeUndefined();
  await button(page, "Try the example").click();
  await statusIs(page, "Complete");
});
