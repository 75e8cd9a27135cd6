import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectAccessible } from "../support/axe";
import { A_TO_C, endedSweep, figuresOf, TRIANGLE } from "../support/sweeps";
import { open, server, withDashboard } from "./dashboard";
import { alertText, button } from "./visit";

const REFUSED = /status of 40[04]/;
const ROW = "id,from,to,cost,delay\nab,A,B,1,2\nbc,B,C,1,2\ncd,C,D,1,2\nad,A,D,9,1\nxy,X,Y,1,1";
const row = (roles: string) => ({
  fileName: "row.csv",
  content: ROW,
  nodes: {
    fileName: "sites.csv",
    content: [
      "id,role,revenue",
      ...[..."ABCDXY"].map((id, at) => `${id},${roles.split(",")[at] ?? ""},${at}`),
    ].join("\n"),
  },
});
/** Too many sites, and too many postcodes, for a list. */
const NAMES = ["Örebro", "Łódź", '"Washington, DC"', ...Array.from({ length: 320 }, (_, at) => `Stop ${at}`)];
const STAR = {
  fileName: "star.csv",
  content: ["from,to,cost,delay", ...NAMES.slice(1).map((_, at) => `id-0,id-${at + 1},1,1`)].join("\n"),
  nodes: {
    fileName: "sites.csv",
    content: ["id,name,zip", ...NAMES.map((name, at) => `id-${at},${name},Z${at}`)].join("\n"),
  },
};

withDashboard();

const imported = async (file) => (await server.api.network.import.mutate(file)).id;
const formOf = async (file) => open(`/networks/${await imported(file)}`, REFUSED);
const sentence = (page) => expect.poll(() => page.getByRole("region", { name: "What will run" }).innerText());
const field = (page, label) => page.getByLabel(label, { exact: true });

async function started(page) {
  await button(page, "Start sweep").click();
  await page.waitForURL(/\/sweeps\/\w/);
  return endedSweep(server, new URL(page.url()).pathname.split("/").at(-1));
}

async function copyOf(file, request) {
  const networkId = await imported(file);
  const { id } = await server.api.sweep.start.mutate({ networkId, ...request });
  await endedSweep(server, id);
  return { id, page: await open(`/networks/${networkId}?from=${id}`, REFUSED) };
}

test("a file's two roots are both used, change places, and an excluded site is not counted", async () => {
  const page = await formOf(row("root,terminal,terminal,root"));
  await sentence(page).toContain("reach B and C from each of A and D");
  await field(page, "Root").selectOption("D");
  await field(page, "Site to exclude").selectOption("C");
  await sentence(page).toContain("reach B from each of D and A");
  await page.getByText("1 of 3 sites to serve").waitFor();
  await expectAccessible(page);
  expect((await started(page)).request).toMatchObject({ root: ["D", "A"], terminals: ["B"], exclude: ["C"] });
});

test("a root that the form picked does not come back, one double click starts one sweep, and Back keeps the form", async () => {
  const networkId = await imported(row("terminal,terminal,terminal,terminal"));
  const page = await open(`/networks/${networkId}`);
  await button(page, "None").click();
  for (const site of "CD") await field(page, site).check();
  await field(page, "Root").selectOption("B");
  await field(page, "Time limit in seconds").fill("1,500");
  await button(page, "Start sweep").evaluate((start) => [start.click(), start.click()]);
  await page.waitForURL(/\/sweeps\/\w/);
  await page.goBack();
  await sentence(page).toMatch(/reach C and D from B.*1,500/);
  await page.reload();
  await sentence(page).toMatch(/reach C and D from B.*1,500/);
  const sweeps = await server.api.sweep.list.query({ networkId });
  expect(sweeps.map(({ request }) => request)).toEqual([
    { root: "B", terminals: ["C", "D"], cost: "cost", delay: "delay", timeLimit: 1500 },
  ]);
  await page.getByRole("link", { name: "Networks" }).click();
  await page.locator(`a[href='/networks/${networkId}']`).first().click();
  await sentence(page).toContain("reach B, C and D from A");
});

test("a copy that changes its question gives the whole front, though its original is deleted", async () => {
  const { id, page } = await copyOf(row("root"), { maximize: "revenue", sweep: "budget", at: 8 });
  await field(page, "Question").selectOption("revenue");
  await field(page, "Budget for links").fill("8 000");
  await server.api.sweep.delete.mutate({ id });
  await page.reload();
  await page.getByText("The sweep to copy no longer exists").waitFor();
  const { points } = await started(page);
  expect(points.map(({ delay, revenue }) => `${delay}:${revenue}`).join(" ")).toBe("0:0 1:3 2:4 3:6");
});

test("a copy whose file went with its original asks for it beside the refusal", async () => {
  const content = "facility,customer,cost\nB,,1\nB,x,1";
  const { id, page } = await copyOf(row("root"), { facilities: { fileName: "costs.csv", content } });
  await page.getByText("costs.csv", { exact: false }).first().waitFor();
  await server.api.sweep.delete.mutate({ id });
  await button(page, "Start sweep").click();
  await page
    .getByRole("alert")
    .getByLabel("Opening and assignment costs")
    .setInputFiles({ name: "again.csv", mimeType: "text/csv", buffer: Buffer.from(content) });
  await sentence(page).toContain("again.csv");
  expect((await started(page)).notes.join()).toContain("no longer exists");
});

