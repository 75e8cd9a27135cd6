import { afterAll, beforeAll, describe, expect, test } from "vitest";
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

let server: TestServer;
let networkId: string;

beforeAll(async () => {
  server = await startServer({ args: ["--workers", "2"] });
  networkId = (await server.api.network.import.mutate(TRIANGLE)).id;
});
afterAll(() => server?.stop());

const refusal = (code: string, words: RegExp) => ({ data: { code }, message: expect.stringMatching(words) });
const start = async (options = {}) =>
  (await server.api.sweep.start.mutate({ networkId, ...A_TO_C, ...options })).id;

describe("network", () => {
  test("base64 and text give the same network", async () => {
    const content = Buffer.from(TRIANGLE.content).toString("base64");
    const { id } = await server.api.network.import.mutate({ ...TRIANGLE, content, encoding: "base64" });
    const { links } = await server.api.network.get.query({ id });
    expect(links).toEqual((await server.api.network.get.query({ id: networkId })).links);
    expect(links.map((link) => link.id)).toEqual(["ab", "bc", "ac", "fast"]);
  });

  test("the list is newest first, in pages", async () => {
    const { id } = await server.api.network.import.mutate(TRIANGLE);
    const all = await server.api.network.list.query();
    expect(all[0]).toMatchObject({ id, siteCount: 3, linkCount: 4, sweepCount: 0 });
    expect(await server.api.network.list.query({ before: id, limit: 1 })).toEqual([all[1]]);
  });

  test("the example is stored once", async () => {
    const first = await server.api.network.importExample.mutate();
    expect(await server.api.network.importExample.mutate()).toEqual(first);
    const names = (await server.api.network.list.query()).map(({ name }) => name);
    expect(names.filter((name) => name.includes("illustrative"))).toHaveLength(1);
  });

  test.each([
    [{ content: "" }, /triangle\.csv/],
    [{ content: "not base64!", encoding: "base64" as const }, /content: This is not base64/],
  ])("%j is refused and nothing is stored", async (fault, words) => {
    const before = await server.api.network.list.query();
    await expect(server.api.network.import.mutate({ ...TRIANGLE, ...fault })).rejects.toMatchObject(
      refusal("BAD_REQUEST", words),
    );
    expect(await server.api.network.list.query()).toEqual(before);
  });
});

describe("sweep", () => {
  test("ends with the whole front, proven, and is listed", async () => {
    const id = await start();
    const sweep = await endedSweep(server, id);
    expect(sweep).toMatchObject({ status: "complete", networkId, request: A_TO_C });
    expect(figuresOf(sweep)).toEqual(TRIANGLE_FRONT);
    expect(sweep.points[0]).toMatchObject({ proven: true, links: [{ id: "fast", from: "A", to: "C" }] });
    const [newest] = await server.api.sweep.list.query({ networkId });
    expect(newest).toMatchObject({ id, status: "complete", pointCount: 3 });
  });

  test("a bound below the shortest path is infeasible", async () => {
    expect(await endedSweep(server, await start({ at: 0.05 }))).toMatchObject({
      status: "infeasible",
      points: [],
    });
  });

  test.each([
    [{ terminals: ["Atlantis"] }, "BAD_REQUEST", /Atlantis/],
    [{ timeLimit: -1 }, "BAD_REQUEST", /^timeLimit: must be/],
    [{ colour: "red" }, "BAD_REQUEST", /no option "colour"/],
    [{ networkId: "gone" }, "NOT_FOUND", /no network with the id "gone"/],
  ])("%j is refused at the start", async (options, code, words) => {
    const before = await server.api.sweep.list.query();
    await expect(start(options)).rejects.toMatchObject(refusal(code, words));
    expect(await server.api.sweep.list.query()).toHaveLength(before.length);
  });

  test("an unknown sweep is not found", async () => {
    const { get, cancel, resume } = server.api.sweep;
    for (const call of [get.query, cancel.mutate, resume.mutate]) {
      await expect(call({ id: "gone" })).rejects.toMatchObject(refusal("NOT_FOUND", /no sweep/));
    }
  });

  test("cancelling or resuming a complete sweep changes nothing", async () => {
    const id = await start();
    const complete = await endedSweep(server, id);
    await server.api.sweep.cancel.mutate({ id });
    await server.api.sweep.resume.mutate({ id });
    expect(await server.api.sweep.get.query({ id })).toEqual(complete);
  });

  test("watching streams until the front is complete", async () => {
    const input = encodeURIComponent(JSON.stringify({ id: await start() }));
    const stream = await (await fetch(`${server.url}/api/trpc/sweep.watch?input=${input}`)).text();
    const last = JSON.parse([...stream.matchAll(/^data: (.*"points".*)$/gm)].at(-1)![1]!);
    expect(last.status).toBe("complete");
    expect(figuresOf(last)).toEqual(TRIANGLE_FRONT);
  });

  test("a cancelled sweep keeps its points, and can be resumed", async () => {
    const grid = await server.api.network.import.mutate(gridFile(20));
    const id = await start({ networkId: grid.id, root: "0", terminals: "all", threads: 1 });
    await sweepWhen(server, id, ({ points }) => points.length > 0);
    await server.api.sweep.cancel.mutate({ id });
    const cancelled = await server.api.sweep.get.query({ id });
    expect(cancelled.status).toBe("cancelled");
    expect(cancelled.points).not.toEqual([]);

    await server.api.sweep.resume.mutate({ id });
    await sweepWhen(server, id, ({ status }) => status === "running");
    await server.api.sweep.cancel.mutate({ id });
  });

  test("the time limit gives partial, and says so", async () => {
    const grid = await server.api.network.import.mutate(gridFile(20));
    const sweep = await endedSweep(
      server,
      await start({ networkId: grid.id, root: "0", terminals: "all", timeLimit: 0.5 }),
    );
    expect(sweep.status).toBe("partial");
    expect(sweep.notes).toContain("The time limit of 0.5 s was reached.");
  });
});
