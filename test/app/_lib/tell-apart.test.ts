import { expect, test } from "vitest";
import { tellApart } from "@/app/_lib/tell-apart";

const sweep = (request: object, networkId = "a", createdAt = "2025-01-01T17:00:00Z") => ({
  request,
  networkId,
  createdAt,
});

test.each([
  [sweep({ terminals: ["A", "B"] }), sweep({ terminals: ["C", "A"] }), [/: B$/, /: C$/]],
  [
    sweep({ prices: { duct: 8, road: 9 } }),
    sweep({ prices: { duct: 7, road: 9 } }),
    [/: duct 8$/, /: duct 7$/],
  ],
  [sweep({}), sweep({}, "b"), [/^network version 1$/, /^network version 2$/]],
  [sweep({}), sweep({}, "a", "2025-01-01T17:00:05Z"), [/^started .*:00$/, /^started .*:05$/]],
])("namesakes get what sets them apart, and others nothing: %#", (one, other, marks) => {
  expect(tellApart([one, other, sweep({ root: "Z" })], ["Plan", "Plan", "Other"])).toEqual([
    ...marks.map((mark) => expect.stringMatching(mark)),
    "",
  ]);
});
