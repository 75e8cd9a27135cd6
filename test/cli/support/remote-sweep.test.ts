import { afterAll, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { createTRPCClient, httpLink } from "@trpc/client";
import { COMMAND } from "@/test/support/command";
import { startServer } from "@/test/support/server";
import { gridFile, sweepWhen, TRIANGLE } from "@/test/support/sweeps";
import { node, scratch, treefront } from "../run";

const TOKEN = "a-secret-for-this-test-only";
const FILES = { "links.csv": TRIANGLE.content, "grid.csv": gridFile(20).content };
let server, api;

beforeAll(async () => {
  server = await startServer({ env: { TREEFRONT_TOKEN: TOKEN } });
  const headers = { authorization: `Bearer ${TOKEN}` };
  api = createTRPCClient({ links: [httpLink({ url: `${server.url}/api/trpc`, headers })] });
});
beforeEach(() => void vi.stubEnv("TREEFRONT_TOKEN", TOKEN));
afterAll(() => server?.stop());

const untimed = ({ exit, stdout, stderr }) => ({
  exit,
  stderr,
  stdout: stdout.replace(/"stats":\{.*?\}|in [\d.]+ s/, ""),
});

test.each([
  ["--json", 0],
  ["--at 0.2", 0],
  ["--export csv", 0],
  ["--max-delay 0.01 --json", 4],
  ["--forbid nothing", 2],
])("%s gives what a local run gives", async (options, exit) => {
  const folder = scratch(FILES);
  const line = `solve links.csv --root A --terminals C --threads 1 ${options}`;
  const [local, remote] = await Promise.all([
    treefront(folder, line),
    treefront(folder, line, "--server", server.url),
  ]);
  expect(untimed(remote)).toEqual({ ...untimed(local), exit });
});

test("Ctrl-C cancels the sweep and prints its points", async () => {
  let child;
  const args = `solve grid.csv --root 0 --terminals all --threads 1 --json --server ${server.url}`.split(" ");
  const ended = node(scratch(FILES), [...COMMAND, ...args], (started) => (child = started));
  const { id } = await vi.waitUntil(async () => (await api.sweep.list.query({ search: "grid" }))[0], 60_000);
  await sweepWhen({ api }, id, ({ points }) => points.length > 0);
  child.kill("SIGINT");
  const { exit, stdout } = await ended;
  const { status, points, notes } = JSON.parse(stdout);
  expect([exit, status, points.length > 0, notes.at(-1)]).toEqual([
    3,
    "partial",
    true,
    "The run was interrupted.",
  ]);
  expect((await api.sweep.get.query({ id })).status).toBe("cancelled");
});

test("a missing secret, a wrong address and a stopped server each say what is wrong", async () => {
  const refusal = async (address) => {
    const { exit, stderr } = await treefront(scratch(FILES), "solve links.csv --server", address);
    expect(exit).toBe(2);
    return stderr;
  };
  vi.stubEnv("TREEFRONT_TOKEN", "");
  expect(await refusal(server.url)).toContain("set TREEFRONT_TOKEN");
  expect(await refusal("nonsense")).toContain("--server must be an address");
  await server.stop();
  expect(await refusal(server.url)).toMatch(/Cannot reach .*ECONNREFUSED/);
});
