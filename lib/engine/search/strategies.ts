import type { Graph } from "../graph/graph";
import type { LoadTerms } from "../loads/network";
import { LoadedPrimal } from "../loads/primal";
import type { Task } from "../task";
import { PrimalHeuristic } from "../trees/primal-heuristic";
import type { NodeSetup, Primal, SearchNode } from "./node";
import { plugInsFor, type PlugIn, type PlugInKind } from "./plug-in";
import { Ascents } from "./plug-ins/ascents";
import { Cutting } from "./plug-ins/cutting";
import { LoadAnnealing } from "./plug-ins/load-annealing";
import { LoadedRecursion } from "./plug-ins/load-recursion";
import { LoadShares } from "./plug-ins/load-shares";
import { LoadSplitting } from "./plug-ins/load-splitting";
import { Recursion } from "./plug-ins/recursion";
import { Splitting } from "./plug-ins/splitting";
import { loadedStages, treeStages, type Stage } from "./stages";

/** What a search of a graph is made of. A question may bring its own. */
export interface Strategy<OwnPrimal extends Primal = PrimalHeuristic> extends NodeSetup<OwnPrimal> {
  /** In the order of their turns. */
  plugIns(node: SearchNode<OwnPrimal>): PlugIn[];
  /** Shares the node's work out among them. */
  stages(node: SearchNode<OwnPrimal>): Generator<Stage, never>;
  /** The memory that a waiting node takes, in arcs, if it is more than its graph's. */
  sizeOf?(graph: Graph): number;
}

/** In the order of their turns. */
const PLUG_INS: PlugInKind<SearchNode>[] = [
  Ascents,
  LoadShares,
  LoadAnnealing,
  Recursion,
  LoadedRecursion,
  Splitting,
  LoadSplitting,
  Cutting,
];

const PLAIN: Strategy = {
  keepsNumbering: false,
  primalFor: ({ domain, task, random }) => new PrimalHeuristic(domain.graph, task, random),
  plugIns: (node) => plugInsFor(node, PLUG_INS),
  stages: treeStages,
};

function loaded(terms: LoadTerms): Strategy {
  return {
    ...PLAIN,
    keepsNumbering: true,
    primalFor: ({ domain, task, random, tools }) =>
      new LoadedPrimal(domain.graph, task, random, terms, tools.parameters.loads.annealing),
    stages: (node) => loadedStages(node, terms.network.isLinear),
    // It holds a price for each arc and terminal.
    sizeOf: ({ arcCount, terminals }) => arcCount * (1 + terminals.length / 4),
  };
}

/** The engine's own way to a cheapest tree. */
export function strategyFor({ loads }: Task): Strategy {
  return loads ? loaded(loads) : PLAIN;
}
