import { expect, test } from "vitest";
import { A_TO_C, endedSweep } from "../support/sweeps";
import { database, open, pauseWorkers, server, withDashboard } from "./dashboard";
import { button, chosenFigures, download, statusIs } from "./visit";

/** The front is (1, 100) and (2, 40). */
const FILE = {
  fileName: "offers.csv",
  content: "id,from,to,cost,delay\nfast,A,C,100,1\ngood,A,C,40,2\ndear,A,C,50,2\n",
};
/** What a sweep knows that was stopped before it found `good`. */
const HALFWAY = [
  { type: "tree", delay: 1, cost: 100, links: [0] },
  { type: "tree", delay: 2, cost: 50, links: [2] },
];

withDashboard();

const textOf = async (page) => (await page.getByRole("main").innerText()).replace(/\s+/g, " ");

/** No worker has it, so it stays as it is. */
async function storedSweep(status: string) {
  const { id: networkId } = await server.api.network.import.mutate(FILE);
  const events = HALFWAY.map((event, at) => ({ digest: String(at), body: JSON.stringify(event) }));
  const { id } = await database.db.sweep.create({
    data: { networkId, request: A_TO_C, status, events: { create: events } },
  });
  return { id, networkId };
}

async function finish(id: string) {
  await server.api.sweep.resume.mutate({ id });
  await endedSweep(server, id);
}

test("a page that is behind downloads nothing but what it shows, and then catches up", async () => {
  const { id } = await storedSweep("cancelled");
  const page = await open(`/sweeps/${id}?design=2_50`, /status of 40[49]/);
  await statusIs(page, "Stopped");
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/trpc/, (route) => held.then(() => route.continue()));
  await finish(id);

  for (const [what, cause] of [
    ["tree", "a cost of 50"],
    ["front", "has changed"],
  ]) {
    await button(page, "Download").click();
    await page.getByLabel(`Download ${what} as CSV`).click();
    await page.getByRole("dialog", { name: "Nothing was downloaded" }).getByText(cause).waitFor();
    await button(page, "Back to the sweep").click();
  }
  release();
  await page.getByText("(worst delay 2, cost 50) is no longer on the front").waitFor();
  expect(await download(page, "Download tree as CSV")).toContain("good");
  await expect(server.api.sweep.pin.mutate({ id, design: "2_50", name: "Late" })).rejects.toThrow(
    "a cost of 50",
  );
});

test("a beaten decision is still shown, downloaded and reported, with its own gap", async () => {
  const { id } = await storedSweep("cancelled");
  await server.api.sweep.pin.mutate({ id, design: "2_50", name: "Early", note: "Signed off." });
  const page = await open(`/sweeps/${id}`);
  await statusIs(page, "Stopped");
  await finish(id);
  await page.getByText("has since found a better tree: worst delay 2, cost 40.").waitFor();
  expect(await chosenFigures(page)).toEqual(["2", "50", "1"]);
  expect(JSON.parse(await download(page, "Download tree as JSON"))).toMatchObject({
    cost: 50,
    proven: false,
    lowerBound: 40,
    links: [{ id: "dear" }],
  });

  await page.getByRole("link", { name: "Report", exact: true }).click();
  await page.getByRole("article").waitFor();
  expect(await textOf(page)).toContain("Not proven: within 20% No tree this fast costs under 40.");
  await page.goBack();
  await button(page, "Edit").click();
  expect(await page.getByRole("textbox", { name: "Note" }).inputValue()).toBe("Signed off.");
  await page.keyboard.press("Escape");
  await button(page, "Show the better one").click();
  await button(page, "Pin as the decision").click();
  await page.keyboard.type("Final");
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { name: "Decision: Final" }).waitFor();
  expect((await server.api.sweep.get.query({ id })).decision).toMatchObject({ cost: 40, note: "" });
});

test("open pages say when their sweep or network is deleted, even while it runs", async () => {
  await pauseWorkers();
  const { id, networkId } = await storedSweep("running");
  const pages = await Promise.all(
    [`/sweeps/${id}`, `/compare?sweeps=${id}`, `/networks/${networkId}`].map((path) =>
      open(path, /status of 404/),
    ),
  );
  for (const page of pages) await page.getByText("Running", { exact: true }).waitFor();
  await server.api.network.delete.mutate({ id: networkId });
  for (const page of pages) {
    await page.getByText(/This (sweep|network) has been deleted/).waitFor();
    expect(await textOf(page)).not.toMatch(/Running|connection|Start sweep/);
  }
});
