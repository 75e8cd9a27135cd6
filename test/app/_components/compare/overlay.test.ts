import { expect, test } from "vitest";
import { overlayNetworks, splitLinks } from "@/app/_components/compare/overlay";
import { networkOf } from "../../network";

const before = networkOf("from,to,cost\nA,B,1\nB,C,1");
const after = networkOf("from,to,cost\nB,A,1\nB,D,1");

test("links with one id and different ends are different links", () => {
  const { shared, added, removed } = splitLinks(before.links, after.links);
  const ends = new Map(overlayNetworks(before, after)!.links.map(({ id, from, to }) => [id, from + to]));
  expect([shared, added, removed].map((keys) => keys.map((key) => ends.get(key)))).toEqual([
    ["BA"],
    ["BD"],
    ["BC"],
  ]);
});

test("networks with no site in common share no map", () => {
  expect(overlayNetworks(before, networkOf("from,to,cost\nX,Y,1"))).toBeUndefined();
});
