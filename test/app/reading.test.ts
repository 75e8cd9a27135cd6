import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { READ_OPTIONS } from "@/lib/options/reading";
import { packagePath } from "@/server/package-path";
import { expectAccessible } from "../support/axe";
import { open, server, sweepOf, withDashboard } from "./dashboard";
import { alertText, button, chooseFile } from "./visit";

withDashboard();

const REFUSED = /status of 400/;
const understood = (page: Page) => page.getByRole("region", { name: "What was understood" }).innerText();
const stored = async (page: Page) => {
  await page.waitForURL(/networks\/[^?]+(\?from=[^&]+)?$/);
  return server.api.network.get.query({ id: new URL(page.url()).pathname.split("/").at(-1)! });
};

const lines = (...features: [object, number[][]][]) =>
  JSON.stringify({
    type: "FeatureCollection",
    features: features.map(([properties, coordinates]) => ({
      type: "Feature",
      properties,
      geometry: { type: "LineString", coordinates },
    })),
  });

test("premises under the header Address are named beside the refusal", async () => {
  const page = await open("/", REFUSED);
  const parts = ["shp", "shx", "dbf", "prj"].map((each) => packagePath(`test/app/fixtures/ducts.${each}`));
  await page.getByLabel("Network file").setInputFiles(parts);
  const premises =
    "Owner,Address,lat,lon\nAnn,1 Mill Lane,49.65254292,9\nBo,2 Mill Lane,49.65254279,9.00554153";
  await chooseFile(page, "Sites table (optional)", "premises.csv", premises);
  await button(page, "Change “Columns of sites”")
    .or(page.getByRole("main").getByRole("alert"))
    .first()
    .click();
  await page.getByLabel("Site id").selectOption("Address");
  await expectAccessible(page);
  await button(page, "Import").click();
  expect((await stored(page)).sites.map(({ id }) => id)).toEqual(["1 Mill Lane", "2 Mill Lane"]);
});

test("one of two length fields is chosen from the layer's own", async () => {
  const page = await open("/", REFUSED);
  const content = lines([
    { plan_length_m: 1120, cable_length_m: 1200 },
    [
      [9, 50],
      [9, 50.01],
    ],
  ]);
  await chooseFile(page, "Network file", "ducts.geojson", content);
  await expect.poll(() => alertText(page)).toContain("choose with “Columns of links”.");
  await page.getByLabel("Length", { exact: true }).selectOption("cable_length_m");
  await button(page, "Import").click();
  expect((await stored(page)).links[0]!.attributes.length).toBe("1.2");
});

test("one of two latency columns is chosen from the delays table's own", async () => {
  const page = await open("/", REFUSED);
  await chooseFile(page, "Network file", "links.csv", "from,to,cost\nA,B,1\nB,C,2");
  await page.getByText("How to read the file").click();
  await chooseFile(
    page,
    "Delays table (optional)",
    "ping.csv",
    "from,to,latency may,latency june\nA,B,1,5\nB,C,2,7",
  );
  await expect.poll(() => alertText(page)).toContain("the delay could be any of");
  await page.getByLabel("Delay", { exact: true }).selectOption("latency june");
  await button(page, "Import").click();
  expect((await stored(page)).links.map(({ attributes }) => attributes.delay)).toEqual(["5", "7"]);
});

test("a table without a header offers its columns by number", async () => {
  const page = await open("/", REFUSED);
  await chooseFile(page, "Network file", "links.csv", "A,B,9,1,20\nB,C,9,2,30\nA,C,9,4,10");
  await expect.poll(() => alertText(page)).toContain("there is no header");
  await page.getByLabel("Cost", { exact: true }).selectOption("column 5");
  await page.getByLabel("Delay", { exact: true }).selectOption("column 4");
  await button(page, "Import").click();
  expect((await stored(page)).links[0]).toMatchObject({
    from: "A",
    to: "B",
    attributes: { cost: "20", delay: "1" },
  });
});

