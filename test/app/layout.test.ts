import type { Locator, Page } from "playwright-core";
import { expect, test } from "vitest";
import { expectAccessible } from "../support/axe";
import { A_TO_C, endedSweep, TRIANGLE } from "../support/sweeps";
import { open, server, sweepOf, withDashboard } from "./dashboard";
import { drawnShapes, mapOf, middleOf } from "./map";
import { button } from "./visit";

withDashboard();

const LONG_NAME = `${"Backbone renewal, northern ring, ".repeat(3)}${"x".repeat(70)}`;
const hasFocus = (part: Locator) => part.evaluate((element) => element === document.activeElement);
const overflow = (page: Page) => page.evaluate("document.documentElement.scrollWidth - innerWidth");

test("with a long name, the menu opens in the window, no page scrolls sideways, and nothing covers the map", async () => {
  const id = await sweepOf(TRIANGLE, { ...A_TO_C, name: LONG_NAME });
  const page = await open(`/sweeps/${id}`);
  for (const width of [1366, 390]) {
    await page.setViewportSize({ width, height: 768 });
    await button(page, "Download").press("Enter");
    const { x, y, width: across, height } = await page.getByRole("menu").locator("..").boundingBox();
    expect(Math.min(x, y, width - x - across, 768 - y - height)).toBeGreaterThanOrEqual(0);
    await page.keyboard.press("Escape");
    await expect.poll(() => hasFocus(button(page, "Download"))).toBe(true);
  }
  await button(page, "Download").click();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect.poll(() => overflow(page)).toBe(0);

  await mapOf(page).click({ position: middleOf((await drawnShapes(page, "root"))[0]) });
  for (const part of [button(page, "Fit"), page.getByRole("region", { name: "Attributes" })]) {
    const { y, height } = await part.boundingBox();
    expect(y + height).toBeLessThanOrEqual((await mapOf(page).boundingBox()).y);
  }
  for (const path of ["/sweeps", `/compare?sweeps=${id}`]) {
    await page.goto(server.url + path);
    await page.getByRole("link", { name: LONG_NAME }).waitFor();
    await expect.poll(() => overflow(page), path).toBe(0);
  }
});

test("the town's report cannot be printed early, fits a phone, and prints on one page from there", async () => {
  const { id: networkId, request } = await server.api.network.importExample.mutate({ name: "town" });
  const { id } = await server.api.sweep.start.mutate({ networkId, ...request });
  await endedSweep(server, id);
  await server.api.sweep.pin.mutate({ id, delay: 100, name: "Town", note: "Agreed with the council." });
  const page = await open("/sweeps");
  await page.setViewportSize({ width: 390, height: 768 });
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/format=html/, (route) => held.then(() => route.continue()));
  await page.goto(`${server.url}/sweeps/${id}/report`, { waitUntil: "commit" });
  await page.getByText("Writing the report").waitFor();
  expect(await button(page, "Print or save as PDF").count()).toBe(0);
  release();

  await page.getByRole("img", { name: "Map of" }).waitFor();
  expect(await overflow(page)).toBe(0);
  const spilling = await page
    .getByRole("article")
    .locator("section")
    .evaluateAll((parts) =>
      parts.filter((part) => part.scrollWidth > part.clientWidth + 1).map((part) => part.innerText),
    );
  expect(spilling).toEqual([]);
  for (const format of ["A4", "Letter"])
    expect((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
});
