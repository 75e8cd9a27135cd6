import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { button, chartPoints, download, visit } from "../../app/visit";
import { expectAccessible } from "../../support/axe";
import { launchBrowser } from "../../support/browser";
import { ask } from "../../support/http";
import { startServer, type TestServer } from "../../support/server";
import { A_TO_C, TRIANGLE } from "../../support/sweeps";

let server: TestServer;

test("without a token, the server does not start on another address", async () => {
  await expect(startServer({ args: ["--host", "0.0.0.0"] })).rejects.toThrow(/with 2: .*TREEFRONT_TOKEN/s);
});

describe("on loopback without a token", () => {
  beforeAll(async () => void (server = await startServer({ args: ["--workers", "0"] })));
  afterAll(() => server?.stop());

  test.each([
    { host: "other.example" },
    { host: "localhost.other.example" },
    { host: "other.example@localhost" },
    { origin: "https://other.example" },
    { origin: "http://127.0.0.1:1" },
    { origin: "null" },
  ])("%o is refused everywhere, and stores nothing", async (foreign) => {
    const headers = { ...foreign, "content-type": "application/json" };
    for (const path of ["/", "/api/health", "/api/trpc/network.list", "/metrics"]) {
      expect((await ask(server.url + path, { headers })).status, path).toBe(403);
    }
    const body = JSON.stringify(TRIANGLE);
    expect((await ask(`${server.url}/api/trpc/network.import`, { headers, body })).status).toBe(403);
    expect(await server.api.network.list.query()).toEqual([]);
  });

  test("its own names are let in, also through a tunnel, with security headers", async () => {
    for (const host of [new URL(server.url).host, "localhost:8080", "[::1]:8080"]) {
      const answer = await ask(server.url, { headers: { host, origin: `http://${host}` } });
      expect(answer.status).toBe(200);
      expect(answer.headers).toMatchObject({
        "content-security-policy": expect.stringContaining("frame-ancestors 'none'"),
        "x-content-type-options": "nosniff",
      });
    }
  });
});