test("a layer is chosen from a list", async () => {
  const page = await open("/", REFUSED);
  const folder = (name: string, north: number) =>
    `<Folder><name>${name}</name><Placemark><LineString><coordinates>9,50 9,${north}</coordinates></LineString></Placemark></Folder>`;
  const kml = `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${folder("Ducts", 50.01)}${folder("Poles", 50.02)}</Document></kml>`;
  await chooseFile(page, "Network file", "town.kml", kml);
  await page.getByText("How to read the file").click();
  await page.getByLabel("Layer of lines").selectOption("Poles");
  await expect.poll(() => understood(page)).toContain('The lines are the layer "Poles"');
});

test("a gap is closed from the sweep that it made infeasible, and that sweep stays", async () => {
  const content = lines(
    [
      {},
      [
        [9, 50],
        [9, 50.01],
      ],
    ],
    [
      {},
      [
        [9, 50.01002],
        [9, 50.02],
      ],
    ],
  );
  const nodes = { fileName: "sites.csv", content: "id,lat,lon,role\nA,50,9,root\nB,50.02,9,terminal" };
  const id = await sweepOf({ fileName: "ducts.geojson", content, nodes }, { pricePerKm: 70 });
  const before = await server.api.sweep.get.query({ id });
  const page = await open(`/sweeps/${id}`);
  await page
    .getByRole("main")
    .getByRole("alert")
    .getByRole("link", { name: /Metres of gap to close/ })
    .click();
  await page.getByLabel("Metres of gap to close", { exact: true }).fill("3");
  await page.keyboard.press("Enter");
  await expect.poll(() => understood(page)).toContain("closed 1 gap");
  await expectAccessible(page);
  await button(page, "Import as a new network").click();
  await page.waitForURL((url) => !url.href.includes(before.networkId));
  await button(page, "Start sweep").click();
  await page.waitForURL(/sweeps/);
  const again = () => server.api.sweep.get.query({ id: new URL(page.url()).pathname.split("/").at(-1)! });
  await expect.poll(async () => (await again()).status).toBe("complete");
  expect((await again()).points[0]!.cost).toBeCloseTo(2.2246 * 70, 0);
  expect(await server.api.sweep.get.query({ id })).toMatchObject({ status: "infeasible" });
});

test("every option for reading has a field when a message names it", async () => {
  const { id } = await server.api.network.import.mutate({
    fileName: "a.csv",
    content: "from,to,cost\nA,B,1",
  });
  const page = await open(`/networks/${id}`);
  await button(page, "Start sweep").waitFor();
  for (const [key, { label }] of Object.entries(READ_OPTIONS)) {
    await page.evaluate((read) => history.replaceState(null, "", `?read=${read}`), key);
    const field = page.locator(`[data-option=${key}]:not(details *)`);
    await expect.poll(() => field.innerText()).toContain(label);
    expect(await field.locator("input, select").first().isEditable()).toBe(true);
  }
});

test("the API reads a stored network again, and says which option a refusal names", async () => {
  const content = "from,to,cost,delay,oneway\nA,B,1,1,yes";
  const first = await server.api.network.import.mutate({ fileName: "a.csv", content, lengthUnit: "m" });
  await server.api.network.rename.mutate({ id: first.id, name: "Mine" });
  const answer = await fetch(new URL(`/api/v1/networks/${first.id}/reread`, server.url), {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ twoWay: true }),
  });
  const { id } = await answer.json();
  const [old, fresh] = await Promise.all([first.id, id].map((id) => server.api.network.get.query({ id })));
  expect([old!.links[0]!.oneWay, fresh!.links[0]!.oneWay ?? false, fresh!.name]).toEqual([
    true,
    false,
    "Mine",
  ]);
  expect(await server.api.network.reading.query({ id })).toEqual({
    files: ["a.csv"],
    options: { twoWay: true },
  });
  await expect(server.api.network.reread.mutate({ id, matrix: "cost" })).rejects.toMatchObject({
    data: { options: ["matrix"] },
  });
});
