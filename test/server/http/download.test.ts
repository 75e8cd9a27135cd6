import { afterAll, beforeAll, expect, test } from "vitest";
import { startServer, type TestServer } from "@/test/support/server";
import { A_TO_C, endedSweep, figuresOf, TRIANGLE, TRIANGLE_FRONT } from "@/test/support/sweeps";

let server: TestServer;
let id: string;

beforeAll(async () => {
  server = await startServer();
  const network = await server.api.network.import.mutate({ ...TRIANGLE, fileName: 'Łódź "plan"; B.csv' });
  ({ id } = await server.api.sweep.start.mutate({ networkId: network.id, ...A_TO_C }));
  await endedSweep(server, id);
});
afterAll(() => server?.stop());

const get = (path: string, sweep = id) => fetch(`${server.url}/api/download/sweeps/${sweep}/${path}`);

test.each([
  ["0.1", ["fast"]],
  ["0.25", ["ac"]],
  ["0.3", ["ab", "bc"]],
])("the tree for delay %s is the cheapest within it", async (delay, links) => {
  const tree = await (await get(`tree?delay=${delay}&format=json`)).json();
  expect(tree.links.map((link) => link.id).sort()).toEqual(links);
});

test("the front holds every point", async () => {
  expect(figuresOf(await (await get("front?format=json")).json())).toEqual(TRIANGLE_FRONT);
});

test("the file is named after the network, without its punctuation", async () => {
  const { headers } = await get("tree?delay=0.2");
  expect(headers.get("content-type")).toMatch(/^text\/csv/);
  expect(headers.get("content-disposition")).toBe(
    `attachment; filename="__d_-plan-B-tree-0.2.csv"; filename*=UTF-8''${encodeURIComponent("Łódź")}-plan-B-tree-0.2.csv`,
  );
});

test.each([
  ["tree", 400, /delay must be a number/],
  ["tree?delay=-1", 400, /delay must be a number/],
  ["tree?delay=0.05", 404, /no tree with a delay of at most 0.05/],
  ["tree?design=cheap", 400, /design must be DELAY_COST/],
  ["tree?design=0.25_5", 404, /no tree with a delay of 0.25 and a cost of 5/],
  ["front?format=pdf", 400, /format must be one of csv, xlsx, json/],
  ["forest", 404, /no such address/],
])("%s is refused", async (path, status, words) => {
  const response = await get(path);
  expect(response.status).toBe(status);
  expect(await response.text()).toMatch(words);
});

test("an unknown sweep is not found", async () => {
  expect((await get("front", "gone")).status).toBe(404);
});
