import { expect, test } from "vitest";
import { pastedSites, splitPasted } from "@/lib/whatif/pasted";

const sites = ["Washington, DC", "Washington", "Boston", 'The "Hub"'].map((name, at) => ({
  id: `s${at}`,
  name,
  attributes: {},
}));
const network = { name: "east.csv", sites, links: [] };

test.each([
  ['"Washington, DC", Boston', "s0 s2"],
  ["boston;“Washington, DC”", "s2 s0"],
  ["Boston, washington, DC, Washington", "s2 s0 s1"],
  ['Washington\r\n\r\n"The ""Hub"""\tBoston,', "s1 s3 s2"],
  ['The "Hub"', "s3"],
])("%j is read", (text, ids) => expect(pastedSites(network, text).join(" ")).toBe(ids));

test("an unknown name in quotes stays whole", () => {
  expect(splitPasted('a, "b; c" , "d', () => false)).toEqual(["a", "b; c", '"d']);
});

test("every unknown item is named", () => {
  expect(() => pastedSites(network, "Oslo, Boston, Rome")).toThrow('"Oslo", "Rome"');
});
