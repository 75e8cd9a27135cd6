import { expect, test } from "vitest";
import { expectAccessible } from "../support/axe";
import { open, server, withDashboard } from "./dashboard";
import { drawnShapes } from "./map";
import { alertText, button, chosenFigures, download, statusIs } from "./visit";

withDashboard();

const LINKS = `id,from,to,cost,lease,delay,status
ra,R,A,500,10,1,existing
ab,A,B,400,0,1,new
rc,R,C,800,5,1,new
rb,R,B,450,0,2,new`;
const textOf = async (part) => (await part.innerText()).replace(/\s+/g, " ");
const field = (page, label) => page.getByLabel(label, { exact: true });

test("a leased network gets its present value, its price risk and its years", async () => {
  const network = await server.api.network.import.mutate({ fileName: "leases.csv", content: LINKS });
  const request = { root: "R", built: ["status=existing"] };
  const first = await server.api.sweep.start.mutate({ networkId: network.id, ...request });
  const page = await open(`/networks/${network.id}?from=${first.id}`, /status of 400/);
  await expect.poll(() => field(page, "Built ra").isChecked()).toBe(true);
  expect(await field(page, "Monthly cost").count()).toBe(0);
  await page.getByText("Prices, delays and lengths").click();
  await field(page, "Monthly cost").selectOption("lease");
  await field(page, "Years of payments").fill("2");
  await button(page, "Start sweep").click();
  await statusIs(page, "Complete");
  await expect.poll(() => chosenFigures(page)).toEqual(["2", "1,560", "1,200", "15", "3"]);
  const shown = (name) =>
    expect.poll(() => textOf(page.getByRole("group", { name, exact: true })), { timeout: 20_000 });
  await button(page, "Quantities").click();
  await shown("Quantities").toMatch(
    /One-off Monthly Present value .* Built 1 0 10 240 Total 3 1,200 15 1,560/,
  );

  await button(page, "Price risk").click();
  await shown("Price risk").toContain(
    "off by up to 20%, this design costs at most 9.62% more than the best one: at most 120.",
  );
  await expect.poll(() => drawnShapes(page, "added")).toHaveLength(1);
  await field(page, "Prices may be off by (%)").fill("5");
  await page.keyboard.press("Enter");
  await shown("Price risk").toContain("off by up to 5%, this design is still the best one.");

  await button(page, "By year").click();
  await field(page, "Budget of each year").fill("1; 2");
  await page.keyboard.press("Enter");
  await expect
    .poll(() => alertText(page), { timeout: 20_000 })
    .toContain('The cheapest first step is the link "ra", for 240.');
  await field(page, "Budget of each year").fill("700; 100; 1,000");
  await page.keyboard.press("Enter");
  await shown("By year").toMatch(
    /end of year 1, a demand of 2 out of 3 .* Year 1 700 640 60 2 A, B Year 2 100 0 160 2 Year 3 1,000 920 240 3 C/,
  );
  await expect.poll(() => drawnShapes(page, "removed")).toHaveLength(1);
  await expectAccessible(page);
  await field(page, "Year").press("End");
  await shown("By year").toContain("end of year 3");
  await expect.poll(() => drawnShapes(page, "removed")).toHaveLength(0);
  const { links } = JSON.parse(await download(page, "Download tree by year as JSON"));
  expect(Object.fromEntries(links.map(({ id, phase }) => [id, phase]))).toEqual({ ra: 1, ab: 1, rc: 3 });
});
