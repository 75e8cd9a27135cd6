import { branchAndBound } from "../branching/branch-and-bound";
import type { Graph } from "../graph/graph";
import { beyond, partOf, type Task } from "../task";
import { SearchNode, type Origin, type Primal, type SearchTools } from "./node";
import { takeTurns } from "./plug-in";
import { strategyFor, type Strategy } from "./strategies";

/** A node that waits. It holds as little as it can, as there may be thousands. */
interface Waiting extends Origin {
  graph(): Graph;
  lower: number;
}

/** Finds a cheapest tree of a graph and proves it, with the engine's own plug-ins. */
export function search(tools: SearchTools, task: Task, graph: Graph, origin: Origin): Generator<void, void> {
  return searchBy(strategyFor(task), tools, task, graph, origin);
}

/**
 * Branch and bound, in which a strategy's plug-ins take turns on each node until one closes or splits it. It pauses
 * often. At its end the graph holds no tree that still matters to the task.
 */
export function searchBy<OwnPrimal extends Primal>(
  strategy: Strategy<OwnPrimal>,
  tools: SearchTools,
  task: Task,
  graph: Graph,
  origin: Origin,
): Generator<void, void> {
  return branchAndBound<Waiting>([{ ...origin, graph: () => graph, lower: 0 }], {
    cutoff: () => task.cutoff(),
    raise: (lower) => task.raise(lower),
    bestFirstUpTo: tools.parameters.search.waitingArcs / (strategy.sizeOf?.(graph) ?? graph.arcCount),
    explore(waiting, elsewhere) {
      const own = waiting.bought ? beyond(partOf(task, elsewhere), waiting.bought) : task;
      const node = new SearchNode(strategy, tools, own, waiting);
      return node.watch.timing(explore(strategy, node, waiting));
    },
  });
}

function* explore<OwnPrimal extends Primal>(
  strategy: Strategy<OwnPrimal>,
  node: SearchNode<OwnPrimal>,
  { graph, guides }: Waiting,
): Generator<void, Waiting[]> {
  if (!node.enter(graph())) return [];
  for (const links of guides) node.primal.followLinks(links);
  const { parts, branches } = yield* takeTurns(strategy.plugIns(node), strategy.stages(node));
  const { bought, warmStart, primal } = node;
  return parts.map(({ domain, lower }) => ({
    // A closure would keep the whole node alive.
    graph: strategy.keepsNumbering ? domain.frozen.bind(domain) : domain.compact.bind(domain, undefined),
    lower: lower + bought.cost,
    bought,
    warmStart: Object.assign(warmStart.copy(), { branches: branches ?? warmStart.branches }),
    guides: [primal.links],
    seed: 1e9 * node.random(),
  }));
}
