import { branchAndBound } from "../branching/branch-and-bound";
import type { Graph } from "../graph/graph";
import { beyond, partOf, type Task } from "../task";
import { SearchNode, type Origin, type SearchTools } from "./node";
import type { Outcome, PlugInKind } from "./plug-in";
import { Ascents } from "./plug-ins/ascents";
import { Cutting } from "./plug-ins/cutting";
import { LoadAnnealing } from "./plug-ins/load-annealing";
import { LoadedRecursion } from "./plug-ins/load-recursion";
import { LoadShares } from "./plug-ins/load-shares";
import { LoadSplitting } from "./plug-ins/load-splitting";
import { Recursion } from "./plug-ins/recursion";
import { Splitting } from "./plug-ins/splitting";
import { stagesOf } from "./stages";

/** In the order of their turns. */
const PLUG_INS: PlugInKind[] = [
  Ascents,
  LoadShares,
  LoadAnnealing,
  Recursion,
  LoadedRecursion,
  Splitting,
  LoadSplitting,
  Cutting,
];

/** A node that waits. It holds as little as it can, as there may be thousands. */
interface Waiting extends Origin {
  graph(): Graph;
  lower: number;
}

/**
 * Finds a cheapest tree of a graph and proves it, by branch and bound. The plug-ins take turns on each node until one
 * closes or splits it. It pauses often. At its end the graph holds no tree that still matters to the task.
 */
export function search(tools: SearchTools, task: Task, graph: Graph, origin: Origin): Generator<void, void> {
  return branchAndBound<Waiting>([{ ...origin, graph: () => graph, lower: 0 }], {
    cutoff: () => task.cutoff(),
    raise: (lower) => task.raise(lower),
    bestFirstUpTo:
      tools.parameters.search.waitingArcs /
      (graph.arcCount * (task.loads ? 1 + graph.terminals.length / 4 : 1)),
    explore(waiting, elsewhere) {
      const own = waiting.bought ? beyond(partOf(task, elsewhere), waiting.bought) : task;
      const node = new SearchNode(tools, own, waiting);
      return node.watch.timing(explore(node, waiting));
    },
  });
}

function* explore(node: SearchNode, { graph, guides }: Waiting): Generator<void, Waiting[]> {
  const plugIns = PLUG_INS.filter((kind) => kind.holds(node)).map((Kind) => new Kind(node));
  try {
    if (!node.enter(graph())) return [];
    for (const links of guides) node.primal.followLinks(links);
    for (const stages = stagesOf(node); ;) {
      const stage = stages.next().value;
      for (const plugIn of plugIns) {
        const outcome = yield* plugIn.turn(stage);
        if (outcome) return childrenOf(node, outcome);
      }
    }
  } finally {
    for (const plugIn of plugIns) plugIn.close?.();
  }
}

function childrenOf(node: SearchNode, { parts, branches }: NonNullable<Outcome>): Waiting[] {
  const { bought, warmStart, primal } = node;
  return parts.map(({ domain, lower }) => ({
    graph: node.task.loads ? domain.frozen.bind(domain) : domain.compact.bind(domain, undefined),
    lower: lower + bought.cost,
    bought,
    warmStart: Object.assign(warmStart.copy(), { branches: branches ?? warmStart.branches }),
    guides: [primal.links],
    seed: 1e9 * node.random(),
  }));
}
