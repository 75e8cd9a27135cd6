import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { expectAccessible } from "../support/axe";
import { open, server, sweepOf, withDashboard } from "./dashboard";
import { drawnShapes } from "./map";
import { button, chartPoints, chosenFigures, downloadBytes } from "./visit";

/** From Basel to Zürich, Chur and Jura. The front is (2.5, 31), (3, 14) and (5, 8); all use `spur`. */
const LINKS = `id,from,to,cost_keur,delay_ms
direct,Basel,Zürich,10,1
west,Basel,Olten,2,1.5
east,Olten,Zürich,2,1.5
alpine,Zürich,Chur,3,2
express,Basel,Chur,20,2.5
spur,Basel,Jura,1,0.1
`;
const [FASTEST, KNEE, CHEAPEST] = [
  ["2.5", "31", "3"],
  ["3", "14", "3"],
  ["5", "8", "4"],
];

withDashboard();

async function openSweep(query = "") {
  const request = { root: "Basel", terminals: ["Zürich", "Chur", "Jura"] };
  const id = await sweepOf({ fileName: "swiss.csv", content: LINKS }, request);
  const page = await open(`/sweeps/${id}${query}`);
  await chartPoints(page).first().waitFor();
  return { id, page };
}

const expectChosen = (page: Page, figures: string[]) =>
  expect.poll(() => chosenFigures(page)).toEqual(figures);
const details = async (page: Page, name: string) =>
  (await page.getByRole("group", { name, exact: true }).innerText()).replace(/\s+/g, " ");

test("a budget is typed, dragged or stepped, and a link shows the same choice", async () => {
  const { page } = await openSweep();
  await expectChosen(page, KNEE);
  await page.getByLabel("Delay budget (ms)").pressSequentially("4.9");
  await expectChosen(page, KNEE);
  await page.getByText("with 1.9 ms to spare").waitFor();
  await page.getByText("0.5 ms faster for 17 kEUR more: 34 kEUR per ms saved.").waitFor();
  await expectAccessible(page);

  await page.getByLabel("Cost budget (kEUR)").fill("7");
  await page.getByText("The cheapest costs 8 kEUR.").waitFor();
  await page.getByLabel("Cost budget (kEUR)").fill("4,5");
  await page.getByText("This one is ignored.").waitFor();
  await page.getByLabel("Cost budget (kEUR)").fill("1,000");
  await page.waitForURL(/\?cost=1%2C000$/);
  await expectChosen(await open(page.url()), FASTEST);

  await button(page, "Go to the knee").click();
  await expectChosen(page, KNEE);
  await page.keyboard.press("ArrowRight");
  await expectChosen(page, CHEAPEST);

  // A point is drawn anew when the choice changes, and has no box in between.
  let box;
  await expect.poll(async () => (box = await chartPoints(page).nth(1).boundingBox())).not.toBeNull();
  const { x, y } = box;
  await page.getByText("‹ Budget ›").hover();
  await page.mouse.down();
  await page.mouse.move(x + 60, y, { steps: 4 });
  await page.mouse.up();
  await expectChosen(page, KNEE);
  await page.waitForURL(/\?delay=3\.\d+$/);
});

test("the chosen tree is explained", async () => {
  const { page } = await openSweep("?delay=3");
  await expect
    .poll(() => details(page, "Delays"))
    .toMatch(/Critical path, 3 ms: Basel → Zürich → Chur.* Chur 3.0 0.0 2 Zürich 1.0 2.0 1 Jura 0.1 2.9 1/);
  await expect.poll(() => drawnShapes(page, "critical")).toHaveLength(2);

  await button(page, "Link failures").click();
  await expect
    .poll(() => details(page, "Link failures"))
    .toContain("Basel – Zürich fails, it cuts off 2 sites: Zürich, Chur.");
  await button(page, "Basel – Jura").click();
  await page.waitForURL(/view=failures&item=spur/);
  await page.reload();
  await expect.poll(() => details(page, "Link failures")).toContain("cuts off 1 site: Jura.");

  await button(page, "To next cheaper").click();
  await expect
    .poll(() => details(page, "To next cheaper"))
    .toContain("adds 2 links costing 4 kEUR and drops 1 link costing 10 kEUR");
  await expect.poll(() => drawnShapes(page, "added")).toHaveLength(2);

  await button(page, "Order today").click();
  await expect
    .poll(() => details(page, "Order today"))
    .toMatch(/uses 1 link costing 1 kEUR.* Basel – Jura spur 1/);
  await expectAccessible(page);
});

test("a decision is pinned, printed on one page and unpinned", async () => {
  const { id, page } = await openSweep("?delay=3");
  await button(page, "Pin as the decision").click();
  await page.getByLabel("Name", { exact: true }).fill("<b>Plan B</b>");
  await page.getByLabel("Note", { exact: true }).fill("Meets the 4 ms promise.");
  await expectAccessible(page);
  await button(page, "Pin").click();
  await page.getByRole("link", { name: "Report", exact: true }).click();

  await page.getByRole("heading", { name: "<b>Plan B</b>", exact: true }).waitFor();
  await page.getByRole("img", { name: "Map of" }).waitFor();
  await expect
    .poll(() => page.getByRole("article").innerText())
    .toMatch(/4 ms promise[^]*Proven[^]*34 kEUR per ms/);
  await expect
    .poll(() => page.getByRole("article").innerText())
    .toMatch(/Bill of quantities[^]*Total\s+3\s+14/);
  await expect
    .poll(() => page.getByRole("img", { name: "Map of" }).locator("text").first().textContent())
    .toBe("Basel");
  await expectAccessible(page);
  for (const format of ["A4", "Letter"])
    expect((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);

  await page.getByRole("link", { name: "Back to the front" }).click();
  await expectChosen(page, KNEE);
  await button(page, "Unpin").click();
  await button(page, "Unpin it").click();
  await page.getByRole("region", { name: "Decision" }).waitFor({ state: "detached" });
  expect((await server.api.sweep.get.query({ id })).decision).toBeNull();
});

test("the chart is saved as SVG and PNG", async () => {
  const { page } = await openSweep();
  const save = (format: string) => downloadBytes(page, `Download chart as ${format}`);
  const svg = String(await save("SVG"));
  expect(svg).toContain("Worst delay (ms)");
  expect(svg.match(/data-delay/g)).toHaveLength(3);
  expect(svg).not.toMatch(/var\(--|Budget/);
  const png = await save("PNG");
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  expect(png.readUInt32BE(16)).toBe(3 * Number(/width="(\d+)"/.exec(svg)![1]));
});

test("a sweep is renamed, and deleted only once confirmed", async () => {
  const { id, page } = await openSweep();
  await button(page, "Rename").click();
  await page.getByLabel("Name", { exact: true }).fill("Alpine ring");
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { name: "Alpine ring" }).waitFor();

  await button(page, "Delete").click();
  await button(page, "Cancel").click();
  expect((await server.api.sweep.get.query({ id })).name).toBe("Alpine ring");
  await button(page, "Delete").click();
  await button(page, "Delete for good").click();
  await page.waitForURL(/\/sweeps$/);
  await expect(server.api.sweep.get.query({ id })).rejects.toThrow("There is no sweep");
});
