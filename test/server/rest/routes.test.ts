import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { Validator } from "@seriousme/openapi-schema-validator";
import { afterAll, beforeAll, expect, test } from "vitest";
import { cityStp } from "@/bench/city";
import { packagePath } from "@/server/package-path";
import { REST_ROUTES } from "@/server/rest/routes";
import { errorSchema } from "@/server/rest/schemas";
import { scratch } from "../../cli/run";
import { catalogue, CHAIN, LINKS, SITES } from "../../lib/questions/loads/ground";
import { RINGS, TO_A_AND_B } from "../../support/rings";
import { startServer } from "../../support/server";

const TOKEN = "a-token-for-the-tests-of-rest";
const headers = { Authorization: `Bearer ${TOKEN}`, "Content-Type": "application/json" };
let server;
beforeAll(async () => void (server = await startServer({ env: { TREEFRONT_TOKEN: TOKEN } })));
afterAll(() => server?.stop());

const send = (path, body?, more = {}) =>
  fetch(server.url + path, { headers, ...(body !== undefined && { method: "POST", body }), ...more });

/** The answer must be what the description promises, with no field left out of it. */
async function call(procedure, { id, ...input }) {
  const { path, method, answer } = REST_ROUTES.find((route) => route.procedure === procedure);
  const response = await send(`/api/v1${path.replace("{id}", id)}`, id ? undefined : JSON.stringify(input), {
    method,
  });
  const output = await response.json();
  expect([response.status, answer.safeParse(output).data]).toEqual([200, output]);
  return output;
}

const reached = (id, isEnough) =>
  expect.poll(async () => isEnough(await call("sweep.get", { id })), { timeout: 90_000 }).toBe(true);

test("a tree is phased, and a sweep has its lifetime cost and its price risk", async () => {
  const content = "id,from,to,cost,rent,delay\nnear,R,A,88,1,1\nfar,R,A,110,0,2";
  const { id: networkId } = await call("network.import", { fileName: "twins.csv", content });
  const asked = { networkId, monthly: "rent", years: 1 };
  expect(await call("network.phase", { ...asked, design: ["near"], budgets: [60, "60"] })).toMatchObject({
    phases: [{ links: [] }, { links: ["near"], spent: 100, served: 1, unspent: 20 }],
    proven: true,
  });
  const { id } = await call("sweep.start", { ...asked, at: 2, priceSwing: 20 });
  await reached(id, ({ status }) => status === "complete");
  expect((await call("sweep.get", { id })).points).toMatchObject([
    { costs: { oneOff: 88, monthly: 1 }, regret: { amount: 32, upperBound: 32 } },
  ]);
});

test("the manual's example with curl runs a whole sweep", async () => {
  const [, script, output] = /```sh\n([^`]*)```[^`]*```text\n([^`]*)```/.exec(
    readFileSync(packagePath("docs/api.md"), "utf8"),
  );
  const { stdout } = await promisify(execFile)(
    "sh",
    ["-e", "-c", script.replace("http://127.0.0.1:3000", server.url)],
    {
      cwd: scratch(),
      env: { ...process.env, TREEFRONT_TOKEN: TOKEN },
    },
  );
  expect(stdout).toBe(output);
});

test("the description is valid OpenAPI 3.1, and has the procedures' options", async () => {
  const description = await (await send("/api/v1/openapi.json")).json();
  expect([description.openapi, await new Validator().validate(description)]).toEqual([
    "3.1.0",
    { valid: true },
  ]);
  expect(description.paths["/sweeps"].post.requestBody.content["application/json"].schema).toMatchObject({
    required: ["networkId"],
    properties: { protect: { enum: ["links", "sites"], description: expect.stringContaining("survive") } },
  });
});

test("a protected sweep and a rating come unwrapped", async () => {
  const { id: networkId } = await call("network.import", { fileName: "rings.csv", content: RINGS });
  const request = { networkId, ...TO_A_AND_B, protect: "links" };
  const { id } = await call("sweep.start", request);
  await reached(id, ({ status }) => status === "complete");
  const rating = { delay: 4, cost: 6, normalDelay: 2, worstFailure: { kind: "link", id: "ra" } };
  expect((await call("sweep.get", { id })).points).toMatchObject([{ delay: 3, cost: 12 }, rating]);
  expect(await call("network.measure", { ...request, design: ["ra", "ab", "rb"] })).toMatchObject(rating);
});

test("a big network is swept, followed, stopped, resumed and exported by way of another thread", async () => {
  const { id: networkId } = await call("network.import", {
    fileName: "town.stp",
    content: cityStp(1, { junctions: 6400, terminals: 200 }),
  });
  const network = await send(`/api/trpc/network.get?input={"id":"${networkId}"}`);
  expect(network.headers.get("content-encoding")).toBe("gzip");
  expect((await network.json()).result.data.sites).toHaveLength(6400);
  expect((await send("/api/v1/sweeps", JSON.stringify({ networkId, root: "nowhere" }))).status).toBe(400);

  const { id } = await call("sweep.start", { networkId, threads: 1 });
  const stream = await send(`/api/trpc/sweep.watch?input={"id":"${id}","linksOnce":true}`);
  await reached(id, ({ points }) => points.length > 0);
  await call("sweep.cancel", { id });
  expect(await stream.text()).toContain('"status":"cancelled"');
  expect(await (await send(`/api/download/sweeps/${id}/tree?delay=1e9`)).text()).toContain("from_role");
  await call("sweep.resume", { id });
  await reached(id, ({ status }) => status === "running");
  await call("sweep.cancel", { id });
});

test.each([
  ["/sweeps/gone", undefined, {}, 404, "There is no sweep"],
  ["/trees", undefined, {}, 404, "no such address"],
  ["/sweeps", undefined, {}, 405, "takes POST"],
  ["/sweeps", "{", {}, 400, "not JSON"],
  ["/sweeps", '{"networkId":"x","protect":"ducts"}', {}, 400, "protect"],
  ["/sweeps", " ".repeat(17 * 2 ** 20), {}, 413, "larger than 16 MiB"],
  ["/sweeps", "{}", { headers: { ...headers, "Content-Type": "text/plain" } }, 415, "Send JSON"],
  ["/sweeps", "{}", { headers: {} }, 401, "needs its token"],
  ["/openapi.json", undefined, { headers: {} }, 401, "needs its token"],
])("mistake %# at %s gets its status and cause", async (path, body, more, status, cause) => {
  const response = await send(`/api/v1${path}`, body, more);
  expect([response.status, errorSchema.parse(await response.json()).error.message]).toEqual([
    status,
    expect.stringContaining(cause),
  ]);
});

test("loads, cables and the average delay are swept, measured and described", async () => {
  const nodes = { fileName: "sites.csv", content: SITES };
  const { id: networkId } = await call("network.import", { fileName: "links.csv", content: LINKS, nodes });
  const options = { networkId, cables: catalogue(), loadCost: 0.1, measure: "average" };
  const { id } = await call("sweep.start", options);
  await reached(id, ({ status }) => status === "complete");
  const cheapest = { delay: 2.466667, worstDelay: 4, costs: { links: 16, load: 1.875, cables: 4.75 } };
  const { points } = await call("sweep.get", { id });
  expect(points.at(-1)).toMatchObject(cheapest);
  expect(points.at(-1).links[0]).toMatchObject({ load: 7.5, cables: [{ type: "large", count: 1 }] });
  expect(await call("network.measure", { ...options, design: CHAIN })).toMatchObject(cheapest);
});
