import { expect, test } from "vitest";
import { seededRandom } from "@/lib/model/random";
import { verifyClaim } from "@/lib/questions/verify";
import { measureTree } from "@/lib/whatif/measure";
import { answer, pose } from "../../../support/answer";
import { frontOf, randomInstance } from "../../../support/brute-force";
import { referenceFor } from "../../../support/references";

const bruteForce = (name, instance) => frontOf(referenceFor(name).designs(instance));

// Two ways from R to T, and an island.
const LINKS = "id,from,to,cost,delay\nra,R,A,1,3\nat,A,T,1,3\nrb,R,B,2,2\nbt,B,T,2,2\nxy,X,Y,1,1";
const R_TO_T = { root: "R", terminals: ["T"] };

/** A random network as files, and the instance that is left once the links of one site are struck out by hand. */
function draw(seed, { twoWay = false } = {}) {
  const whole = randomInstance(seed, { sites: 7, links: 9 });
  if (twoWay) whole.oneWay.fill(0);
  const sites = [...Array(whole.siteCount).keys()];
  const others = sites.filter((site) => site !== whole.root);
  const barred = others[Math.floor(seededRandom(~seed)() * others.length)];
  const rows = Array.from(whole.from, (from, link) =>
    [
      `s${from}`,
      `s${whole.to[link]}`,
      whole.cost[link],
      whole.delay[link],
      whole.oneWay[link] ? "yes" : "no",
    ].join(),
  );
  const kept = (figures) =>
    figures.filter((_, link) => whole.from[link] !== barred && whole.to[link] !== barred);
  const left = { ...whole };
  for (const key of ["from", "to", "cost", "delay", "oneWay"]) left[key] = kept(whole[key]);
  const reached = new Set([whole.root]);
  for (const site of reached) {
    left.from.forEach((from, link) => {
      if (from === site) reached.add(left.to[link]);
      if (left.to[link] === site && !left.oneWay[link]) reached.add(from);
    });
  }
  const links = ["from,to,cost,delay,one_way", ...rows].join("\n");
  const table = ["id,revenue", ...sites.map((site) => `s${site},${site + 1}`)].join("\n");
  const ask = (options) =>
    answer(
      links,
      { root: `s${whole.root}`, cost: "cost", delay: "delay", exclude: [`s${barred}`], ...options },
      table,
    );
  return { ask, left, sites, others: others.filter((site) => site !== barred), reached };
}

const SEEDS = [...Array(40).keys()];

test("one root: fronts equal brute force, with and without skipping", () => {
  for (const seed of SEEDS) {
    const { ask, left, others, reached } = draw(seed);
    expect([seed, ask({ terminals: "all" }).front]).toEqual([
      seed,
      bruteForce("rooted", { ...left, terminals: others }),
    ]);
    const terminals = others.filter((site) => reached.has(site));
    expect([seed, ask({ terminals: "all", skipUnreachable: true }).front]).toEqual([
      seed,
      bruteForce("rooted", { ...left, terminals }),
    ]);
  }
});

test("diameter and several roots: fronts equal brute force", () => {
  for (const seed of SEEDS) {
    const { ask, left, others, reached } = draw(seed, { twoWay: true });
    const named = (sites) => sites.map((site) => `s${site}`);
    const terminals = others.filter((site) => reached.has(site));
    const options = { terminals: named([left.root, ...others]), skipUnreachable: true };
    expect([seed, ask({ ...options, root: undefined, measure: "diameter" }).front]).toEqual([
      seed,
      bruteForce("diameter", { ...left, terminals, measure: { kind: "diameter" } }),
    ]);
    const roots = [left.root, others[0]];
    const served = terminals.filter((site) => site !== others[0]);
    expect([seed, ask({ ...options, root: named(roots) }).front]).toEqual([
      seed,
      bruteForce("roots", { ...left, terminals: served, measure: { kind: "roots", roots, pairs: false } }),
    ]);
  }
});

