import { ascend } from "@/lib/engine/dual/ascent";
import { Domain } from "@/lib/engine/graph/domain";
import type { Graph } from "@/lib/engine/graph/graph";
import { leastDelays } from "@/lib/engine/graph/least-delays";
import { timeless, withinBound } from "@/lib/engine/graph/reduce";
import { PARAMETERS } from "@/lib/engine/parameters";
import { TreeBuilder } from "@/lib/engine/trees/builder";
import { UNBOUNDED, type DelayRange } from "@/lib/front/events";
import type { Design } from "@/lib/model/design";
import { seededRandom, type Random } from "@/lib/model/random";
import type { Archive } from "@/lib/sweep/archive";
import type { SweepPlan } from "@/lib/sweep/plan";
import { annealerOf, improve, isProven } from "./polish";
import type { Subproblem } from "./subproblem";

/**
 * Fills the archive with good trees and true lower bounds over the plan's range, in ever finer rounds.
 *
 * @param whole Its trees are the question's designs.
 * @param graph Reduced for no particular bound.
 * @param archive Holds the shortest-delay tree.
 */
export function heuristicSweep(whole: Subproblem, graph: Graph, archive: Archive, plan: SweepPlan): void {
  const floor = archive.designs.steps[0]?.delay ?? Infinity;
  const range = { min: Math.max(floor, plan.range.min), max: plan.range.max };
  if (range.min > range.max || graph.terminals.length === 0) return;
  const random = seededRandom(plan.seed);
  const sparse = annealerOf(graph).graph;
  const steps = Math.min(
    PARAMETERS.heuristicSweep.steps.most,
    PARAMETERS.heuristicSweep.steps.perPair * graph.terminals.length * graph.nodeCount,
  );
  for (const bound of new Set([range.max, range.min])) construct(sparse, archive, bound, sparse.cost, random);

  const lowerBounds = new LowerBounds(graph, archive, random);
  const tries = new Map<number, number>();
  PARAMETERS.heuristicSweep.rounds.forEach(({ cells: count, share, rising }, round) => {
    const cells = divide(range, archive.designs.within(range.max)!.delay, count);
    if (!rising) cells.reverse();
    // Early on, the staircase has too few steps to say where the bounds of interest are.
    const target = (cell: DelayRange): number | undefined =>
      cell.max === range.max
        ? range.max
        : (bestStepEnd(archive, cell, tries) ?? (round < 2 ? cell.min : undefined));
    const effort =
      (share * steps) / Math.max(cells.length / 4, cells.filter((cell) => target(cell) !== undefined).length);
    for (const cell of cells) {
      const bound = target(cell);
      if (bound === undefined || isProven(archive, bound)) continue;
      tries.set(bound, (tries.get(bound) ?? 0) + 1);
      // An ascent on a dense graph takes seconds, so there the first trees come first.
      let fresh = sparse === graph || round > 0 ? lowerBounds.bracket(bound) : undefined;
      if (
        !fresh &&
        (round < 2 ||
          effort > sparse.terminals.length * sparse.arcCount * PARAMETERS.annealing.steps.construction)
      )
        fresh = construct(sparse, archive, bound, sparse.cost, random);
      improve({ archive, bound, part: { ...whole, bound }, graph, random }, effort, fresh);
    }
  });
}

/** Spends a fixed allowance on dual ascents, at most one for each bound. */
class LowerBounds {
  private allowance = PARAMETERS.heuristicSweep.ascentAllowance;
  private readonly done = new Set<number>();
  private readonly earliest: Float64Array;

  constructor(
    private readonly graph: Graph,
    private readonly archive: Archive,
    private readonly random: Random,
  ) {
    this.earliest = leastDelays(graph);
  }

  /** Raises the lower bound, and builds a tree near the arcs that the ascent leaves without slack. */
  bracket(bound: number): Design | undefined {
    if (this.done.has(bound) || this.allowance <= 0) return undefined;
    this.done.add(bound);
    // Without time a dense graph reduces to a sparse one, and its bound holds for the whole range.
    if (bound !== UNBOUNDED && !this.afford(bound)) return undefined;
    const part = bound === UNBOUNDED ? timeless(this.graph) : withinBound(this.graph, bound);
    const domain = part && new Domain(part);
    if (!part || !domain?.propagate()) return undefined;
    const { slack, bound: lower } = ascend(domain);
    this.archive.recordBound(bound, lower);
    const weight = part.cost.map((cost, arc) =>
      domain.isOpen(arc) ? slack.value[slack.lowest(arc)]! + 0.1 * cost : cost,
    );
    return construct(part, this.archive, bound, weight, this.random);
  }

  private afford(bound: number): boolean {
    const { tail, delay, arcCount, terminals } = this.graph;
    let usable = 0;
    for (let arc = 0; arc < arcCount; arc++) if (this.earliest[tail[arc]!]! + delay[arc]! <= bound) usable++;
    const work = terminals.length * usable + arcCount;
    if (work > this.allowance) return false;
    this.allowance -= work;
    return true;
  }
}

function construct(
  graph: Graph,
  archive: Archive,
  bound: number,
  weight: Float64Array,
  random: Random,
): Design | undefined {
  const forest = new TreeBuilder(graph, bound, random).build(weight);
  return forest && archive.recordLinks(graph.links(forest.arcs()));
}

/**
 * Cuts a range into cells that widen geometrically up to `top`, since cost changes most at the fast end.
 * The last cell is the rest of the range.
 */
function divide(range: DelayRange, top: number, count: number): DelayRange[] {
  const span = Math.max(0, top - range.min);
  const growth = 4 + span / (range.min + 1);
  const edges = Array.from({ length: count + 1 }, (_, index) =>
    Math.round((span * (growth ** (index / count) - 1)) / (growth - 1)),
  );
  const starts = [...new Set(edges)].map((edge) => range.min + edge);
  return starts.map((min, index) => ({ min, max: (starts[index + 1] ?? range.max + 1) - 1 }));
}

/**
 * Of the bounds in a cell at which a step of the staircase ends, the one with most to gain: under a high step,
 * and seldom tried. If any bound of a step allows a cheaper tree, its last one does.
 */
function bestStepEnd(archive: Archive, cell: DelayRange, tries: Map<number, number>): number | undefined {
  const trees = archive.designs;
  let best: { bound?: number; gain: number } = { gain: 0 };
  for (
    let next = trees.beyond(cell.min);
    next && next.delay - 1 <= cell.max;
    next = trees.beyond(next.delay)
  ) {
    const bound = next.delay - 1;
    const gain =
      (archive.upper(bound) - Math.max(next.cost, archive.lower(bound))) / 4 ** (tries.get(bound) ?? 0);
    if (gain > best.gain) best = { bound, gain };
  }
  return best.bound;
}
