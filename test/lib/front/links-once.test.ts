import { expect, test } from "vitest";
import { linkRestorer, omitKnownLinks } from "@/lib/front/links-once";

const point = (delay, cost, id, proven = false) => ({ delay, cost, proven, links: [{ id }] });

test("only new trees travel with their links, and the receiver gets the whole front", () => {
  const before = [point(1, 9, "a"), point(2, 5, "b")];
  const after = [point(1, 9, "a", true), point(2, 4, "c")];
  const sent = omitKnownLinks(after, before);
  expect(sent.map(({ links }) => links.length)).toEqual([0, 1]);
  const messages = [before, sent, omitKnownLinks(after, after)];
  expect(messages.map(linkRestorer())).toEqual([before, after, after]);
});