test("revenue: fronts equal brute force", () => {
  for (const seed of SEEDS) {
    const { ask, left, sites } = draw(seed);
    const budget = Math.floor(left.cost.reduce((sum, cost) => sum + cost, 0) / 2);
    const amounts = sites.map((site) => site + 1);
    const total = amounts.reduce((sum, amount) => sum + amount);
    const front = ask({ maximize: "revenue", budget }).points.map(({ delay, revenue }) => [
      delay,
      total - revenue,
    ]);
    expect([seed, front]).toEqual([seed, bruteForce("revenue", { ...left, amounts, fixed: { budget } })]);
  }
});

test("facilities: fronts equal brute force, without the customers that none can serve", () => {
  for (const seed of SEEDS) {
    const { ask, left, sites, reached } = draw(seed);
    // Customer c can use the facilities at the sites c and c + 1.
    const costs = sites.map((customer) => sites.map((site) => [9, 2][site - customer] ?? Infinity));
    const offers = costs.flatMap((row, customer) =>
      row.flatMap((cost, site) => (cost < Infinity ? [`s${site},c${customer},${cost}`] : [])),
    );
    const content = ["facility,customer,cost", ...sites.map((site) => `s${site},,3`), ...offers].join("\n");
    const assignment = costs.filter((row) => row.some((cost, site) => cost < Infinity && reached.has(site)));
    expect([
      seed,
      ask({ facilities: { fileName: "costs.csv", content }, skipUnreachable: true }).front,
    ]).toEqual([
      seed,
      bruteForce("facilities", { ...left, facilities: { sites, opening: sites.map(() => 3), assignment } }),
    ]);
  }
});

test("the notes name what was left out", () => {
  const { notes } = answer(LINKS, { root: "R", terminals: "all", exclude: ["A"], skipUnreachable: true });
  expect(notes).toEqual(
    expect.arrayContaining([
      "Left out 1 excluded terminal: A. Change it with --exclude.",
      "Left out 2 terminals that cannot be reached from R: X, Y. Change it with --skip-unreachable.",
    ]),
  );
});

test("verify refuses a tree through an excluded site, and one that skips a terminal unasked", () => {
  const result = answer(LINKS, { ...R_TO_T, terminals: ["T", "X"], skipUnreachable: true, at: 6 });
  expect(verifyClaim(pose(LINKS, { ...R_TO_T, exclude: ["A"] }), result)).toEqual([
    expect.stringContaining('link "ra" touches the excluded site A'),
  ]);
  expect(verifyClaim(pose(LINKS, { ...R_TO_T, terminals: ["T", "X"] }), result)).toEqual([
    expect.stringContaining("it does not reach X"),
  ]);
});

test("today's tree may pass an excluded site, and is measured for the sweep's terminals", () => {
  const request = { root: "R", terminals: "all", exclude: ["A", "B"], skipUnreachable: true };
  const { network } = pose(`${LINKS}\nrt,R,T,9,1`, request);
  expect(measureTree(network, request, ["ra", "at"])).toMatchObject({
    cost: 2,
    notes: ['A sweep with these options would not allow the design: link "ra" touches the excluded site A.'],
  });
});

test.each([
  [{ exclude: ["R"] }, "--exclude names the root R."],
  [{ exclude: ["T"] }, "--terminals and --exclude both name T."],
  [{ exclude: ["Q"] }, /--exclude: .*"Q"/],
  [{ exclude: ["A"], require: ["ra"] }, 'the link "ra", which ends at a site that --exclude names'],
  [{ terminals: undefined, maximize: "revenue", skipUnreachable: true }, "cannot go with --skip-unreachable"],
])("%o is refused", (options, message) =>
  expect(() => pose(LINKS, { ...R_TO_T, ...options })).toThrow(message),
);

test.each([
  [
    LINKS,
    { terminals: ["T", "X"] },
    "The network is in 2 separate parts. --skip-unreachable serves the other",
  ],
  [LINKS, { exclude: ["A", "B"] }, "The forbidden links or excluded sites leave no route."],
  ["from,to,cost,delay,one_way\nT,R,1,1,yes", {}, "One-way links are in the way; --two-way"],
])("an unreachable terminal comes with its cause (%#)", (links, options, cause) => {
  const { status, notes } = answer(links, { ...R_TO_T, ...options });
  expect([status, notes.at(-1)]).toEqual(["infeasible", expect.stringContaining(cause)]);
});
