import { ascend } from "@/lib/engine/dual/ascent";
import { fixByReducedCost } from "@/lib/engine/dual/fixing";
import { Domain } from "@/lib/engine/graph/domain";
import type { Graph } from "@/lib/engine/graph/graph";
import { withinBound } from "@/lib/engine/graph/reduce";
import { adopt } from "@/lib/engine/heuristic/adopt";
import type { Design } from "@/lib/model/design";
import type { SolverContext } from "@/lib/sweep/question";
import type { Subproblem } from "./subproblem";

/** The arcs that a tree can use if it keeps `bound`, or any smaller one, and costs at most `ceiling`. */
export interface Shortlist {
  bound: number;
  ceiling: number;
  /** Nothing if there is no such tree. */
  graph: Graph | undefined;
}

/**
 * A dual stays true as the bound falls, but the trees get dearer. So arcs are fixed once against the cost that the front
 * is likely to reach some points further on, and the proofs of those points start from what is left.
 */
export class Shortlists {
  private latest: Shortlist | undefined;

  /** @param whole Is reduced for no particular bound, and is the graph of the direct subproblems. */
  constructor(
    private readonly whole: Graph,
    private readonly context: SolverContext,
  ) {}

  /** One that is likely to hold a direct subproblem's best tree. Nothing until the front is proven down to there. */
  for(part: Subproblem): Shortlist | undefined {
    const { bound } = part;
    const { archive, parameters } = this.context;
    const { points, margin, sample } = parameters.warmStart.shortlist;
    const slower = archive.designs.steps.filter(({ delay }) => delay > bound).slice(0, sample + 1);
    const lower = archive.lower(bound);
    if (slower.length <= sample || lower < slower[0]!.cost) return undefined;
    const step = (slower[0]!.cost - slower.at(-1)!.cost) / sample;
    const needed = Math.min(archive.upper(bound) - archive.costStep, lower + margin * step);
    if (!this.latest || this.latest.bound < bound || this.latest.ceiling < needed)
      this.latest = this.make(part, Math.floor(lower + points * step), slower[0]!);
    return this.latest;
  }

  private make(part: Subproblem, ceiling: number, known: Design): Shortlist {
    const { bound, surcharge } = part;
    const graph = withinBound(this.whole, bound);
    const domain = graph && new Domain(graph);
    if (!domain?.propagate()) return { bound, ceiling, graph: undefined };
    const guide = new Uint8Array(domain.graph.arcCount);
    for (const arc of adopt(domain.graph, part.linksFor(known)).arcs()) guide[arc] = 1;
    const fixed = fixByReducedCost(ascend(domain, undefined, { guide }), ceiling - surcharge);
    return { bound, ceiling, graph: fixed?.compact() };
  }
}
