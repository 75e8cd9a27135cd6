import { shuffled, type Random } from "@/lib/model/random";
import { Annealer, heatFor } from "../heuristic/annealer";
import { PARAMETERS } from "../parameters";
import type { Forest } from "../trees/forest";
import { districtOf, mergeInto, nodesAround } from "./district";

/**
 * Anneals a tree with many terminals, one district at a time. A move then costs what it would on a small network. The
 * districts overlap and lie elsewhere in each pass, and all cool down together.
 *
 * @param effort In steps, as for the annealer.
 * @param visit Sees the tree after each district.
 */
export function annealByDistricts(
  tree: Forest,
  bound: number,
  effort: number,
  random: Random,
  visit: (tree: Forest) => void,
): void {
  const { graph } = tree;
  const { size, inner, passes, steps } = PARAMETERS.annealing.districts;
  const heat = heatFor(tree, effort);
  const each = size * Math.min(steps.most, effort / graph.terminals.length / passes.least);
  visit(tree);
  for (let left = effort; left > 0;) {
    const isDone = new Uint8Array(graph.nodeCount);
    for (const centre of shuffled(graph.terminals, random)) {
      if (isDone[centre] || left <= 0) continue;
      const nodes = nodesAround(graph, centre, size);
      for (const node of nodes.slice(0, inner * nodes.length)) isDone[node] = 1;
      const district = districtOf(tree, nodes);
      const temperature = heat * Math.max(0, (left / effort - passes.cold) / (1 - passes.cold));
      const constant = { first: temperature, last: temperature };
      new Annealer(district.graph).anneal(district, bound, each, random, () => {}, constant);
      mergeInto(tree, district);
      visit(tree);
      left -= each + steps.perArc * district.graph.arcCount + steps.perMember * tree.members.length;
    }
  }
}
