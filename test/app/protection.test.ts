import { expect, test } from "vitest";
import { expectAccessible } from "../support/axe";
import { RING_SITES, RINGS } from "../support/rings";
import { open, server, sweepOf, withDashboard } from "./dashboard";
import { drawnShapes, mapOf, middleOf } from "./map";
import { button, download, statusIs, tableRows } from "./visit";

withDashboard();

async function openForm(question) {
  const { id } = await server.api.network.import.mutate({
    fileName: "rings.csv",
    content: RINGS,
    nodes: { fileName: "sites.csv", content: RING_SITES },
  });
  const page = await open(`/networks/${id}`);
  await page.getByLabel("Question").selectOption(question);
  await page.getByLabel("Root", { exact: true }).selectOption("R");
  for (const name of ["A", "B"]) await page.getByRole("checkbox", { name, exact: true }).check();
  return page;
}

async function start(page) {
  await button(page, "Start sweep").click();
  await statusIs(page, "Complete");
  await page.getByRole("radio").first().waitFor();
  return (await tableRows(page)).map((row) => row.slice(1, 3).join(":")).join(" ");
}

const expectText = (part, text) =>
  expect.poll(async () => (await part.innerText()).replace(/\s+/g, " ")).toContain(text);

test("a protected front is asked for, failed by hand, exported, reported and priced", async () => {
  const page = await openForm("protected");
  await expectAccessible(page);
  expect(await start(page)).toBe("3:12 4:6");
  await expect
    .poll(() => page.getByRole("region", { name: "Chosen design" }).getByRole("definition").allInnerTexts())
    .toEqual(["4", "6", "2", "3"]);
  const failures = page.getByRole("group", { name: "Failures", exact: true });
  await expectText(failures, "If R – A fails, 2 terminals take a detour. The worst delay is then 4.");
  await expectText(failures, "R – A 4 2 A – B 3 1 R – B 2 0 Terminal With no failure After it A 1 4 B 2 3");
  await expect.poll(() => drawnShapes(page, "added")).toHaveLength(2);
  await expectAccessible(page);

  const [, ab] = await drawnShapes(page, "idleLink");
  await mapOf(page).click({ position: middleOf(ab) });
  await expectText(failures, "If A – B fails, 1 terminal takes a detour.");
  await mapOf(page).click({ position: middleOf((await drawnShapes(page, "terminal"))[1]) });
  await expectText(failures, "If site B fails, 0 terminals take a detour.");
  expect(await download(page, "Download design as CSV")).toMatch(/R > A,.*link ra,R > B > A/);

  await button(page, "Pin as the decision").click();
  await page.getByLabel("Name", { exact: true }).fill("Ring");
  await button(page, "Pin").click();
  await page.getByRole("link", { name: "report" }).click();
  await expectText(page.getByRole("article"), "A R → A 1 R – A R → B → A 4");

  await page.getByRole("link", { name: "Back to the front" }).click();
  await button(page, "Price of protection").click();
  await expectText(page.getByRole("region", { name: "At one budget" }), "+50.0%");
});

test("a risk group is chosen in the form, and failed in the table and on the map", async () => {
  const page = await openForm("protected");
  await page.getByLabel("Links that fail together").selectOption("duct");
  expect(await start(page)).toBe("3:12");
  await button(page, "Risk group south").click();
  await page.getByText("If risk group south fails").waitFor();
  await expect.poll(() => drawnShapes(page, "failed")).toHaveLength(2);

  const [ra] = await drawnShapes(page, "idleLink");
  for (const failure of ["R – A", "risk group north", "R – A"]) {
    await mapOf(page).click({ position: middleOf(ra) });
    await page.getByText(`If ${failure} fails`).waitFor();
  }
});

test("a report ranks a failure that cuts a terminal off first, tells parallel links apart, and labels each delay", async () => {
  const content = "id,from,to,cost,delay\nnear,R,A,1,1\nfar,A,R,1,9\nspur,A,D,1,1\n";
  const id = await sweepOf(
    { fileName: "spur.csv", content },
    { root: "R", terminals: ["A", "D"], protect: "links" },
  );
  await server.api.sweep.pin.mutate({ id, delay: 10, name: "Spur" });
  const report = (await open(`/sweeps/${id}/report`)).getByRole("article");
  await expectText(report, "Terminals slowed A – D 1 1 0 R – A (near) 0 10 2 A – R (far) 0 2 0");
  await expectText(
    report,
    "Terminal Delay with no failure Its worst failure Delay after it D 2 R – A (near) 10",
  );
});

test("with a standby root, each terminal hangs from the nearer one", async () => {
  const page = await openForm("nearest");
  await page.getByLabel("Standby sites").selectOption("C");
  expect(await start(page)).toBe("1:6 2:4");
  await page.getByRole("radio").first().check();
  await expectText(page.getByRole("group", { name: "Delays" }), "A R 1 0 1 B C 1 0 1");
  await button(page, "Link failures").click();
  await page.getByText("it cuts off 1 site from every root").waitFor();
});
