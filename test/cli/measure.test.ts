import { expect, test } from "vitest";
import { measure, readNetwork } from "@/server/library";
import { RINGS, TO_A_AND_B } from "../support/rings";
import { scratch } from "./run";
import { treefront } from "./run-here";

const network = readNetwork({ name: "rings.csv", content: RINGS });
const rate = (design, options = {}) => measure(network, design, { ...TO_A_AND_B, ...options });
const SITES = "--root R --terminals A,B";

test("an export of solve is rated with its own figures", async () => {
  const folder = scratch({ "rings.csv": RINGS });
  await treefront(folder, `solve rings.csv ${SITES} --protect links --at 4 --export xlsx --out ring.xlsx`);
  const { exit, stdout } = await treefront(
    folder,
    `measure rings.csv ring.xlsx ${SITES} --protect links --json`,
  );
  expect([exit, JSON.parse(stdout)]).toMatchObject([
    0,
    { delay: 4, cost: 6, normalDelay: 2, worstFailure: { kind: "link", id: "ra" } },
  ]);
});

test("a tree has no delay after a failure, and its single points of failure are named", async () => {
  const { stdout } = await treefront(
    scratch({ "rings.csv": RINGS, today: "ra\nab\n" }),
    `measure rings.csv today ${SITES} --protect links`,
  );
  expect(stdout).toMatch(
    /cost +4\ndelay +none[^]*no failure +2[^]*link "ra" cuts off A, B[^]*link "ab" cuts off B/,
  );
});

test("without protection, spare links are paid for, and weak links and sites are named", () => {
  expect(rate(["ra", "ab", "rb"])).toMatchObject({ delay: 2, cost: 6 });
  expect(rate(["ra", "ab", "rb"]).notes.join()).not.toContain("Single point");
  expect(rate(["ra", "ab"]).notes).toContain('Single point of failure: site "A" cuts off B.');
  expect(rate(["ra"])).toMatchObject({
    delay: null,
    notes: expect.arrayContaining(["These links do not reach B."]),
  });
  expect(rate(["ra", "cb"], { root: ["R", "C"], anyRoot: true }).delay).toBe(1);
  expect(
    rate(["ra", "ab", "spur"], { root: undefined, measure: "diameter", terminals: ["R", "B", "D"] }).delay,
  ).toBe(2);
  expect(rate(["ra", "ab"], { forbid: ["ab"] }).notes.join()).toContain("would not allow");
});

test.each([
  "ra,ab",
  "ra ab\r\n",
  "id\nra\nab",
  '["ra", "ab"]',
  '[\n  "ra",\n  "ab"\n]\n',
  "\uFEFFra\r\nab\r\n",
  "from,to\nA,R\nA,B",
])("%j names the same links", (content) => {
  expect(rate({ name: "today.txt", content }).links.map(({ id }) => id)).toEqual(["ra", "ab"]);
});

test.each([
  ["ra,az", 'has no link "az"'],
  ["from,to\nR,D", 'no link between "R" and "D"'],
  ['{"points":[]}', "holds 0 designs"],
  [
    '{"delay":1,"cost":1,"proven":true,"links":[{"id":"ra","from":"R","to":"B"}]}',
    'no link "ra" between "R" and "B"',
  ],
])("%j is refused with the cause", (content, cause) => {
  expect(() => rate({ name: "today.txt", content })).toThrow(cause);
});
