import { spawn } from "node:child_process";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { weaklyDominates } from "@/lib/front/dominance";
import { connect } from "@/server/db/database";
import { startEmbeddedPostgres } from "@/server/db/embedded/postgres";
import { packagePath } from "@/server/package-path";
import { removeFolder, scratchFolder } from "@/test/support/folders";
import { startServer, type TestServer } from "@/test/support/server";
import {
  A_TO_C,
  endedSweep,
  figuresOf,
  gridFile,
  sweepWhen,
  TRIANGLE,
  TRIANGLE_FRONT,
} from "@/test/support/sweeps";

let data: string;
const servers: TestServer[] = [];

beforeAll(async () => void (data = await scratchFolder()));
afterEach(() => Promise.all(servers.splice(0).map((server) => server.stop())));
afterAll(() => removeFolder(data));

async function serve(options: Parameters<typeof startServer>[0] = {}) {
  const server = await startServer({ data, ...options });
  servers.push(server);
  return server;
}

/** For a server that need not sweep, and starts sooner without workers. */
const IDLE = { args: ["--workers", "0"] };

async function startTriangle({ api }: TestServer) {
  const network = await api.network.import.mutate(TRIANGLE);
  return (await api.sweep.start.mutate({ networkId: network.id, ...A_TO_C, threads: 1 })).id;
}

const lockFile = () => join(data, "postgres/postmaster.pid");

test.each(["SIGTERM", "SIGINT"] as const)(
  "%s stops Postgres too, and a restart has the sweep",
  async (signal) => {
    const first = await serve();
    expect((await fetch(`${first.url}/api/health`)).status).toBe(200);
    const sweep = await endedSweep(first, await startTriangle(first));
    expect(await first.stop(signal)).toBe(0);
    expect(existsSync(lockFile())).toBe(false);

    expect(await (await serve(IDLE)).api.sweep.get.query({ id: sweep.id })).toEqual(sweep);
    expect(figuresOf(sweep)).toEqual(TRIANGLE_FRONT);
  },
);

test("after a restart a queued sweep runs, and a cancelled one waits to be resumed", async () => {
  const idle = await serve(IDLE);
  const cancelled = await startTriangle(idle);
  const queued = await startTriangle(idle);
  await idle.api.sweep.cancel.mutate({ id: cancelled });
  await idle.stop();

  const server = await serve();
  expect((await endedSweep(server, queued)).status).toBe("complete");
  expect(await endedSweep(server, cancelled)).toMatchObject({ status: "cancelled", points: [] });
  await server.api.sweep.resume.mutate({ id: cancelled });
  expect(figuresOf(await endedSweep(server, cancelled))).toEqual(TRIANGLE_FRONT);
});

test.each(["SIGTERM", "SIGKILL"] as const)("a sweep cut by %s loses no point and goes on", async (signal) => {
  const first = await serve();
  const network = await first.api.network.import.mutate(gridFile(20));
  const { id } = await first.api.sweep.start.mutate({
    networkId: network.id,
    root: "0",
    terminals: "all",
    threads: 1,
  });
  const before = await sweepWhen(first, id, ({ points }) => points.length > 0);
  await first.stop(signal);
  expect(existsSync(lockFile())).toBe(signal === "SIGKILL");

  const second = await serve();
  const after = await second.api.sweep.get.query({ id });
  for (const point of before.points)
    expect(after.points.some((kept) => weaklyDominates(kept, point))).toBe(true);
  await sweepWhen(
    second,
    id,
    ({ status, stats }) => status === "running" && stats.seconds > after.stats.seconds,
  );
  await second.api.sweep.cancel.mutate({ id });
});

test("a stale lock file is cleared, and the process that now has its id is left alone", async () => {
  await (await startEmbeddedPostgres(data)).stop();
  const ended = process.platform === "linux" ? process.pid : 99_999_999;
  writeFileSync(lockFile(), `${ended}\n${data}\n0\n0\n`);
  expect((await fetch(`${(await serve(IDLE)).url}/api/health`)).status).toBe(200);
});

test("a second server on the same folder or port says what to do, and the first lives on", async () => {
  const first = await serve();
  await expect(serve()).rejects.toThrow(/exited with 2.*Another treefront is using .* --data/s);
  await expect(serve({ args: ["--port", new URL(first.url).port] })).rejects.toThrow(/is in use.*--port/);
  expect((await endedSweep(first, await startTriangle(first))).status).toBe("complete");
});

test("the server ends with the reason if its Postgres does", async () => {
  const server = await serve();
  process.kill(parseInt(readFileSync(lockFile(), "utf8")), "SIGQUIT");
  expect(await server.exited).toBe(1);
  expect(server.output()).toContain("The embedded Postgres stopped");
});

test("the embedded Postgres wants its password, on loopback only", async () => {
  const postgres = await startEmbeddedPostgres(data);
  try {
    await expect(connect(postgres.url.replace(/:\w+@/, ":wrong@"))).rejects.toThrow(
      /password authentication/,
    );
    const client = await connect(postgres.url);
    expect((await client.query("SHOW listen_addresses")).rows).toEqual([{ listen_addresses: "127.0.0.1" }]);
    await client.end();
    expect(statSync(join(data, "password")).mode & 0o077).toBe(0);
  } finally {
    await postgres.stop();
  }
});

test("SIGTERM to `npm start` stops the server and its Postgres", async () => {
  const args = ["start", "--ignore-scripts", "--", "--port", "0", "--data", data, ...IDLE.args];
  const npm = spawn("npm", args, { cwd: packagePath(), env: { ...process.env, DATABASE_URL: "" } });
  for await (const line of createInterface(npm.stdout)) if (line.includes("is ready at")) break;
  expect(existsSync(lockFile())).toBe(true);
  npm.kill("SIGTERM");
  await expect.poll(() => existsSync(lockFile()), { timeout: 60_000 }).toBe(false);
});

test("hot reloading is refused where a token is needed", async () => {
  await expect(serve({ args: ["--dev"], env: { TREEFRONT_TOKEN: "a-long-enough-secret" } })).rejects.toThrow(
    /exited with 2.*--dev cannot go with TREEFRONT_TOKEN/s,
  );
});

test("DATABASE_URL takes the place of the embedded Postgres", async () => {
  const postgres = await startEmbeddedPostgres(data);
  const options = { data: join(data, "unused"), env: { DATABASE_URL: postgres.url } };
  try {
    const server = await serve(options);
    expect(figuresOf(await endedSweep(server, await startTriangle(server)))).toEqual(TRIANGLE_FRONT);
    expect(existsSync(options.data)).toBe(false);
    await server.stop();
  } finally {
    await postgres.stop();
  }
  await expect(serve(options)).rejects.toThrow(/exited with 2.*Cannot reach the database.*DATABASE_URL/s);
});
