import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scratch } from "../cli/run";
import { onePmTile, PNG_TILE, VECTOR_TILE } from "../support/pmtiles";
import { startServer } from "../support/server";
import { browser, database, withDashboard } from "./dashboard";
import { mapOf } from "./map";
import { visit } from "./visit";

withDashboard();

async function openOver(tiles, origin?) {
  const env = {
    DATABASE_URL: database.url,
    TREEFRONT_TILES: tiles,
    TREEFRONT_TILES_ATTRIBUTION: "© <b>Surveyors</b>",
  };
  const server = await startServer({ env, args: ["--workers", "0"] });
  onTestFinished(() => server.stop());
  const { id } = await server.api.network.importExample.mutate();
  const page = await visit(browser, `${server.url}/networks/${id}`, undefined, origin);
  await page.getByText("© <b>Surveyors</b>").waitFor();
  return { page, policy: (await fetch(server.url)).headers.get("content-security-policy") };
}

/** A tile from another origin keeps a page from reading its canvas, so this reads a screenshot. */
async function colourBehind(page) {
  const picture = (await mapOf(page).screenshot()).toString("base64");
  return page.evaluate(`createImageBitmap(new Blob([Uint8Array.from(atob("${picture}"), (c) => c.charCodeAt())])).then((image) => {
    const pen = new OffscreenCanvas(1, 1).getContext("2d");
    pen.drawImage(image, -5, -100);
    const [red, green, blue] = pen.getImageData(0, 0, 1, 1).data;
    return green > blue + 20 ? "green" : blue > red + 15 ? "blue" : "plain";
  })`);
}

test("tiles come from the operator's address, which alone the page may reach", async () => {
  const tiles = createServer((_, response) => response.end(PNG_TILE)).listen(0, "127.0.0.1");
  onTestFinished(() => void tiles.close());
  await once(tiles, "listening");
  const origin = `http://127.0.0.1:${tiles.address().port}`;
  const { page, policy } = await openOver(`${origin}/{z}/{x}/{y}.png`, origin);
  await expect.poll(() => colourBehind(page)).toBe("green");
  expect(new Set(policy.match(/http[^ ;]*/g))).toEqual(new Set([origin]));
});

test.each([
  ["png", PNG_TILE, "green"],
  ["mvt", VECTOR_TILE, "blue"],
])("a PMTiles file of %s tiles is served and drawn", async (type, tile, colour) => {
  const { page, policy } = await openOver(
    join(scratch({ "town.pmtiles": onePmTile(tile, type) }), "town.pmtiles"),
  );
  await expect.poll(() => colourBehind(page)).toBe(colour);
  await expect.poll(() => page.locator(".land").count()).toBe(0);
  expect(policy).not.toContain("http");
});
