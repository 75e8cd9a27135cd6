import type { Graph } from "@/lib/engine/graph/graph";
import type { Primal } from "@/lib/engine/search/node";
import { CLOSED, type PlugIn } from "@/lib/engine/search/plug-in";
import { Cutting } from "@/lib/engine/search/plug-ins/cutting";
import type { Stage } from "@/lib/engine/search/stages";
import type { Strategy } from "@/lib/engine/search/strategies";
import type { Task } from "@/lib/engine/task";
import type { RevenueHeuristic } from "./heuristic";
import type { LossModel } from "./losses";
import { PricedAscents } from "./priced-ascents";

export interface Effort {
  moves: number;
  /** If not, the search gives up after the ascents, and its end proves nothing. */
  proves: boolean;
}

/** Moves of the heuristic, a bound by ascents, and then the engine's LP with the budget as a side row. */
export function revenueStrategy(
  model: LossModel,
  heuristic: RevenueHeuristic,
  { moves, proves }: Effort,
): Strategy<Primal> {
  const stage: Stage = {
    index: 0,
    isFirst: true,
    ascents: 0,
    time: () => Infinity,
    shares: { recursion: 0, lp: Number(proves) },
    split: "never",
  };
  return {
    keepsNumbering: false,
    primalFor: ({ domain }) => primalOn(domain.graph, heuristic),
    plugIns: (node) => [
      moving(heuristic, moves, node.task),
      new PricedAscents(node, model),
      proves ? new Cutting(node) : GIVING_UP,
    ],
    *stages() {
      for (;;) yield stage;
    },
  };
}

function moving(heuristic: RevenueHeuristic, moves: number, task: Task): PlugIn {
  return {
    *turn() {
      for (let move = 0; move < moves && !task.settled(); move++) {
        heuristic.move();
        if (move % 20 === 0) yield;
      }
      return task.settled() ? CLOSED : undefined;
    },
  };
}

const GIVING_UP: PlugIn = {
  *turn() {
    yield;
    return CLOSED;
  },
};

/** The heuristic works on the network itself, whichever graph the search has come to. */
function primalOn(graph: Graph, heuristic: RevenueHeuristic): Primal {
  return {
    links: [],
    followLinks: (links) => heuristic.follow((link) => Number(links.includes(link))),
    followUse(use) {
      const favour = new Map<number, number>();
      use.forEach((value, arc) => {
        if (value > 0)
          for (const link of graph.links([arc])) favour.set(link, value + (favour.get(link) ?? 0));
      });
      heuristic.follow((link) => favour.get(link) ?? 0);
      heuristic.move();
    },
  };
}
