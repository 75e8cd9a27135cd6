import { expect, test } from "vitest";
import { ascend } from "@/lib/engine/steiner/ascent";
import { flowsFrom, regrow } from "@/lib/engine/steiner/commodities";
import { dearEdges, marginsOf } from "@/lib/engine/steiner/fixing";
import { dualOf } from "@/lib/engine/steiner/flow-dual";
import { FlowLp } from "@/lib/engine/steiner/flow-lp";
import { without } from "@/lib/engine/steiner/reductions";
import { openNetworks, optimumOf, outcomeOf } from "../../../support/steiner";

test("the LP's duals hold at every round, and close most of the gap that an ascent leaves", () => {
  const gaps = { ascent: 0, lp: 0 };
  for (const { seed, network, optimum, random } of openNetworks(84, 40)) {
    const duals = [ascend(network, network.terminals[0], random)];
    let flows = flowsFrom(duals[0]);
    for (const steps of [1, 10, 100, 100, 100, 100]) {
      const lp = new FlowLp(network, flows);
      flows = outcomeOf(lp.run(steps));
      duals.push(dualOf(network, lp, flows, random));
      flows = regrow(network, flows);
    }
    for (const dual of duals)
      expect([seed, Math.min(...dual.slack) >= 0, network.bought.cost + dual.bound <= optimum]).toEqual([
        seed,
        true,
        true,
      ]);
    const fixed = without(network, dearEdges(network, marginsOf(network, duals.at(-1), optimum))).finish();
    expect([seed, optimumOf(fixed)]).toEqual([seed, optimum]);
    const gapOf = ({ bound }) => (optimum - Math.ceil(network.bought.cost + bound)) / optimum;
    gaps.ascent += gapOf(duals[0]);
    gaps.lp += gapOf(duals.at(-1));
  }
  expect(gaps.lp).toBeLessThan(gaps.ascent / 2);
});
