import { expect, test } from "vitest";
import { readAccessPolicy } from "@/server/access/policy";
import { foreignCause } from "@/server/access/provenance";

const TREEFRONT_TOKEN = "a-long-enough-secret";

test.each(["0.0.0.0", "::", "", "127.example.org"])('the host "%s" needs a token', (host) => {
  expect(() => readAccessPolicy(host, { TREEFRONT_TOKEN: " " })).toThrow("Set TREEFRONT_TOKEN");
  expect(readAccessPolicy(host, { TREEFRONT_TOKEN })).toEqual({ loopback: false, token: TREEFRONT_TOKEN });
});

test.each(["127.0.0.1", "localhost", "::1"])("%s needs none", (host) => {
  expect(readAccessPolicy(host, {})).toEqual({ loopback: true });
});

test.each([
  [{ TREEFRONT_PUBLIC_URL: "https://plan.example" }, "needs access control"],
  [{ TREEFRONT_TOKEN, TREEFRONT_PUBLIC_URL: "plan.example" }, "must look like"],
  [{ TREEFRONT_TOKEN: "sésame" }, "printable ASCII"],
])("%o is refused", (env, message) => {
  expect(() => readAccessPolicy("127.0.0.1", env)).toThrow(message);
});

test("off loopback any Host will do, but the Origin must match it", () => {
  const policy = readAccessPolicy("0.0.0.0", { TREEFRONT_TOKEN });
  const host = "plan.example:3000";
  expect(foreignCause({ host, origin: `http://${host}` }, policy)).toBeUndefined();
  expect(foreignCause({ host, origin: "http://plan.example:4000" }, policy)).toContain("Origin");
});
