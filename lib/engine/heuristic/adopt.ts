import type { Random } from "@/lib/model/random";
import { liesIn, ROOT, type Graph } from "../graph/graph";
import { PARAMETERS } from "../parameters";
import type { Connector } from "../trees/connector";
import { Forest, NONE } from "../trees/forest";
import { tally } from "../work";

const countAdoptedNodes = tally(300, "heuristics");

/** A tree's links as a forest of the graph. Terminals behind a link that the graph lacks are left loose. */
export function adopt(graph: Graph, links: Iterable<number>): Forest {
  const { outStart, outArcs, head, route } = graph;
  const chosen = new Set(links);
  const forest = new Forest(graph);
  const reached = [ROOT];
  for (const node of reached) {
    for (let index = outStart[node]!; index < outStart[node + 1]!; index++) {
      const arc = outArcs[index]!;
      if (forest.parent[head[arc]!] !== NONE || !liesIn(route[arc]!, chosen)) continue;
      forest.setParent(head[arc]!, arc);
      reached.push(head[arc]!);
    }
  }
  countAdoptedNodes(chosen.size + reached.length);
  forest.survey();
  forest.keep();
  return forest;
}

/**
 * Makes an adopted forest a tree within the bound, if the graph has one. While a terminal is late, it or a
 * branch above it is hung anew. No node arrives later for that, so terminals once in time stay so.
 */
export function repair(forest: Forest, bound: number, connector: Connector, random: Random): boolean {
  const { tail, cost, lead, terminals } = forest.graph;
  while (forest.loose.length > 0) {
    if (!connector.connect(forest, forest.loose[0]!, bound, cost)) return false;
  }
  const rehang = (node: number, limit: number): boolean => {
    forest.keep();
    forest.setParent(node, NONE);
    forest.survey();
    return connector.connect(forest, node, bound, cost, limit - forest.cost);
  };
  for (let worst = forest.delay; worst > bound; worst = forest.delay) {
    const leaf = terminals.findLast((node) => forest.arrival[node]! + lead[node]! === worst)!;
    const branches: number[] = [];
    for (let node = leaf; node !== ROOT; node = tail[forest.parent[node]!]!)
      if (node !== leaf && forest.isKey(node)) branches.push(node);
    const trials = [
      leaf,
      ...branches.filter(() => random() * branches.length < PARAMETERS.annealing.repairTrials),
    ];
    const [costBefore, lateBefore] = [forest.cost, lateCount(forest, bound)];
    let best = { node: NONE, price: Infinity };
    for (const node of trials) {
      if (rehang(node, costBefore + Math.max(0, best.price) * lateBefore)) {
        const price = (forest.cost - costBefore) / (lateBefore - lateCount(forest, bound));
        if (price < best.price && lateCount(forest, bound) < lateBefore) best = { node, price };
      }
      forest.undo();
    }
    if (best.node === NONE) return false;
    rehang(best.node, Infinity);
  }
  forest.keep();
  return true;
}

function lateCount(forest: Forest, bound: number): number {
  let count = 0;
  for (const terminal of forest.graph.terminals)
    if (forest.arrival[terminal]! + forest.graph.lead[terminal]! > bound) count++;
  return count;
}
