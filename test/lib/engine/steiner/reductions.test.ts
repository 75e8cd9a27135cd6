import { expect, test } from "vitest";
import { ascend } from "@/lib/engine/steiner/ascent";
import { Draft } from "@/lib/engine/steiner/draft";
import { marginsOf } from "@/lib/engine/steiner/fixing";
import { SteinerNetwork } from "@/lib/engine/steiner/network";
import { STEINER_PARAMETERS } from "@/lib/engine/steiner/parameters";
import { reduce } from "@/lib/engine/steiner/reductions";
import { openNetworks, optimumOf, outcomeOf, seeds, steinerInstance } from "../../../support/steiner";

const { light, deep } = STEINER_PARAMETERS;

test("the degree tests keep the optimum, and leave no free edge", () => {
  for (const seed of seeds(150)) {
    const whole = SteinerNetwork.of(steinerInstance(seed, 12));
    const network = new Draft(whole).finish();
    expect([seed, optimumOf(network), network.cost.includes(0)]).toEqual([seed, optimumOf(whole), false]);
  }
});

test.each([
  { name: "the classical tests", effort: light, hasDual: false, left: 0.8 },
  { name: "the extended tests", effort: deep, hasDual: false, left: 0.6 },
  { name: "the extended tests with a dual", effort: deep, hasDual: true, left: 0.4 },
])("$name keep the optimum, and remove edges", ({ effort, hasDual, left }) => {
  let [before, after] = [0, 0];
  for (const { seed, network, optimum, random } of openNetworks(84, 40)) {
    let reduced = network;
    for (let pass = 0; pass < 3 && reduced.terminals.length > 1; pass++) {
      const dual = ascend(reduced, reduced.terminals.at(-1), random);
      reduced = outcomeOf(
        reduce(reduced, effort, random, hasDual ? marginsOf(reduced, dual, optimum) : undefined),
      );
    }
    expect([seed, optimumOf(reduced)]).toEqual([seed, optimum]);
    before += network.edgeCount;
    after += reduced.edgeCount;
  }
  expect(after).toBeLessThan(left * before);
});

test("a step that loses every optimal tree names itself, unless they are above the cutoff", () => {
  const instance = { siteCount: 2, from: [0], to: [1], cost: [1], root: 0, terminals: [1] };
  const draft = new Draft(SteinerNetwork.of(instance, [{ links: [0], cost: 1 }]));
  draft.remove(0);
  const network = draft.finish();
  expect(() => network.check("a test")).toThrow("Every known optimal tree was excluded by a test.");
  expect(() => network.check("a test", 0)).not.toThrow();
});
