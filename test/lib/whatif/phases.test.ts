import { expect, test } from "vitest";
import { seededRandom } from "@/lib/model/random";
import { checkSchedule } from "@/lib/whatif/phases/check";
import { schedule } from "@/lib/whatif/phases/search";
import { phase, readNetwork } from "@/server/library";

const SEEDS = Number(process.env.TREEFRONT_TEST_SEEDS ?? 300);

/** The most that any phases for these links serve. `parent` is -1 at a root. */
function bruteForce({ parent, cost, value, funds }, chosen = []) {
  if (chosen.length < parent.length) {
    const first = chosen[parent[chosen.length]] ?? 0;
    const options = Array.from({ length: funds.length + 1 - first }, (_, at) => first + at);
    return Math.max(...options.map((next) => bruteForce({ parent, cost, value, funds }, [...chosen, next])));
  }
  const upTo = (figures, now) =>
    figures.reduce((sum, figure, link) => sum + (chosen[link] <= now ? figure : 0), 0);
  return funds.reduce((sum, money, now) => (upTo(cost, now) > money ? -Infinity : sum + upTo(value, now)), 0);
}

function randomProject(seed, size) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const [costs, values] = [0, 1].map(() => [2, 5, 100, 1e9][below(4)]);
  const parent = Array.from({ length: size }, (_, link) => Math.max(-1, link - 1 - below(1 + (seed % 9))));
  const cost = parent.map(() => below(costs));
  const total = cost.reduce((a, b) => a + b);
  const funds = Array.from({ length: 1 + below(size < 9 ? 3 : 6) }, () => below(1.2 * total)).sort(
    (a, b) => a - b,
  );
  return { parent, cost, value: parent.map(() => (random() < 0.3 ? 0 : below(values))), funds };
}

test("the order equals brute force on seeded forests", () => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const project = randomProject(seed, 2 + (seed % 7));
    const { parent, cost, value, funds } = project;
    const rootOf = (link) => (link % 2 ? "R" : "S");
    const links = parent.map(
      (before, link) => `l${link},${before < 0 ? rootOf(link) : `n${before}`},n${link},${cost[link]},1`,
    );
    const network = readNetwork(
      { name: "links.csv", content: ["id,from,to,cost,delay", "rs,R,S,1,1", ...links].join("\n") },
      {
        nodes: {
          name: "sites.csv",
          content: ["id,revenue", "R,7", "S,", ...value.map((each, link) => `n${link},${each}`)].join("\n"),
        },
      },
    );
    const budgets = funds.map((money, now) => money - (funds[now - 1] ?? 0));
    const ids = parent.map((_, link) => `l${link}`);
    const plan = () => phase(network, ids, { root: ["R", "S"], anyRoot: true, budgets });
    const best = bruteForce(project);
    let found;
    try {
      found = plan();
    } catch (error) {
      expect([best, error.message], `seed ${seed}`).toEqual([0, expect.stringContaining("pays for nothing")]);
      continue;
    }
    expect(found, `seed ${seed}`).toMatchObject({ proven: true, total: best, upperBound: best });
    expect([...found.phases.flatMap(({ links }) => links), ...found.left].sort()).toEqual(ids);
    if (funds.at(-1) >= cost.reduce((a, b) => a + b)) expect(found.left).toEqual([]);
  }
});

test("a search that is cut short has a true bound", () => {
  const ends = Array.from({ length: 100 }, (_, seed) => {
    const project = randomProject(seed, 60);
    const [quick, full] = [0, Infinity].map((work) => schedule(project, { work, isLate: () => false }));
    checkSchedule(project, quick.phase, quick);
    expect(quick.total <= full.total && full.total <= quick.upperBound, `seed ${seed}`).toBe(true);
    return quick.total < full.total;
  });
  expect(ends).toContain(true);
});

test("the checker refuses a link before its parent, overspending and a false total", () => {
  const project = { parent: [-1, 0], cost: [2, 2], value: [1, 1], funds: [2, 4] };
  const claim = { total: 3, upperBound: 3 };
  expect(() => checkSchedule(project, [1, 0], claim)).toThrow("before the one");
  expect(() => checkSchedule(project, [0, 0], claim)).toThrow("spends too much");
  expect(() => checkSchedule(project, [1, 1], claim)).toThrow("serves 2 units");
});

const town = readNetwork({
  name: "town.csv",
  content: "id,from,to,cost,delay,length\nra,R,A,5,1,1\nab,A,B,4,1,1\nrc,R,C,8,1,1\nbc,B,C,1,1,1",
});
const TREE = ["ra", "ab", "rc"];

test("money carries over, built links are free, and a link is paid for with its load", () => {
  const spending = (options) =>
    phase(town, TREE, { root: "R", ...options }).phases.map(({ spent, served }) => [spent, served]);
  expect(spending({ budgets: [4, 5, 8] })).toEqual([
    [0, 0],
    [9, 2],
    [8, 3],
  ]);
  expect(spending({ budgets: [4], built: ["ra"] })).toEqual([[4, 2]]);
  expect(spending({ budgets: [24, 14], loadCost: 10 })).toEqual([
    [18, 1],
    [0, 1],
  ]);
});

test.each([
  [
    TREE,
    { budgets: [1, 2.5] },
    'come to 3.5, which pays for nothing. The cheapest first step is the link "ra", for 5',
  ],
  [TREE, { budgets: [] }, "--budgets must give an amount"],
  [TREE, { budgets: [-1] }, "--budgets must be a number of at least 0"],
  [[...TREE, "bc"], { budgets: [9] }, "closes a cycle"],
  [["ra", "bc"], { budgets: [9] }, "does not reach B, C"],
  [TREE, { budgets: [9], protect: "links" }, "not for --protect"],
])("%j with %j is refused with the cause", (design, options, cause) => {
  expect(() => phase(town, design, { root: "R", ...options })).toThrow(cause);
});
