import { expect, test } from "vitest";
import { readClaim } from "@/lib/formats/claim/read-claim";
import { exportTree, TREE_FORMATS } from "@/lib/formats/write";
import { PROTECTED } from "@/lib/questions/protected/kind";
import { verifyClaim } from "@/lib/questions/verify";
import { answer, pose } from "../../../support/answer";
import { backbone } from "../../../support/backbone";
import { frontOf } from "../../../support/brute-force";
import { expectTrueFront, referenceFor } from "../../../support/references";
import { RINGS, TO_A_AND_B } from "../../../support/rings";
import { falseBounds, sweepHere } from "../../../support/sweeping";

const SEEDS = Number(process.env.TREEFRONT_TEST_SEEDS ?? 20);
const LINKS = { ...TO_A_AND_B, protect: "links" };
const reference = referenceFor("protected");

test.each([
  [{}, "3:12 4:6"],
  [{ protect: undefined, risk: "duct" }, "3:12"],
  [{ at: 3.5 }, "3:12"],
  [{ minDelay: 4 }, "4:6"],
  [{ direction: "low-to-high" }, "3:12 4:6"],
  [{ built: ["rc", "cb"] }, "3:4"],
  [{ require: ["spur"] }, "3:13 4:7"],
  [{ forbid: ["rb"] }, "3:12"],
  [{ exclude: ["C"] }, "4:6"],
  [{ root: ["R", "C"], anyRoot: true, protect: "sites" }, "2:8"],
])("with %j the front is %s", (options, front) => {
  expect(
    answer(RINGS, { ...LINKS, ...options })
      .front.map((point) => point.join(":"))
      .join(" "),
  ).toBe(front);
});

test("a terminal that nothing can protect is excused from that failure alone, and named", () => {
  const { front, notes } = answer(RINGS, { ...LINKS, terminals: ["B", "D"] });
  expect(front).toEqual([
    [4, 13],
    [5, 7],
  ]);
  expect(notes.join(" ")).toContain('D from link "spur"');
});

test("a normal limit that nothing meets is named", () => {
  expect(answer(RINGS, { ...LINKS, normalLimit: 1 })).toMatchObject({
    status: "infeasible",
    notes: expect.arrayContaining([expect.stringMatching(/--normal-limit.* is 2, to B/)]),
  });
});

test.each([
  [{ risk: "trench" }, /no column "trench".*"duct"/],
  [{ root: ["R", "C"] }, /needs --any-root/],
  [{ root: undefined, measure: "diameter" }, /--protect.*--measure|--measure.*--protect/],
  [{ maximize: "revenue", budget: 5 }, /--protect/],
  [{ limit: ["hops=2"] }, /--limit/],
  [{ method: "layered" }, /finds only trees/],
  [{ protect: undefined, normalLimit: 2 }, /--normal-limit.*--protect/],
])("%j is refused with the cause", (options, cause) => {
  expect(() => pose(RINGS, { ...LINKS, ...options })).toThrow(cause);
});

test.each([
  [LINKS],
  [{ ...LINKS, protect: "sites", root: ["R", "C"], anyRoot: true }],
  [{ ...TO_A_AND_B, root: ["R", "C"], anyRoot: true }],
])("every export of %j verifies", (options) => {
  const sites = "id,lat,lon\nR,50,8\nA,51,8\nB,51,9\nC,50,9\nD,51,7\n";
  const problem = pose(RINGS, options, sites);
  for (const point of answer(RINGS, options, sites).points) {
    for (const format of TREE_FORMATS) {
      const { bytes } = exportTree(problem, point, format);
      if (format === "svg" || format === "dot")
        expect(Buffer.from(bytes).toString()).not.toMatch(/NaN|undefined/);
      else
        expect([format, verifyClaim(problem, readClaim({ name: `design.${format}`, bytes }))]).toEqual([
          format,
          [],
        ]);
    }
  }
});

test.each([
  [(point) => point.links.pop(), /the failure of link "ra" cuts off/],
  [(point) => (point.normalDelay = 1), /delay of 2 with no failure/],
  [(point) => (point.worstFailure.id = "ab"), /worst failure is that of link "ra"/],
  [(point) => (point.delay = 3.5), /delay of 4/],
])("verify finds fault %#", (spoil, fault) => {
  const result = answer(RINGS, LINKS);
  spoil(result.points[1]);
  expect(verifyClaim(pose(RINGS, LINKS), result).join()).toMatch(fault);
});

test.each([
  ["our own simplex", Infinity],
  ["HiGHS", 0],
])("with %s and little help from the heuristic, fronts equal brute force", (_, denseUpTo) => {
  const ownParameters = {
    denseUpTo,
    moves: { beforeProof: 0, alone: 0 },
    tailingOff: { root: { rounds: 2, share: 1 }, below: { rounds: 2, share: 1 } },
  };
  let points = 0;
  for (const [name, sample] of Object.entries(reference.samples))
    for (let seed = 1000; seed < 1000 + SEEDS; seed++)
      points += expectTrueFront(reference, sample(seed), {}, `${name} ${seed}`, { ownParameters }).length;
  expect(points).toBeGreaterThan(SEEDS);
});

test("both simplex methods give one front on a network too large for brute force", () => {
  const plain = backbone(3, 16, 6);
  const instance = { ...plain, roots: [0], sitesFail: false, risks: [] };
  const { front } = sweepHere(instance, {}, { question: PROTECTED });
  const host = { question: PROTECTED, ownParameters: { denseUpTo: 0 } };
  expect(sweepHere(instance, { direction: "low-to-high" }, host).front).toEqual(front);
  expect(front.length).toBeGreaterThan(4);
});

test("a network too large for the LP still gets designs and true bounds", () => {
  const ownParameters = { mostEdges: 0, moves: { alone: 5 }, roundsPerGlance: 3 };
  for (let seed = 0; seed < SEEDS; seed++) {
    const instance = Object.values(reference.samples).at(-1 - (seed % 3))(seed);
    const front = frontOf(reference.designs(instance));
    const run = sweepHere(instance, { method: "heuristic" }, { question: PROTECTED, ownParameters });
    expect([seed, falseBounds(run.events, front), run.front.length > 0]).toEqual([
      seed,
      [],
      front.length > 0,
    ]);
  }
});
