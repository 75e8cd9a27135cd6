import { once } from "node:events";
import { request } from "node:http";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { startDatabase, type TestDatabase } from "../../support/database";
import { startServer, type TestServer } from "../../support/server";
import { A_TO_C, gridFile, TRIANGLE } from "../../support/sweeps";

const JSON_TYPE = { "content-type": "application/json" };
const PATIENCE = { timeout: 30_000 };

let database: TestDatabase;
let server: TestServer;

/** Stands between the server and Postgres, to make the database fall silent. */
const sockets: Socket[] = [];
let silent = false;
const relay = createServer((near) => {
  const far = connect(Number(new URL(database.url).port), "127.0.0.1");
  for (const [from, to] of [
    [near, far],
    [far, near],
  ] as const) {
    from.on("data", (bytes) => to.write(bytes));
    from.on("error", () => {}).on("close", () => to.destroy());
    if (silent) from.pause();
    sockets.push(from);
  }
});
function silence(on: boolean) {
  silent = on;
  for (const socket of sockets) socket[on ? "pause" : "resume"]();
}

beforeAll(async () => {
  database = await startDatabase();
  await once(relay.listen(0, "127.0.0.1"), "listening");
  const url = new URL(database.url);
  url.port = String((relay.address() as AddressInfo).port);
  server = await startServer({ args: ["--workers", "0"], env: { DATABASE_URL: url.href } });
});

afterAll(async () => {
  silence(false);
  await server?.stop();
  relay.close();
  await database?.stop();
});

const metrics = async () => (await fetch(`${server.url}/metrics`)).text();
const health = async () => (await fetch(`${server.url}/api/health`)).status;
const post = (name: string, headers = {}) =>
  request(`${server.url}/api/trpc/${name}`, { method: "POST", headers: { ...JSON_TYPE, ...headers } });

test("metrics count sweeps and requests, and the log has a JSON line for each request", async () => {
  const { id } = await server.api.network.import.mutate(TRIANGLE);
  await server.api.sweep.start.mutate({ networkId: id, ...A_TO_C });
  await fetch(`${server.url}/api/trpc/made.up`);
  // A request is counted once its answer has ended, which may be after the client has it.
  await expect
    .poll(async () => (await metrics()).split("\n"), PATIENCE)
    .toEqual(
      expect.arrayContaining([
        "treefront_database_up 1",
        'treefront_sweeps{status="queued"} 1',
        'treefront_sweeps{status="failed"} 0',
        'treefront_http_request_duration_seconds_count{route="sweep.start",status="200"} 1',
        'treefront_http_request_duration_seconds_count{route="other",status="404"} 1',
      ]),
    );
  const line = await vi.waitFor(() => JSON.parse(/^.*sweep\.start.*$/m.exec(server.output())![0]), PATIENCE);
  expect(line).toMatchObject({ level: "info", msg: "request", method: "POST", status: 200 });
});

test("a request over the limit is refused, whether or not it states its size", async () => {
  const stated = post("network.import", { "content-length": 300 * 2 ** 20 + 1 });
  stated.flushHeaders();
  const [early] = await once(stated, "response");
  expect([early.statusCode, await text(early)]).toEqual([413, expect.stringContaining("300 MiB")]);
  stated.on("error", () => {}).destroy();

  const unstated = post("sweep.start", { "transfer-encoding": "chunked" }).end(" ".repeat(17 * 2 ** 20));
  const [late] = await once(unstated, "response");
  expect([late.statusCode, await text(late)]).toEqual([413, expect.stringContaining("16 MiB")]);
});

test("big files, more than there are threads, are previewed and stored whole", async () => {
  const file = gridFile(120);
  const [preview, tables, { id }] = await Promise.all([
    server.api.network.preview.mutate(file),
    server.api.network.tables.mutate(file),
    server.api.network.import.mutate(file),
  ]);
  expect(preview.links).toBe(2 * 120 * 119);
  expect(tables.file).toEqual([{ headers: ["from", "to", "cost", "delay"] }]);
  expect((await server.api.network.get.query({ id })).links).toEqual(preview.network.links);
});

test("others are answered while a big file is read, and its fault is named", async () => {
  const file = gridFile(250);
  const upload = post("network.import").end(JSON.stringify({ ...file, content: `${file.content}\n"` }));
  let ended = false;
  const answered = once(upload, "response").finally(() => (ended = true));
  await once(upload, "finish");
  let reads = 0;
  for (; !ended && reads < 30; reads++) await server.api.network.list.query();
  expect(reads).toBe(30);
  const [answer] = await answered;
  expect([answer.statusCode, await text(answer)]).toEqual([400, expect.stringContaining("grid.csv")]);
});

test("health and metrics say when the database falls silent, and when it is back", async () => {
  expect(await health()).toBe(200);
  silence(true);
  const [status, figures] = await Promise.all([health(), metrics()]);
  expect(status).toBe(503);
  expect(figures).toContain("treefront_database_up 0");
  expect(figures).not.toContain("treefront_sweeps{");
  silence(false);
  await vi.waitFor(async () => expect(await health()).toBe(200), PATIENCE);
});
