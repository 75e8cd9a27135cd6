import type { SearchNode } from "./node";

/** What each plug-in may do in one round of turns. */
export interface Stage {
  index: number;
  isFirst: boolean;
  ascents: number;
  /** Of cost shares. */
  rounds?: number;
  /** The ms for the provers together, and each one's share. They are asked for once the bounds have had their turn. */
  time(): number;
  shares: { recursion: number; lp: number; annealing?: number };
  split: "never" | "if worthwhile" | "always" | "if many terminals";
}

/** Shares a node's work out among the plug-ins, with twice as much in every stage. */
export function treeStages(node: SearchNode): Generator<Stage, never> {
  return node.warmStart.branches ? splittingStages(node) : provingStages(node);
}

/** The LP is strong where terminals are many or links dense, and the recursion where they are few or sparse. */
function* provingStages(node: SearchNode): Generator<Stage, never> {
  const { warmStart } = node;
  const tuning = node.tools.parameters.search;
  const patience = warmStart.sparse ? tuning.patience.sparse : tuning.patience.dense;
  const first = warmStart.stage;
  const timeOf = doubling(node, patience.time, 0.5);
  for (let index = first; ; index++) {
    const { lpShare } = warmStart;
    const isLate = index >= first + (lpShare < 0.5 ? patience.stages : tuning.lpLeads.stages);
    const lpLeads = lpShare >= tuning.lpLeads.share;
    const isMany = node.domain.graph.terminals.length > tuning.manyTerminals.besideLp && lpShare > 0;
    const recurses = !isMany && (!lpLeads || (lpShare < 1 && isLate));
    const lpWaits = lpShare < 0.5 && !isLate && !isMany;
    const ascents = Math.min(2 ** (index + 1), lpLeads ? tuning.ascents.besideLp : tuning.ascents.alone);
    yield {
      index,
      isFirst: index === first,
      ascents: !lpLeads || recurses || index === first ? ascents : 0,
      time: () => timeOf(index - first),
      shares: { recursion: recurses ? 1 - lpShare : 0, lp: lpWaits ? 0 : lpShare },
      split: recurses && warmStart.sparse && index > tuning.splitStage ? "if worthwhile" : "never",
    };
  }
}

/** On a sparse graph with time in it the LP stays far behind the ascents, so what they leave is split instead. */
function* splittingStages(node: SearchNode): Generator<Stage, never> {
  const { splitStage, patience, ascents, ascentsPerSplit } = node.tools.parameters.search;
  const first = Math.min(node.warmStart.stage, splitStage);
  if (node.hasManyTerminals()) {
    node.task.narrow();
    yield {
      index: first,
      isFirst: true,
      ascents: ascentsPerSplit[node.isTop ? "whole" : "half"],
      time: () => 0,
      shares: { recursion: 0, lp: 0 },
      split: "if many terminals",
    };
  }
  const timeOf = doubling(node, patience.branching, 0);
  for (let index = first; ; index++) {
    yield {
      index,
      isFirst: index === first,
      ascents: Math.min(2 ** (index + 1), ascents.alone),
      time: () => timeOf(index - first),
      shares: { recursion: 1, lp: 0 },
      split:
        index < splitStage ? "never" : index < splitStage + patience.forcedSplit ? "if worthwhile" : "always",
    };
  }
}

/**
 * Under loads, cost shares take the place of the ascents. They soon stall, and then the recursion or the LP gets most
 * of the work. A node is split only where neither can finish it.
 */
export function* loadedStages(node: SearchNode, isLinear: boolean): Generator<Stage, never> {
  const { rounds, stages: tuning } = node.tools.parameters.loads;
  const { lpShare } = node.warmStart;
  const { arcCount } = node.domain.graph;
  const terminals = node.domain.graph.terminals.length;
  const size = terminals <= tuning.fewTerminals ? "few" : "many";
  const recurses =
    (terminals <= tuning.mostTerminals || arcCount <= tuning.fewArcs) && !(isLinear && lpShare === 1);
  const lpFrom = !isLinear || lpShare === 0 ? Infinity : recurses ? tuning.lpFrom[size] : 0;
  const splitFrom = recurses ? Infinity : tuning.splitFrom[node.isTop ? "top" : "half"];
  const mix = size === "many" && lpFrom < Infinity ? "besideLp" : size;
  const timeOf = doubling(node, 1, 0.5);
  for (let index = 0; ; index++) {
    const isStalled = index > tuning.stalledAfter && (recurses || isLinear);
    yield {
      index,
      isFirst: index === 0,
      ascents: index === lpFrom ? 2 : 0,
      rounds: rounds * 2 ** (isStalled ? tuning.stalledAfter : index),
      time: () => timeOf(index),
      shares: {
        recursion: recurses ? tuning.recursion[mix] : 0,
        lp: index >= lpFrom ? tuning.lp : 0,
        annealing: tuning.annealing[node.isTop ? mix : "few"],
      },
      split: lpFrom < Infinity ? "never" : index >= splitFrom ? "always" : "if worthwhile",
    };
  }
}

/** The time after so many doublings. The first is a multiple of what the node has had when it is first asked for. */
function doubling({ watch }: SearchNode, multiple: number, least: number): (count: number) => number {
  let first: number | undefined;
  return (count) => (first ??= Math.max(least, multiple * watch.elapsed)) * 2 ** count;
}