describe("with a token", () => {
  const TOKEN = "correct-horse-battery-staple";
  const bearer = { authorization: `Bearer ${TOKEN}` };
  let id: string;

  async function mutate(name: string, input: object) {
    const headers = { ...bearer, "content-type": "application/json" };
    const { text } = await ask(`${server.url}/api/trpc/${name}`, { headers, body: JSON.stringify(input) });
    return JSON.parse(text).result.data;
  }
  const signIn = (query = "", headers = {}) =>
    ask(`${server.url}/sign-in${query}`, { headers, body: `token=${TOKEN}` });
  const watchPath = () => `/api/trpc/sweep.watch?input=${encodeURIComponent(JSON.stringify({ id }))}`;

  beforeAll(async () => {
    const env = { TREEFRONT_TOKEN: TOKEN, TREEFRONT_PUBLIC_URL: "https://plan.example" };
    server = await startServer({ env });
    const network = await mutate("network.import", TRIANGLE);
    ({ id } = await mutate("sweep.start", { networkId: network.id, ...A_TO_C }));
    // The stream ends with the sweep.
    expect((await ask(server.url + watchPath(), { headers: bearer })).text).toContain('"complete"');
  });
  afterAll(() => server?.stop());

  test("every route but health needs it", async () => {
    const front = `/api/download/sweeps/${id}/front`;
    for (const path of ["/", "/icon.svg", "/api/trpc/sweep.list", watchPath(), front, "/metrics"]) {
      expect((await ask(server.url + path)).status, path).toBe(401);
      expect((await ask(server.url + path, { headers: bearer })).status, path).toBe(200);
    }
    const upgrade = { connection: "upgrade", upgrade: "websocket" };
    expect((await ask(server.url, { headers: upgrade })).status).toBe(401);
    expect((await ask(`${server.url}/api/health`)).status).toBe(200);
    await expect(server.api.network.import.mutate(TRIANGLE)).rejects.toThrow("needs its token");
  });

  test("a browser signs in, lands where it was going, downloads, and signs out", async () => {
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await visit(browser, `${server.url}/sweeps/${id}`, /status of 401/);
    await page.getByLabel("Access token").fill("a wrong one");
    await button(page, "Sign in").click();
    expect(await page.getByRole("alert").innerText()).toBe("That is not this server's token.");
    await expectAccessible(page);

    await page.getByLabel("Access token").fill(TOKEN);
    await button(page, "Sign in").click();
    await chartPoints(page).nth(2).waitFor();
    expect(await page.evaluate(() => document.cookie)).toBe("");
    expect(await download(page, "Download tree as CSV")).toContain("A");
    expect(await download(page, "Download chart as PNG")).toContain("PNG");

    const [{ name, value }] = await page.context().cookies();
    const statusOfCopy = async () =>
      (await ask(`${server.url}/api/trpc/sweep.list`, { headers: { cookie: `${name}=${value}` } })).status;
    const colleague = (await signIn()).headers["set-cookie"]![0]!.split(";")[0]!;
    const otherTab = await visit(browser, page.url(), /status of 401/);
    await chartPoints(otherTab).nth(2).waitFor();
    expect(await statusOfCopy()).toBe(200);
    await page.getByRole("link", { name: "Sign out" }).click();
    await button(page, "Sign out").click();
    await page.getByLabel("Access token").waitFor();
    expect(await page.context().cookies()).toEqual([]);
    expect(await statusOfCopy()).toBe(401);
    expect((await ask(`${server.url}/api/trpc/sweep.list`, { headers: { cookie: colleague } })).status).toBe(
      200,
    );
    await otherTab.getByText("You are signed out").waitFor();
  });

  test("the cookie hides the token, cannot be altered, and is of no use to another site", async () => {
    const proxied = { host: "plan.example", origin: "https://plan.example" };
    const given = (await signIn("", proxied)).headers["set-cookie"]![0]!;
    expect(given).toMatch(/; HttpOnly; SameSite=Lax; Secure$/);
    expect(given).not.toContain(TOKEN);
    const cookie = given.split(";")[0]!;
    const statusWith = async (headers: object) =>
      (await ask(`${server.url}/api/trpc/sweep.list`, { headers: { ...proxied, ...headers } })).status;
    expect(await statusWith({ cookie })).toBe(200);
    expect(await statusWith({ cookie: cookie.replace("=", "=9") })).toBe(401);
    expect(await statusWith({ cookie, origin: "https://other.example" })).toBe(403);
  });

  test.each(["//other.example", "/\\other.example", "/\t/other.example", "https://other.example"])(
    "signing in does not lead to %j",
    async (next) => {
      expect((await signIn(`?next=${encodeURIComponent(next)}`)).headers.location).toBe("/");
    },
  );

  test("no log holds it, even when it is sent in an address", async () => {
    await ask(`${server.url}/api/${TOKEN}?token=${TOKEN}`);
    await vi.waitFor(() => expect(server.output()).toContain('"path":"/api/[hidden]"'), 30_000);
    expect(server.output()).not.toContain(TOKEN);
  });

  test("many wrong tokens are cut off, while those who have signed in carry on", async () => {
    const url = `${server.url}/api/trpc/sweep.list`;
    const cookie = (await signIn()).headers["set-cookie"]![0]!.split(";")[0]!;
    const wrong = Array.from({ length: 40 }, () => ask(url, { headers: { authorization: "Bearer wrong" } }));
    expect((await ask(url, { headers: { cookie } })).status).toBe(200);
    const statuses = (await Promise.all(wrong)).map(({ status }) => status);
    expect(new Set(statuses)).toEqual(new Set([401, 429]));
    expect((await ask(url, { headers: bearer })).status).toBe(200);
  });
});
