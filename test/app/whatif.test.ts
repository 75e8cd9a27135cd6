import { beforeAll, expect, test } from "vitest";
import { expectAccessible } from "../support/axe";
import { A_TO_C, endedSweep, figuresOf, TRIANGLE, TRIANGLE_FRONT } from "../support/sweeps";
import { open, server, withDashboard } from "./dashboard";
import { alertText, button, chooseFile, statusIs } from "./visit";

withDashboard();

let networkId: string;
let parentId: string;

async function swept(options: object) {
  return endedSweep(server, (await server.api.sweep.start.mutate({ networkId, ...A_TO_C, ...options })).id);
}

beforeAll(async () => {
  networkId = (await server.api.network.import.mutate(TRIANGLE)).id;
  parentId = (await swept({})).id;
});

test("a planner copies a sweep, forbids a link, edits a price and adds a link", async () => {
  const page = await open(`/networks/${networkId}?from=${parentId}`);
  await page.getByLabel("Forbid fast").check();
  await page.getByLabel("Price of ac").fill("4.5");
  await page.getByLabel("New link from").selectOption("A");
  await page.getByLabel("New link to").selectOption("C");
  await page.getByLabel("Its price").fill("20");
  await page.getByLabel("Its delay").fill("0.05");
  await button(page, "Add link").click();
  await expectAccessible(page);
  await button(page, "Sweep with these changes").click();
  await statusIs(page, "Complete");

  const copy = await server.api.sweep.get.query({ id: new URL(page.url()).pathname.split("/").at(-1)! });
  expect(figuresOf(copy)).toEqual([
    [0.05, 20],
    [0.2, 4.5],
    [0.3, 2],
  ]);
  expect(copy).toMatchObject({ parentId, networkName: "triangle.csv (version 2)" });
  expect(copy.notes.join()).toContain("started from 2 trees");
  expect(figuresOf(await server.api.sweep.get.query({ id: parentId }))).toEqual(TRIANGLE_FRONT);
});

test("sites are pasted, and an unknown one is named", async () => {
  const page = await open(`/networks/${networkId}`);
  await page.getByText("Paste a list of sites").click();
  await page.getByLabel("Site names or ids").fill("b, Oslo");
  await button(page, "Serve these from the first").click();
  await expect.poll(() => alertText(page)).toContain('Item 2: unknown site "Oslo"');
  await page.getByLabel("Site names or ids").fill("b\nC");
  await button(page, "Serve these from the first").click();
  await expect.poll(() => page.getByLabel("Root").inputValue()).toBe("B");
  await expect.poll(() => page.getByLabel("C", { exact: true }).isChecked()).toBe(true);
});

test("today's tree is held against the front", async () => {
  const { id } = await swept({ built: ["fast"] });
  const page = await open(`/sweeps/${id}`);
  await chooseFile(page, "File of today's links", "today.csv", "from,to\nB,A\nB,C\n");
  await page.getByText("66.7% faster and no dearer").waitFor();
  await page.locator("svg").getByText("Today", { exact: true }).waitFor();
  await page.getByLabel("Or their ids").fill("fast, ab");
  await button(page, "Hold against the front").click();
  await page.getByText(/Paid for, although.*"ab"/).waitFor();
  await page.getByText("Cost today: 1.").waitFor();
  await page.getByLabel("Or their ids").fill("fast");
  await button(page, "Hold against the front").click();
  await page.getByText("It lies on the front.").waitFor();
});

test("an excluded site takes its links and their rules with it", async () => {
  const sweep = await swept({ parentId, built: ["ab"], edits: { excludeSites: ["B"] } });
  expect(figuresOf(sweep)).toEqual(TRIANGLE_FRONT.slice(0, 2));
});

test("one derived price can be edited", async () => {
  const sweep = await swept({ pricePerLink: 3, edits: { prices: [{ link: "fast", price: 7 }] } });
  expect(figuresOf(sweep)).toEqual([
    [0.1, 7],
    [0.2, 3],
  ]);
});

test.each([
  [{ edits: { excludeSites: ["A"] } }, "The root A cannot be excluded"],
  [{ require: ["ab"], edits: { excludeSites: ["B"] } }, '"ab" ends at an excluded site'],
  [{ edits: { prices: [{ link: "ab", price: "-1" }] } }, 'link "ab" is negative'],
  [{ edits: { addLinks: [{ from: "A", to: "B", price: 1 }] } }, "needs a delay"],
])("%j is refused, and makes no version", async (options, words) => {
  const before = await server.api.network.list.query();
  await expect(swept(options)).rejects.toThrow(words);
  expect(await server.api.network.list.query()).toEqual(before);
});

test("a sweep is renamed, found, pinned and deleted, and its copy stays", async () => {
  const { sweep } = server.api;
  const { id } = await swept({});
  const copy = await swept({ parentId: id });
  await sweep.rename.mutate({ id, name: "100% Fibre" });
  expect((await sweep.list.query({ search: "%" })).map((row) => row.id)).toEqual([id]);
  await expect(sweep.pin.mutate({ id, delay: 0.2, cost: 6, name: "Old" })).rejects.toThrow("now costs 5");
  await sweep.pin.mutate({ id, delay: 0.25, name: "Plan" });
  expect((await sweep.get.query({ id })).decision).toMatchObject({ delay: 0.2, cost: 5, name: "Plan" });
  await sweep.delete.mutate({ id });
  await expect(sweep.get.query({ id })).rejects.toThrow("no sweep");
  expect((await sweep.get.query({ id: copy.id })).parentId).toBeNull();
  await expect(swept({ parentId: id })).rejects.toThrow("no sweep");
});
