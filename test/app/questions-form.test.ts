import { beforeAll, expect, test } from "vitest";
import { expectAccessible } from "../support/axe";
import { endedSweep } from "../support/sweeps";
import { open, server, withDashboard } from "./dashboard";
import { button } from "./visit";

const LINKS =
  "id,from,to,cost,delay\nab,A,B,1,2\nbc,B,C,1,2\ncd,C,D,1,2\nha,H,A,3,1\nhb,H,B,3,1\nhc,H,C,3,1\nhd,H,D,3,1";
const SITES = "id,role,revenue\nA,root,\nB,terminal,2\nC,terminal,3\nD,terminal,4\nH,,";

withDashboard();

let networkId: string;

beforeAll(async () => {
  const nodes = { fileName: "sites.csv", content: SITES };
  networkId = (await server.api.network.import.mutate({ fileName: "row.csv", content: LINKS, nodes })).id;
});

async function form(question, query = "") {
  const page = await open(`/networks/${networkId}${query}`);
  if (question) await page.getByLabel("Question").selectOption(question);
  return page;
}

async function started(page) {
  await expectAccessible(page);
  await button(page, "Start sweep").click();
  await page.waitForURL(/\/sweeps\/\w/);
  return endedSweep(server, new URL(page.url()).pathname.split("/").at(-1));
}

const front = ({ points }) => points.map(({ delay, cost }) => `${delay}:${cost}`).join(" ");

test("any to any, with primary sites", async () => {
  const page = await form("diameter");
  for (const site of ["A", "D"]) await page.getByLabel("Primary sites", { exact: true }).selectOption(site);
  await page.getByLabel("Most delay between primary sites").fill("2");
  expect(front(await started(page))).toBe("2:12 4:10 6:8");
});

test("a standby root", async () => {
  const page = await form("roots");
  await page.getByLabel("Standby sites").selectOption("D");
  expect(front(await started(page))).toBe("2:12 4:3");
});

test("several values of a limit are laid over one another", async () => {
  const page = await form();
  await page.getByText("Limit hops or another column").click();
  await page.getByLabel("Further limits", { exact: true }).selectOption("hops");
  await page.getByLabel("Most hops on any path").fill("2 3");
  await button(page, "Start sweep").click();
  await page.waitForURL(/\/compare\?/);
  const ids = new URL(page.url()).searchParams.get("sweeps").split(",");
  const sweeps = await Promise.all(ids.map((id) => endedSweep(server, id)));
  expect(sweeps.map((sweep) => [sweep.name, front(sweep)])).toEqual([
    ["hops ≤ 2", "2:10 4:8"],
    ["hops ≤ 3", "2:10 4:8 6:3"],
  ]);
});

test("revenue as the budget grows", async () => {
  const page = await form("growth");
  await page.getByLabel("Delay budget", { exact: true }).fill("4");
  const { points } = await started(page);
  expect(points.map(({ cost, revenue }) => `${cost}:${revenue}`).join(" ")).toBe("0:0 1:2 2:5 7:7 8:9");
});

test("facilities from a file, which a copy of the sweep keeps", async () => {
  const page = await form("facilities");
  const buffer = Buffer.from("facility,customer,cost\nA,,1\nD,,1\nA,x,20\nD,x,1");
  await page
    .getByLabel("Opening and assignment costs")
    .setInputFiles({ name: "costs.csv", mimeType: "text/csv", buffer });
  await page.getByText("costs from costs.csv").waitFor();
  const sweep = await started(page);
  expect(front(sweep)).toBe("0:21 2:9 6:6");
  const copy = await started(await form(undefined, `?from=${sweep.id}`));
  expect([front(copy), copy.notes.join()]).toEqual([
    front(sweep),
    expect.stringContaining("started from 3 trees"),
  ]);
});
