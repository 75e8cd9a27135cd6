import { expect, onTestFinished, test, vi } from "vitest";
import { PARAMETERS } from "@/lib/engine/parameters";
import { FlowLp } from "@/lib/engine/steiner/flow-lp";
import { SteinerNetwork } from "@/lib/engine/steiner/network";
import { Part } from "@/lib/engine/steiner/part";
import { SteinerSearch } from "@/lib/engine/steiner/search";
import { Tables } from "@/lib/engine/steiner/tables";
import { Work, countInto } from "@/lib/engine/work";
import { seededRandom, shuffled } from "@/lib/model/random";
import { firstWarmStart } from "@/lib/questions/trees/first-warm-start";
import { costIfJoined, optimumOf, seeds, steinerInstance } from "../../../support/steiner";
import { highs } from "../../../support/sweeping";

const usual = PARAMETERS.steiner;
const never = { width: 0, ms: 0, msPerEdge: 0 };
const feeble = { depth: 0, fan: 0, tries: 0, star: 0, close: 0 };
/** Small networks hardly get as far as the LP, unless the other steps are weakened. */
const weakened = {
  ...usual,
  light: feeble,
  deep: feeble,
  bags: { ...usual.bags, quick: never, slow: never },
  shares: { ...usual.shares, recombining: -1 },
};
const splitting = {
  ...weakened,
  flows: { ...usual.flows, steps: 3 },
  stall: { top: { rounds: 1, share: 9 }, half: { rounds: 1, share: 9 } },
};
const eager = { ...usual.rivals, after: 0, byThread: [{ bags: 1000, subsets: 1000, terminals: 99 }] };
const TUNINGS = {
  usual,
  "the LP": weakened,
  splitting,
  "the general search as a rival": { ...weakened, rivals: eager },
  "bags as a rival": {
    ...weakened,
    rivals: eager,
    bags: { ...usual.bags, quick: never, slow: { width: 9, ms: Infinity } },
  },
};

/** The cost of the best tree that is offered, and the highest bound that is claimed below it. */
function solve(instance, steiner, seed, known) {
  const work = new Work();
  countInto(work);
  const parameters = { ...PARAMETERS, steiner };
  const found = { cost: Infinity, lower: 0 };
  const task = {
    narrow() {},
    settled: () => false,
    cutoff: () => found.cost - 1,
    offer: (links) => (found.cost = Math.min(found.cost, costIfJoined(instance, links))) < Infinity,
    raise: (lower) => (found.lower = Math.max(found.lower, Math.min(lower, found.cost))),
  };
  const warmStartFor = (graph) => firstWarmStart({ plan: { method: "auto" }, parameters }, graph, true);
  const tools = { clock: work.clock, parameters, highs, rank: 0 };
  Array.from(
    new SteinerSearch(
      tools,
      SteinerNetwork.of(instance, known),
      task,
      warmStartFor,
      seededRandom(seed),
    ).steps(),
  );
  return found;
}

test.each(["usual", "splitting"])("the search finds the optimum, and claims no more: %s", (name) => {
  for (const seed of seeds(56)) {
    const instance = steinerInstance(seed, 50);
    const optimum = optimumOf(SteinerNetwork.of(instance));
    const { cost, lower } = solve(instance, TUNINGS[name], seed);
    expect([seed, cost, lower <= optimum]).toEqual([seed, optimum, true]);
  }
});

/** Grows every tree from the root that can still be optimal. */
function optimalTrees(instance, optimum) {
  const { from, to, cost, root, terminals } = instance;
  const trees = [];
  const least = Math.min(...cost);
  const grow = (sites, links, total, barred) => {
    const missing = terminals.filter((site) => !sites.includes(site)).length;
    if (total + missing * least > optimum) return;
    if (missing === 0) return trees.push({ links, cost: total });
    const passed = [...barred];
    cost.forEach((own, link) => {
      if (barred.includes(link) || sites.includes(from[link]) === sites.includes(to[link])) return;
      const next = sites.includes(from[link]) ? to[link] : from[link];
      grow([...sites, next], [...links, link], total + own, [...passed]);
      passed.push(link);
    });
  };
  grow([root], [], 0, []);
  return trees;
}

test("each step passes the debug-solution check", () => {
  for (const seed of seeds(84).filter((seed) => seed % 4 !== 3)) {
    const instance = steinerInstance(seed, seed % 4 === 2 ? 12 : 9);
    const optimum = optimumOf(SteinerNetwork.of(instance));
    if (optimum === Infinity) continue;
    const known = optimalTrees(instance, optimum);
    for (const tuning of [usual, weakened])
      expect([seed, solve(instance, tuning, seed, known).cost]).toEqual([seed, optimum]);
  }
});

/**
 * A set cover, whose LP is weak: the root has a link to each of 9 hubs, and each of 18 terminals dearer ones to two or
 * three. Trying each set of hubs gives all optimal trees, for no terminal has two links of one cost.
 */
function cover(seed) {
  const random = seededRandom(seed);
  const hubs = [1, 2, 3, 4, 5, 6, 7, 8, 9];
  const terminals = Array.from({ length: 18 }, (_, at) => 10 + at);
  const links = hubs.map((hub) => [0, hub, 100 + (seed % 2) * Math.floor(9 * random())]);
  for (const site of terminals)
    for (const [at, hub] of shuffled(hubs, random)
      .slice(0, 2 + (site % 2))
      .entries())
      links.push([hub, site, 200 + at]);
  const [from, to, cost] = [0, 1, 2].map((column) => links.map((link) => link[column]));
  const trees = Array.from({ length: 512 }, (_, bits) => {
    const open = hubs.filter((hub) => bits & (1 << (hub - 1)));
    const own = [
      ...open.map((hub) => hub - 1),
      ...terminals.map((site) => links.findIndex(([hub, end]) => end === site && open.includes(hub))),
    ];
    return { links: own, cost: own.reduce((sum, link) => sum + (cost[link] ?? Infinity), 0) };
  });
  const optimum = Math.min(...trees.map((tree) => tree.cost));
  return { instance: { siteCount: 28, from, to, cost, root: 0, terminals }, trees, optimum };
}

test.each([
  ["the LP", FlowLp.prototype, "run"],
  ["splitting", Part.prototype, "split"],
  ["the general search as a rival", SteinerNetwork.prototype, "rootedAt"],
  ["bags as a rival", Tables.prototype, "forget"],
])(
  "where bounds leave a gap, the optimum is found under the debug-solution check by %s",
  (name, owner, step) => {
    const spy = vi.spyOn(owner, step);
    onTestFinished(() => spy.mockRestore());
    let uses = 0;
    for (const seed of seeds(6)) {
      const { instance, trees, optimum } = cover(seed);
      const { cost, lower } = solve(instance, TUNINGS[name], seed, trees);
      expect([seed, cost, lower <= optimum]).toEqual([seed, optimum, true]);
      uses += Math.min(1, spy.mock.calls.length);
      spy.mockClear();
    }
    expect(uses).toBeGreaterThanOrEqual(3);
  },
);
