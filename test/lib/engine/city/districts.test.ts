import { expect, it } from "vitest";
import { Graph } from "@/lib/engine/graph/graph";
import { leastDelays } from "@/lib/engine/graph/least-delays";
import { Annealer } from "@/lib/engine/heuristic/annealer";
import { annealByDistricts } from "@/lib/engine/city/by-districts";
import { districtOf, mergeInto, nodesAround } from "@/lib/engine/city/district";
import { TreeBuilder } from "@/lib/engine/trees/builder";
import { extractTree } from "@/lib/engine/trees/extract";
import { seededRandom } from "@/lib/model/random";
import { backbone } from "../../../support/backbone";

function setUp(seed, sites, terminals) {
  const instance = backbone(seed, sites, terminals);
  const graph = Graph.of(instance);
  const least = leastDelays(graph);
  const bound = Math.floor(1.2 * Math.max(...graph.terminals.map((node) => least[node])));
  const random = seededRandom(seed);
  return { instance, graph, bound, random, tree: new TreeBuilder(graph, bound, random).grow(graph.cost) };
}

it("keeps the whole tree in time and no dearer than its district says, whatever is done there", () => {
  let changed = 0;
  for (let seed = 0; seed < 30; seed++) {
    const { instance, graph, bound, random, tree } = setUp(seed, 80, 25);
    for (const centre of graph.terminals.slice(0, 8)) {
      const district = districtOf(tree, nodesAround(graph, centre, 6));
      expect([seed, district.loose, district.delay <= tree.delay]).toEqual([seed, [], true]);
      const [whole, own] = [tree.cost, district.cost];
      new Annealer(district.graph).anneal(district, bound, 20_000, random, () => {}, { first: 30, last: 30 });
      mergeInto(tree, district);
      const measured = extractTree(instance, graph.links(tree.arcs()));
      expect([seed, tree.loose, measured.cost, measured.delay <= bound]).toEqual([seed, [], tree.cost, true]);
      expect(tree.cost - whole).toBeLessThanOrEqual(district.cost - own);
      changed += Number(district.cost !== own);
    }
  }
  expect(changed).toBeGreaterThan(100);
});

it("anneals by districts about as well as on the whole graph", () => {
  const { graph, bound, random, tree } = setUp(1, 600, 300);
  const first = tree.cost;
  const whole = new TreeBuilder(graph, bound, seededRandom(1)).grow(graph.cost);
  new Annealer(graph).anneal(whole, bound, 1e7, random, () => {});
  annealByDistricts(tree, bound, 1e7, random, ({ delay }) => expect(delay).toBeLessThanOrEqual(bound));
  expect([tree.cost < 0.95 * first, tree.cost < 1.02 * whole.cost]).toEqual([true, true]);
});