test("of several sweeps all start or none, and they share one edited version", async () => {
  const networkId = await imported(row("root,,terminal"));
  const page = await open(`/networks/${networkId}`, REFUSED);
  await page.getByText("Compare candidate sites").click();
  for (const site of "ABD") await field(page, "Candidate sites").selectOption(site);
  await field(page, "Site to exclude").selectOption("D");
  await field(page, "Price of ab").fill("2");
  const before = await server.api.sweep.list.query();
  await button(page, "Start sweep").click();
  await expect.poll(() => alertText(page)).toContain('Sweep "Root D"');
  expect((await server.api.sweep.list.query()).length).toBe(before.length);
  await expectAccessible(page);
  await page.getByRole("alert").getByLabel("Remove D").first().click();
  await button(page, "Start sweep").click();
  await page.waitForURL(/\/compare\?/);
  const made = (await server.api.sweep.list.query()).slice(0, -before.length || undefined);
  expect([made.length, new Set(made.map((sweep) => sweep.networkId)).size]).toEqual([3, 1]);
});

test("a price that is typed as it is shown changes nothing, and a link that is only filled in counts", async () => {
  const content = "from,to,cost kEUR per km,length_km,delay\nA,B,760,2.25,2\nB,C,100,1,2";
  const { page } = await copyOf({ fileName: "rates.csv", content }, A_TO_C);
  await expect.poll(() => field(page, "Price of 1").getAttribute("placeholder")).toBe("1,710");
  await field(page, "Price of 1").fill("1,710");
  await field(page, "New link from").selectOption("A");
  await sentence(page).toContain("both its ends");
  await field(page, "New link to").selectOption("C");
  await field(page, "Its price (kEUR)").fill("8 000");
  await field(page, "Its delay").fill("1");
  const sweep = await started(page);
  expect([figuresOf(sweep).join(" "), sweep.units.cost]).toEqual(["1,8000 4,1810", "kEUR"]);
});

test("today's tree may be the town's own file", async () => {
  const { id: networkId, request } = await server.api.network.importExample.mutate({ name: "town" });
  const { id } = await server.api.sweep.start.mutate({ networkId, ...request, method: "heuristic" });
  const tree = { fileName: "today.geojson", content: readFileSync("examples/town-ducts.geojson", "utf8") };
  const { links } = await server.api.whatif.measure.mutate({ id, tree });
  expect(links).toHaveLength((await server.api.network.get.query({ id: networkId })).links.length);
  await server.api.sweep.cancel.mutate({ id });
});

test("sites are typed, pasted and picked by a rare value", async () => {
  const page = await formOf(STAR);
  const type = async (label, text) => {
    await page.getByRole("combobox", { name: label, exact: true }).fill(text);
    await page.keyboard.press("Tab");
  };
  await type("Root", "lodz");
  await page.getByText("Paste a list of sites").click();
  await field(page, "Site names or ids").fill('"Washington, DC", örebro');
  await button(page, "Serve these sites").click();
  await page.getByText("Pick sites by attribute").click();
  await type("Value of sites", "z322");
  await button(page, "Serve them too").click();
  await sentence(page).toContain("reach Washington, DC, Örebro and Stop 319 from Łódź");

  await type("Root", "stop 31x");
  await page.getByText("No site matches.").waitFor();
  await sentence(page).toContain("Choose the root");
  await type("Root", "d-310");
  await sentence(page).toContain("from Stop 307");

  await type("Site to exclude", "Nowhere");
  await button(page, "Start sweep").click();
  await expect.poll(() => page.locator("input:focus").inputValue()).toBe("Nowhere");
});

test("the lists are searched without regard to accents, and by part of an id", async () => {
  const id = await imported({ ...TRIANGLE, fileName: "Örebro to Łódź.csv" });
  await server.api.sweep.start.mutate({ networkId: id, ...A_TO_C });
  for (const search of ["örebro", "LODZ orebro", id.slice(-8)])
    expect((await server.api.network.list.query({ search })).map((found) => found.id)).toEqual([id]);
  expect(await server.api.sweep.list.query({ search: "lodz" })).toMatchObject([{ networkId: id }]);
});

test("Tab passes the list of sites in one step, and Start never covers the field that has the focus", async () => {
  const page = await formOf(STAR);
  await page.setViewportSize({ width: 1366, height: 700 });
  await page.getByText("Advanced").click();
  await field(page, "Question").focus();
  const isClear = () =>
    page.evaluate(`{
      const { x, y, width, height } = document.activeElement.getBoundingClientRect();
      document.activeElement.contains(document.elementFromPoint(x + width / 2, y + height - 2));
    }`);
  const hasArrived = () => button(page, "Start sweep").evaluate((start) => start === document.activeElement);
  for (let step = 0; !(await hasArrived()); step++) {
    expect(step).toBeLessThan(35);
    await expect.poll(isClear).toBe(true);
    await page.keyboard.press("Tab");
  }
});
