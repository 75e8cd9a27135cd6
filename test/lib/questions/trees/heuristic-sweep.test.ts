import { describe, expect, it } from "vitest";
import { Graph } from "@/lib/engine/graph/graph";
import { reduce } from "@/lib/engine/graph/reduce";
import { seededRandom } from "@/lib/model/random";
import { rootedModel } from "@/lib/questions/rooted/model";
import { Archive } from "@/lib/sweep/archive";
import { heuristicSweep } from "@/lib/questions/trees/heuristic-sweep";
import { improve } from "@/lib/questions/trees/polish";
import { asSubproblem } from "@/lib/questions/trees/subproblem";
import { WHOLE_FRONT } from "@/lib/sweep/plan";
import { bruteForceFront, forEachTree, randomInstance } from "../../../support/brute-force";
import { falseBounds } from "../../../support/sweeping";

function prepare(instance) {
  const events = [];
  const archive = new Archive(rootedModel(instance), [], (event) => events.push(event));
  archive.recordLinks(instance.from.keys());
  return { events, archive, graph: reduce(Graph.of(instance)) };
}

function run(instance, changes = {}) {
  const { events, archive, graph } = prepare(instance);
  heuristicSweep(asSubproblem(instance, 0), graph, archive, { ...WHOLE_FRONT, ...changes });
  return { events, archive };
}

const seeds = [...Array(120).keys()];

describe("the heuristic sweep", () => {
  it("gives real trees, true bounds and, on nearly all tiny networks, the exact front", () => {
    let bounds = 0;
    let exact = 0;
    for (const seed of seeds) {
      const instance = randomInstance(seed);
      const front = bruteForceFront(instance);
      const { events, archive } = run(instance, { seed });
      const real = new Set();
      forEachTree(instance, (links, arrival) => {
        const delay = Math.max(0, ...instance.terminals.map((site) => arrival.get(site)));
        const cost = links.reduce((sum, link) => sum + instance.cost[link], 0);
        real.add(`${delay} ${cost} ${links.toSorted((a, b) => a - b)}`);
      });
      for (const { delay, cost, links } of events.filter((event) => event.type === "design"))
        expect(real.has(`${delay} ${cost} ${links}`), `seed ${seed}`).toBe(true);
      expect(falseBounds(events, front), `seed ${seed}`).toEqual([]);
      if (String(archive.designs.steps.map((tree) => [tree.delay, tree.cost])) === String(front)) exact++;
      bounds += archive.bounds().length;
    }
    expect(exact).toBeGreaterThanOrEqual(0.95 * seeds.length);
    expect(bounds).toBeGreaterThan(seeds.length / 2);
  });

  it("serves a single bound, and leaves a range under the floor alone", () => {
    for (const seed of seeds) {
      const instance = randomInstance(seed);
      for (const [delay, cost] of bruteForceFront(instance).slice(1, 2)) {
        expect(run(instance, { range: { min: delay, max: delay } }).archive.upper(delay)).toBe(cost);
        expect(run(instance, { range: { min: -1, max: -1 } }).events).toHaveLength(1);
      }
    }
  });

  it("repeats itself for one seed, and only for that", () => {
    const instances = [1, 2, 3, 4].map((seed) => randomInstance(seed, { sites: 24, links: 90 }));
    const events = (seed) => instances.map((instance) => run(instance, { seed }).events);
    const first = events(7);
    expect(events(7)).toEqual(first);
    expect(events(8)).not.toEqual(first);
  });

  it("polishes the fastest tree into the best one for a bound", () => {
    for (const seed of seeds) {
      const instance = randomInstance(seed);
      for (const [delay, cost] of bruteForceFront(instance).slice(-1)) {
        const { archive, graph } = prepare(instance);
        improve(
          { graph, archive, bound: delay, part: asSubproblem(instance, delay), random: seededRandom(seed) },
          200_000,
        );
        expect(archive.upper(delay), `seed ${seed}`).toBe(cost);
      }
    }
  });
});
