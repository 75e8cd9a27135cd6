import { readFile } from "node:fs/promises";
import type { Browser, BrowserContext, Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { WINDOW } from "./tabs";

/** One for each browser, so that its pages share the cache of scripts. */
const profiles = new WeakMap<Browser, BrowserContext>();

export async function profileOf(browser: Browser) {
  // A turning spinner would be drawn sixty times a second.
  if (!profiles.has(browser))
    profiles.set(browser, await browser.newContext({ viewport: WINDOW, reducedMotion: "reduce" }));
  return profiles.get(browser)!;
}

/** Opens an address in a new tab, and watches it. */
export async function visit(browser: Browser, url: string, allowed?: RegExp, otherOrigin?: string) {
  const page = await (await profileOf(browser)).newPage();
  onTestFinished(() => page.close());
  return watch(page, url, allowed, otherOrigin);
}

/**
 * Goes to an address. The test fails on any console error that `allowed` does not match,
 * and on any request that leaves the server.
 */
export async function watch(page: Page, url: string, allowed?: RegExp, otherOrigin?: string) {
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => {
    if (message.type() === "error" && !allowed?.test(message.text())) faults.push(message.text());
  });
  page.on("request", (request) => {
    if (![new URL(url).origin, otherOrigin].includes(new URL(request.url()).origin))
      faults.push(`Asked for ${request.url()}`);
  });
  onTestFinished(() => expect(faults).toEqual([]));
  await page.goto(url, { waitUntil: "load" });
  return page;
}

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const chartPoints = (page: Page) => page.locator("[data-delay]");
export const alertText = (page: Page) => page.getByRole("main").getByRole("alert").innerText();

export const statusIs = (page: Page, word: string) =>
  page.getByRole("status").getByText(word, { exact: true }).waitFor();

/** Delay, cost and number of links, as shown above the map. */
export const chosenFigures = (page: Page) =>
  page.getByRole("region", { name: "Chosen tree" }).getByRole("definition").allInnerTexts();

export const tableRows = async (page: Page) =>
  (await page.locator("[data-layer=front-table] tbody tr").allInnerTexts()).map((row) =>
    row.trim().split(/\t/),
  );

export async function chooseFile(page: Page, label: string, name: string, content: string) {
  await page.getByLabel(label).setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });
}

export async function download(page: Page, name: string) {
  return String(await downloadBytes(page, name));
}

/** Takes an entry of the menu of downloads. */
export async function downloadBytes(page: Page, name: string) {
  const entry = page.getByLabel(name, { exact: true });
  if (!(await entry.isVisible())) await button(page, "Download").click();
  const [file] = await Promise.all([page.waitForEvent("download"), entry.click()]);
  return readFile(await file.path());
}
