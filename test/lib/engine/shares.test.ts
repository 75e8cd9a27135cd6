import { expect, test } from "vitest";
import { Graph } from "@/lib/engine/graph/graph";
import { reduce } from "@/lib/engine/graph/reduce";
import { PARAMETERS } from "@/lib/engine/parameters";
import { SharesBound } from "@/lib/engine/shares/bound";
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

test("a sweep that turns to shares at once gives the same front, with and without rules", () => {
  const probe = {
    ...PARAMETERS.sweep.probe,
    hard: { ...PARAMETERS.sweep.probe.hard, time: 0, narrowest: 0, widest: 1 },
  };
  const parameters = parametersWith({
    shares: { wait: 0 },
    sweep: { probe, firstBand: { probes: 8, time: 1e9, width: 0 } },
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
