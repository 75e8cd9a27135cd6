import { expect, test } from "vitest";
import { expectAccessible } from "../support/axe";
import { RINGS, TO_A_AND_B } from "../support/rings";
import { open, server, sweepOf, withDashboard } from "./dashboard";
import { drawnShapes, mapOf, middleOf } from "./map";
import { button, chooseFile, download, statusIs, tableRows } from "./visit";

withDashboard();

const SITES = `id,name,x,y,role,tier,max_delay,max_delay_after_failure
R,R,0,0,root,,,
A,<img src=x>,0,10,transit,,,
B,B,10,10,terminal,sites,3,6
C,C,10,0,transit,,,
D,D,-6,10,terminal,,5,
`;
const textOf = async (part) => (await part.innerText()).replace(/\s+/g, " ");
const expectText = (part, text) => expect.poll(() => textOf(part)).toContain(text);

test("a planner goes from two files to the printed paper", async () => {
  const page = await open("/networks");
  await chooseFile(page, "Network file", "rings.csv", RINGS);
  await chooseFile(page, "Sites table (optional)", "sites.csv", SITES);
  await button(page, "Import").click();
  await page.getByLabel("Question").selectOption("protected");
  await page.getByLabel("Survive the failure of").selectOption({ label: "What “tier” says of each site" });
  await button(page, "Start sweep").click();
  await statusIs(page, "Complete");

  await button(page, "Promises").click();
  await expectText(
    page.getByRole("group", { name: "Promises", exact: true }),
    "B Links and sites 2 3 1 3 6 3 D None 2 5 3",
  );
  await mapOf(page).hover({ position: middleOf((await drawnShapes(page, "terminal"))[0]) });
  await expectText(
    page.getByRole("region", { name: "Attributes" }),
    "Protection Links and sites Delay 2 Promise 3 Margin 1",
  );

  await button(page, "Price of protection").click();
  await expect
    .poll(() => textOf(page.getByRole("region", { name: "At one budget" })))
    .toMatch(/Without protection.* 5 2 Cheapest.*from links alone.* 7 3 \+40.0%.* 7 3 \+40.0%/);
  await page.goBack();

  await button(page, "Pin as the decision").click();
  await page.getByLabel("Name", { exact: true }).fill("<b>Board</b>");
  await button(page, "Pin").click();
  await page.getByRole("link", { name: "Report", exact: true }).waitFor();
  const exported = await download(page, "Download design as HTML");
  await page.getByRole("link", { name: "Report", exact: true }).click();
  const paper = page.getByRole("article");
  await expectText(paper, "The tightest is that of B, with 1 to spare.");
  await expectText(paper, "R → <img src=x> → B");
  await expectAccessible(page);
  const shown = await textOf(paper);
  expect((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);

  await page.goto("about:blank");
  await page.setContent(exported);
  expect(await textOf(page.getByRole("article"))).toBe(shown);
});

test("the best root is asked for, and named in the chart, the table and the figures", async () => {
  const content = "id,from,to,cost,delay\nxa,X,A,5,1\nxb,X,B,5,1\nya,Y,A,1,3\nyb,Y,B,1,3\n";
  const { id } = await server.api.network.import.mutate({ fileName: "hubs.csv", content });
  const page = await open(`/networks/${id}`);
  await page.getByLabel("Question").selectOption("best-root");
  for (const name of ["A", "B"]) await page.getByRole("checkbox", { name, exact: true }).check();
  for (const name of ["X", "Y"]) await page.getByLabel("Candidates for the root").selectOption(name);
  await button(page, "Start sweep").click();
  await statusIs(page, "Complete");
  await expect
    .poll(async () => (await tableRows(page)).map((row) => row.slice(1, 4).join()))
    .toEqual(["X,1,10", "Y,3,2"]);
  await expectText(page.getByRole("list", { name: "Legend" }).first(), "Root: X Root: Y");
  expect(
    await page
      .locator("[data-delay] path")
      .evaluateAll((marks) => new Set(marks.map((mark) => mark.getAttribute("d"))).size),
  ).toBe(2);
  await page.getByRole("radio").first().check();
  await expectText(page.getByRole("region", { name: "Chosen tree" }), "Root X Worst delay 1");
});

test("an average delay wins nothing from a worst one, in the dashboard and in the API", async () => {
  const file = { fileName: "rings.csv", content: RINGS };
  const sweeps = [
    await sweepOf(file, TO_A_AND_B),
    await sweepOf(file, { ...TO_A_AND_B, measure: "average" }),
  ];
  const page = await open(`/compare?sweeps=${sweeps}`);
  await expectText(page.getByRole("region", { name: "Who wins where" }), "No winner can be named");
  const answer = await page.request.post(`${server.url}/api/v1/comparisons`, { data: { sweeps } });
  expect(await answer.json()).toMatchObject({ comparable: false, leads: [] });
});

test("a report takes a price risk and years, says why it refuses budgets, and keeps them on the way back", async () => {
  const id = await sweepOf({ fileName: "rings.csv", content: RINGS }, TO_A_AND_B);
  await server.api.sweep.pin.mutate({ id, delay: 2, name: "Chain" });
  const page = await open(`/sweeps/${id}/report?budgets=1`, /status of 400/);
  await page.getByText("The report could not be written").waitFor();
  await page.getByLabel("Budget of each year").fill("2; 2");
  await page.keyboard.press("Enter");
  await expectText(page.getByRole("article"), "Year 1 joins A. Year 2 joins B.");
  await page.getByLabel("Prices may be off by").fill("20");
  await page.keyboard.press("Enter");
  await expectText(
    page.getByRole("article"),
    "If every price is off by up to 20%, this design is still the best one.",
  );
  await page.getByRole("link", { name: "Back to the front" }).click();
  await expect
    .poll(() => page.getByRole("link", { name: "Report", exact: true }).getAttribute("href"))
    .toContain("swing=20&budgets=2%2C2");
});
