import type { Dual } from "../dual/dual";
import type { Domain } from "../graph/domain";
import { tally } from "../work";
import { EMPTY, type TerminalSets } from "./terminal-sets";

const countCoverSteps = tally(350, "subset recursion");

/**
 * A dual's cuts, grouped by the set of terminals that they hold. A cover is one group's cuts that hold one
 * node: steps of falling deadline, each with the weight of the cuts that hold the node at that time.
 */
export interface Covers {
  groups: number[];
  groupWeights: number[];
  /** Node v has the covers from `nodeStart[v]` up to `nodeStart[v + 1]`; likewise a cover its steps. */
  nodeStart: Int32Array;
  group: Int32Array;
  stepStart: Int32Array;
  deadline: Float64Array;
  weight: Float64Array;
}

interface Stay {
  group: number;
  deadline: number;
  weight: number;
}

export function coversOf(dual: Dual, domain: Domain, sets: TerminalSets): Covers {
  const { nodeCount } = domain.graph;
  const groupWeights = new Map<number, number>();
  const addWeight = (group: number, weight: number): void => {
    if (weight !== 0) groupWeights.set(group, (groupWeights.get(group) ?? 0) + weight);
  };
  const stays = Array.from({ length: nodeCount }, (): Stay[] => []);
  const present = new Float64Array(nodeCount).fill(-1);
  const since = new Float64Array(nodeCount);
  for (const { nodes, deadlines, weights } of dual.moats) {
    let group = EMPTY;
    let total = 0;
    const members: number[] = [];
    const close = (node: number): void => {
      if (total > since[node]!)
        stays[node]!.push({ group, deadline: present[node]!, weight: total - since[node]! });
      since[node] = total;
    };
    nodes.forEach((node, step) => {
      if (sets.isTerminal(node) && deadlines[step]! >= domain.latest[node]! && !sets.has(group, node)) {
        members.forEach(close);
        group = sets.with(group, node);
      }
      if (present[node]! >= 0) close(node);
      else members.push(node);
      present[node] = deadlines[step]!;
      since[node] = total;
      total += weights[step]!;
      addWeight(group, weights[step]!);
    });
    members.forEach(close);
    for (const node of members) present[node] = -1;
  }
  // A completion enters no terminal of the subtree, so their in-degree multipliers count like cuts.
  for (const node of domain.terminals()) addWeight(sets.with(EMPTY, node), dual.entry[node]!);

  const nodeStart = new Int32Array(nodeCount + 1);
  const group: number[] = [];
  const stepStart: number[] = [];
  const deadline: number[] = [];
  const weight: number[] = [];
  stays.forEach((list, node) => {
    list.sort((a, b) => a.group - b.group || (a.deadline === b.deadline ? 0 : b.deadline - a.deadline));
    list.forEach((stay, index) => {
      const continues = list[index - 1]?.group === stay.group;
      if (!continues) {
        group.push(stay.group);
        stepStart.push(deadline.length);
      }
      deadline.push(stay.deadline);
      weight.push(stay.weight + (continues ? weight.at(-1)! : 0));
    });
    nodeStart[node + 1] = group.length;
  });
  stepStart.push(deadline.length);
  countCoverSteps(dual.moats.reduce((sum, { nodes }) => sum + nodes.length, nodeCount + deadline.length));
  return {
    groups: [...groupWeights.keys()],
    groupWeights: [...groupWeights.values()],
    nodeStart,
    group: new Int32Array(group),
    stepStart: new Int32Array(stepStart),
    deadline: new Float64Array(deadline),
    weight: new Float64Array(weight),
  };
}
