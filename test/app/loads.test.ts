import { expect, test } from "vitest";
import { expectAccessible } from "../support/axe";
import { open, server, sweepOf, withDashboard } from "./dashboard";
import { drawnShapes, drawnWidths } from "./map";
import { alertText, button, chooseFile, chosenFigures, download, statusIs } from "./visit";

withDashboard();

const textOf = async (part) => (await part.innerText()).replace(/\s+/g, " ");
const field = (page, label) => page.getByLabel(label, { exact: true });
const cells = (page) =>
  page
    .getByRole("group", { name: "Cable catalogue" })
    .getByRole("textbox")
    .evaluateAll((inputs) => inputs.map(({ value }) => value));

test("the town gets homes and a catalogue, which lead to a bill and an export, and come back in a copy", async () => {
  const { id, request } = await server.api.network.importExample.mutate({ name: "town" });
  const terminals = ["Town hall", "Nursery", "Library"];
  const first = await server.api.sweep.start.mutate({ networkId: id, ...request, terminals });
  const page = await open(`/networks/${id}?from=${first.id}`);
  await button(page, "Start sweep").waitFor();
  expect(await field(page, "Demand").count()).toBe(0);
  await page.getByText("Demand, cables and limits").click();
  await field(page, "Demand").selectOption("homes");
  await page.getByText("Take the catalogue from a file").click();
  await chooseFile(page, "Table of cables", "offer.csv", "type;capacity;price per km\nthin;24;1200,5\n");
  await expect.poll(() => cells(page)).toEqual(["thin", "24", "1200.5"]);
  await field(page, "Capacity of cable 1").fill("18");
  await button(page, "Add a type of cable").click();
  await page.keyboard.type('thick, 1"');
  await button(page, "Start sweep").click();
  await expect.poll(() => alertText(page)).toMatch(/Give the cable .*thick.* a capacity/);
  await field(page, "Capacity of cable 2").fill("288");
  await field(page, "Price per km of cable 2").fill("8,000");
  await expectAccessible(page);
  await button(page, "Start sweep").click();
  await statusIs(page, "Complete");

  const { features } = JSON.parse(await download(page, "Download tree as GeoJSON"));
  const links = features.map(({ properties }) => properties).filter(({ load }) => load !== undefined);
  const full = links.filter(({ spare_capacity }) => spare_capacity === 0);
  expect(new Set(full.map(({ load, cable }) => `${load} on ${cable}`))).toEqual(new Set(["18 on thin"]));
  await expect.poll(() => drawnShapes(page, "full")).toHaveLength(full.length);
  expect(await drawnWidths(page, "treeLink")).toHaveLength(new Set(links.map(({ load }) => load)).size);
  const parts = (await page.getByText(/^Cost: route/).innerText()).match(/route (.*) \+ cable (.*)/).slice(1);
  const [cost, route, cable] = [(await chosenFigures(page))[1], ...parts].map((text) =>
    Number(text.replaceAll(",", "")),
  );
  expect(route + cable).toBeCloseTo(cost, 4);
  expect(cable).toBeCloseTo(
    links.reduce((sum, link) => sum + link.cable_cost, 0),
    4,
  );
  await button(page, "Quantities").click();
  await expect
    .poll(() => textOf(page.getByRole("group", { name: "Quantities" })))
    .toMatch(
      /demand of 56 costs (about )?[\d,.]+ per unit.*cable: thin \d+ [\d.]+ .*cable: thick, 1" .* Total/,
    );

  await page.getByRole("link", { name: "Change set-up" }).click();
  await expect.poll(() => cells(page)).toEqual(["thin", "18", "1200.5", 'thick, 1"', "288", "8000"]);
  await field(page, "Measure of delay").selectOption("average");
  await field(page, "Most delay to any terminal").fill("9");
  await button(page, "Start sweep").click();
  await page.getByRole("region", { name: "Cost against average delay" }).waitFor();
  await expect
    .poll(() => textOf(page.getByRole("region", { name: "Chosen tree" })))
    .toMatch(/Average delay \(km\).*Worst delay \(km\).*\+ cable/);
});

test("the table of a long front follows the chosen tree", async () => {
  const rows = Array.from({ length: 350 }, (_, at) => `R,T,${350 - at},${at + 1}`);
  const file = { fileName: "offers.csv", content: `from,to,cost,delay\n${rows.join("\n")}` };
  const page = await open(`/sweeps/${await sweepOf(file, { root: "R" })}?delay=1`);
  await button(page, "Go to the 50 trees after these").click();
  await expect
    .poll(() => page.getByRole("radio", { checked: true }).getAttribute("aria-label"))
    .toMatch(/^Tree 301: worst delay 301/);
  expect(await page.getByRole("radio").count()).toBe(300);
  await button(page, "Go to the 50 trees before these").waitFor();
});

test("facilities show their load against their capacity", async () => {
  const file = { fileName: "two.csv", content: "from,to,cost,delay\nR,A,1,1\nR,B,1,2" };
  const content = "facility,customer,cost,capacity,demand\nA,,1,3,\nB,,1,9,\nA,x,1,,3\nA,y,1,,2\nB,y,5,,2";
  const page = await open(
    `/sweeps/${await sweepOf(file, { root: "R", facilities: { fileName: "f.csv", content } })}`,
  );
  await expect
    .poll(() => textOf(page.getByRole("group", { name: "Facilities" })))
    .toMatch(/1 facility is full.* A 1 3 3 Full x B 1 2 9 7 y/);
});
