import { drawnNames, drawnShapes } from "./map";
import { expect, test } from "vitest";
import { readNetwork } from "@/lib/formats/read";
import { packagePath } from "@/server/package-path";
import { expectAccessible } from "../support/axe";
import { open, server, withDashboard } from "./dashboard";
import { alertText, button, chooseFile, downloadBytes, statusIs } from "./visit";

withDashboard();

// In UTM: a road of 400 m from the exchange to the school, and a duct of 1,000 m round three sides of a block.
const ducts = (...extensions: string[]) =>
  extensions.map((each) => packagePath(`test/app/fixtures/ducts.${each}`));
const PREMISES = "id,lat,lon,role\nExchange,49.65254292,9,root\nSchool,49.65254279,9.00554153,terminal";

const sweepIn = (url: string) => server.api.sweep.get.query({ id: new URL(url).pathname.split("/").at(-1)! });

test("a planner goes from a Shapefile to a GeoPackage, with prices by kind and reach", async () => {
  const page = await open("/", /status of 400/);
  await page.getByLabel("Network file").setInputFiles(ducts("dbf", "cpg"));
  await page.getByLabel("Network file").setInputFiles(ducts("shp", "shx"));
  await expect.poll(() => alertText(page)).toContain("“Coordinate system”");
  await page.getByLabel("Network file").setInputFiles(ducts("prj"));
  await chooseFile(page, "Sites table (optional)", "premises.csv", PREMISES);
  await expect.poll(() => drawnNames(page)).toContain("Exchange");
  await expectAccessible(page);
  await button(page, "Import").click();

  await page.getByText("Prices, delays and lengths").click();
  await page.getByLabel("Price by kind").selectOption("kind");
  await page.getByLabel("road (1 link)").fill("1000");
  await page.getByLabel("duct (1 link)").fill("100");
  await page.getByLabel("Delay of a link").selectOption("reach");
  await expectAccessible(page);
  await button(page, "Start sweep").click();
  await statusIs(page, "Complete");
  const { id, networkId, points } = await sweepIn(page.url());
  expect(points.map(({ delay, cost }) => [delay, cost])).toEqual([
    [expect.closeTo(0.4), expect.closeTo(400, 0)],
    [expect.closeTo(1), expect.closeTo(100, 0)],
  ]);

  await page.locator("[data-layer=front-table] tbody tr").last().click();
  await expect.poll(async () => (await drawnShapes(page, "treeLink"))[0]!.length / 2).toBe(4);
  const bytes = await downloadBytes(page, "Download tree as GeoPackage");
  const { links } = readNetwork({ name: "tree.gpkg", bytes });
  expect(links).toMatchObject([
    { id: "old-duct", from: "Exchange", to: "School", attributes: { kind: "duct" } },
  ]);
  expect(links[0]!.route).toHaveLength(4);

  await page.goto(new URL(`/networks/${networkId}?from=${id}`, server.url).href);
  await expect.poll(() => page.getByLabel("road (1 link)").isVisible()).toBe(true);
  await expect.poll(() => page.getByLabel("road (1 link)").inputValue()).toBe("1000");
});

test("the form excludes a site, and leaves out what then cannot be reached", async () => {
  const content = "from,to,cost,delay\nR,A,1,1\nA,B,1,1\nR,C,5,2";
  const network = await server.api.network.import.mutate({ fileName: "fork.csv", content });
  const page = await open(`/networks/${network.id}`);
  await page.getByLabel("Root", { exact: true }).selectOption("R");
  await button(page, "All").click();
  await page.getByLabel("Site to exclude").selectOption("A");
  await page.getByLabel("Leave out what cannot be reached").check();
  await button(page, "Start sweep").click();
  await statusIs(page, "Complete");
  expect(await sweepIn(page.url())).toMatchObject({ networkId: network.id, points: [{ delay: 2, cost: 5 }] });
});

test("the start page offers a small town", async () => {
  const page = await open("/");
  await button(page, "Try a small town").click();
  await statusIs(page, "Complete");
  const { points, units } = await sweepIn(page.url());
  expect([points.length > 2, units?.delay]).toEqual([true, "km"]);
});
