import { expect, onTestFinished, test, vi } from "vitest";
import { PARAMETERS } from "@/lib/engine/parameters";
import { SteinerNetwork } from "@/lib/engine/steiner/network";
import { Part } from "@/lib/engine/steiner/part";
import { SteinerSearch } from "@/lib/engine/steiner/search";
import { Work, countInto } from "@/lib/engine/work";
import { seededRandom } from "@/lib/model/random";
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
const eager = { ...usual.rivals, after: 0, byThread: [{ bags: 1000, subsets: 1000, terminals: 9 }] };
const TUNINGS = {
  usual,
  "the LP": weakened,
  splitting,
  "the general search as a rival": { ...weakened, rivals: eager },
  "bags as a rival": { ...weakened, rivals: eager, bags: { ...usual.bags, quick: never, slow: { width: 6, ms: Infinity } } },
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

test.each(Object.keys(TUNINGS))("the search finds the optimum, and claims no more: %s", (name) => {
  for (const seed of seeds(56)) {
    const instance = steinerInstance(seed, 50);
    const optimum = optimumOf(SteinerNetwork.of(instance));
    const { cost, lower } = solve(instance, TUNINGS[name], seed);
    expect([seed, cost, lower <= optimum]).toEqual([seed, optimum, true]);
  }
});

/** Every spanning tree of the terminals and some other sites that costs the optimum, by trying all sets of links. */
function optimalTrees(instance, optimum) {
  const { from, to, cost, siteCount } = instance;
  const trees = [];
  const extend = (link, links, total, component) => {
    if (total === optimum && costIfJoined(instance, links) === optimum)
      return trees.push({ links, cost: optimum });
    for (; link < cost.length; link++) {
      const [one, other] = [component[from[link]], component[to[link]]];
      if (one === other || total + cost[link] > optimum) continue;
      extend(
        link + 1,
        [...links, link],
        total + cost[link],
        component.map((each) => (each === one ? other : each)),
      );
    }
  };
  extend(0, [], 0, [...Array(siteCount).keys()]);
  return trees;
}

test("each step passes the debug-solution check, and so do the halves of a split", () => {
  const split = vi.spyOn(Part.prototype, "split");
  onTestFinished(() => split.mockRestore());
  for (const seed of seeds(84).filter((seed) => seed % 4 !== 3)) {
    const instance = steinerInstance(seed, seed % 4 === 2 ? 10 : 9);
    const optimum = optimumOf(SteinerNetwork.of(instance));
    if (optimum === Infinity) continue;
    const known = optimalTrees(instance, optimum);
    for (const tuning of [usual, splitting])
      expect([seed, solve(instance, tuning, seed, known).cost]).toEqual([seed, optimum]);
  }
});
