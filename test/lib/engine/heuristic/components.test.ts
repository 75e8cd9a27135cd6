import { expect, it } from "vitest";
import { Pacing } from "@/lib/engine/dual/pacing";
import { bypassChains } from "@/lib/engine/graph/chains";
import { Graph } from "@/lib/engine/graph/graph";
import { leastDelays } from "@/lib/engine/graph/least-delays";
import { adopt, repair } from "@/lib/engine/heuristic/adopt";
import { Annealer } from "@/lib/engine/heuristic/annealer";
import { unionOf } from "@/lib/engine/heuristic/recombine";
import { sparsify } from "@/lib/engine/heuristic/sparsify";
import { seededRandom } from "@/lib/model/random";
import { TreeBuilder } from "@/lib/engine/trees/builder";
import { Connector } from "@/lib/engine/trees/connector";

/** Links are [from, to, cost, delay]; the root is site 0. */
function graphOf(terminals, links) {
  const column = (index) => links.map((link) => link[index]);
  return Graph.of({
    siteCount: 1 + Math.max(...column(0), ...column(1)),
    from: Int32Array.from(column(0)),
    to: Int32Array.from(column(1)),
    cost: Float64Array.from(column(2)),
    delay: Float64Array.from(column(3)),
    oneWay: new Uint8Array(links.length),
    root: 0,
    terminals,
  });
}

function annealedCost(graph, links, bound) {
  let least = Infinity;
  new Annealer(graph).anneal(adopt(graph, links), bound, 100_000, seededRandom(1), (tree) => {
    expect(tree.delay).toBeLessThanOrEqual(bound);
    least = Math.min(least, tree.cost);
  });
  return least;
}

it("repairs a late branch with one faster link", () => {
  const graph = graphOf(
    [1, 2, 3],
    [
      [0, 1, 1, 5],
      [1, 2, 1, 1],
      [1, 3, 1, 1],
      [0, 1, 4, 1],
      [0, 2, 9, 1],
      [0, 3, 9, 1],
    ],
  );
  const forest = adopt(graph, [0, 1, 2]);
  expect([forest.cost, forest.delay]).toEqual([3, 6]);
  expect(repair(forest, 5, new Connector(graph), seededRandom(1))).toBe(true);
  expect([forest.cost, forest.delay]).toEqual([6, 2]);
  expect(repair(forest, 0, new Connector(graph), seededRandom(1))).toBe(false);
});

it("anneals to a hub that no key-path exchange reaches", () => {
  const spokes = [1, 2, 3].flatMap((site) => [
    [0, site, 10, 1],
    [4, site, 6, 1],
  ]);
  const graph = graphOf([1, 2, 3], [...spokes, [0, 4, 6, 1]]);
  const star = adopt(graph, [0, 2, 4]);
  new TreeBuilder(graph, 2).improve(star);
  expect(star.cost).toBe(30);
  expect(annealedCost(graph, [0, 2, 4], 2)).toBe(24);
});

it("recombines the better halves of two trees, and uses no other link", () => {
  const graph = graphOf(
    [1, 2],
    [
      [0, 1, 2, 1],
      [0, 2, 9, 1],
      [0, 1, 9, 1],
      [0, 2, 2, 1],
      [1, 2, 1, 0],
    ],
  );
  expect(annealedCost(unionOf(graph, [0, 1, 2, 3]), [0, 1], 1)).toBe(4);
});

it("thins a complete graph and keeps every least delay", () => {
  const random = seededRandom(3);
  const sites = [...Array(150).keys()];
  const figure = () => 1 + Math.floor(random() * 1000);
  const links = sites.flatMap((to) => sites.slice(0, to).map((from) => [from, to, figure(), figure()]));
  const graph = graphOf(sites.slice(1, 50), links);
  const sparse = sparsify(graph);
  expect(sparse.arcCount).toBeLessThan(graph.arcCount / 4);
  expect(leastDelays(sparse)).toEqual(leastDelays(graph));
});

it("follows the links of a chain that is longer than the stack is deep", () => {
  const length = 60_000;
  const links = [...Array(length).keys()];
  const site = Int32Array.from({ length: length + 1 }, (_, index) => index);
  const nodes = { site, terminal: Uint8Array.from(site, (each) => +(each === length)), root: 0 };
  const arcs = links.map((at) => ({
    tail: at,
    head: at + 1,
    cost: 1,
    delay: 1,
    first: 0,
    last: Infinity,
    route: at,
  }));
  const graph = new Graph(nodes, bypassChains(nodes, arcs), Infinity);
  expect(graph.arcCount).toBe(1);
  expect(adopt(graph, links).cost).toBe(length);
  expect(adopt(graph, links.slice(1)).loose).toEqual([1]);
  const use = new Map(links.map((link) => [link, link === 7 ? 0.25 : 1]));
  expect([...new Pacing(graph, { use, handicap: new Map() }).use]).toEqual([0.25]);
});
