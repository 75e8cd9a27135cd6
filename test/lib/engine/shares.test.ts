import { expect, test } from "vitest";
import { Graph } from "@/lib/engine/graph/graph";
import { leastDelays } from "@/lib/engine/graph/least-delays";
import { reduce } from "@/lib/engine/graph/reduce";
import { PARAMETERS } from "@/lib/engine/parameters";
import { SharesBound } from "@/lib/engine/shares/bound";
import { Buyer, Scratch } from "@/lib/engine/shares/buyer";
import { NearPaths } from "@/lib/engine/shares/near-paths";
import { Work } from "@/lib/engine/work";
import { seededRandom } from "@/lib/model/random";
import { rootedDesigns } from "../../references/rooted";
import { backbone } from "../../support/backbone";
import { frontOf, optimalOf, randomInstance } from "../../support/brute-force";
import { parametersWith } from "../../support/parameters";
import { falseBounds, sweepHere } from "../../support/sweeping";

test("shares that were fitted to one bound are true at every bound, and nearly meet the optimum at their own", () => {
  let [reached, count] = [0, 0];
  for (let seed = 0; seed < 200; seed++) {
    const instance = randomInstance(seed);
    const designs = rootedDesigns(instance);
    const front = frontOf(designs);
    if (front.length < 2) continue;
    const shares = new SharesBound(
      reduce(Graph.of(instance, optimalOf(designs))),
      PARAMETERS.shares,
      seededRandom(seed),
    );
    const [bound, optimum] = front[seed % (front.length - 1)];
    const fit = shares.fitFor(bound);
    for (let round = 0; round < 300; round++) shares.improve(fit, 0.15 * 0.99 ** round);
    for (const [delay, cost] of front) expect([seed, shares.lower(fit, delay) <= cost]).toEqual([seed, true]);
    reached += shares.lower(fit, bound) / optimum;
    count++;
  }
  expect([count > 40, reached / count > 0.98]).toEqual([true, true]);
});

test("drawn paths lead from the root to their terminal in time, differ, and cost little more than the cheapest", () => {
  let [varied, excess, count] = [0, 0, 0];
  for (let seed = 0; seed < 40; seed++) {
    const graph = Graph.of(backbone(seed, 60, 1));
    const [terminal] = graph.terminals;
    const earliest = leastDelays(graph);
    const bound = Math.floor(earliest[terminal] * (1 + (seed % 4) / 5));
    const buyer = new Buyer(graph, terminal, new Scratch(earliest), 0.05);
    const near = new NearPaths(graph, PARAMETERS.shares.drawing, seededRandom(seed));
    const paths = buyer.browse(graph.cost, bound, near, 15);
    const least = buyer.buy(graph.cost, bound, 0);
    for (const arcs of paths) {
      const total = (figure) => arcs.reduce((sum, arc) => sum + figure[arc], 0);
      const [heads, tails] = [graph.head, graph.tail].map((end) => arcs.map((arc) => end[arc]).sort());
      expect([...heads, 0].sort()).toEqual([...tails, terminal].sort());
      expect([seed, total(graph.delay) <= bound, total(graph.cost) >= least]).toEqual([seed, true, true]);
      excess += total(graph.cost) - least;
      count++;
    }
    varied += Number(new Set(paths.map(String)).size > 1);
  }
  expect([varied > 10, excess / count < 15]).toEqual([true, true]);
});

test("a sweep that turns to shares at once gives the same front, with and without rules", () => {
  const probe = {
    ...PARAMETERS.sweep.probe,
    hard: { ...PARAMETERS.sweep.probe.hard, time: 0, narrowest: 0, widest: 1 },
  };
  const parameters = parametersWith({
    shares: { wait: 0 },
    sweep: { probe, firstBand: { probes: 8, time: 1e9, width: 0, outright: { links: 0, time: 0 } } },
  });
  let bounds = 0;
  for (let seed = 0; seed < 6; seed++) {
    const plain = backbone(seed, 26, 8);
    const instance = seed % 2 ? { ...plain, required: [seed] } : plain;
    const { front } = sweepHere(instance, { method: "layered" });
    const work = new Work();
    const run = sweepHere(instance, {}, { parameters, work });
    expect([seed, run.front, falseBounds(run.events, front)]).toEqual([seed, front, []]);
    bounds += work.accounts["cost shares"].bounds;
  }
  expect(bounds).toBeGreaterThan(10);
});
