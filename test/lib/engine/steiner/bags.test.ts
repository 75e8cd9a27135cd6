import { expect, test } from "vitest";
import { solveByBags } from "@/lib/engine/steiner/bags";
import { eliminate } from "@/lib/engine/steiner/elimination";
import { openNetworks, outcomeOf } from "../../../support/steiner";

test("the recursion over bags finds the optimum, in wide bags too", () => {
  const widths = new Set();
  for (const { seed, network, optimum } of openNetworks(84, 30)) {
    const elimination = eliminate(network, 7);
    if (!elimination) continue;
    widths.add(Math.max(...elimination.later.map(({ length }) => length)));
    const edges = outcomeOf(solveByBags(network, elimination));
    const tree = network.part(edges, network.terminals);
    expect([seed, network.bought.cost + network.costOf(edges), tree.nodeCount]).toEqual([
      seed,
      optimum,
      edges.length + 1,
    ]);
  }
  expect(Math.max(...widths)).toBe(7);
});
