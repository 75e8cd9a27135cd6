// Heuristics that start from the archive's trees on both sides of a bound.
import type { Graph } from "@/lib/engine/graph/graph";
import { withinBound } from "@/lib/engine/graph/reduce";
import { adopt, repair } from "@/lib/engine/heuristic/adopt";
import { Annealer } from "@/lib/engine/heuristic/annealer";
import { unionOf } from "@/lib/engine/heuristic/recombine";
import { sparsify } from "@/lib/engine/heuristic/sparsify";
import { PARAMETERS } from "@/lib/engine/parameters";
import { search } from "@/lib/engine/search/search";
import { partOf } from "@/lib/engine/task";
import { TreeBuilder } from "@/lib/engine/trees/builder";
import type { Forest } from "@/lib/engine/trees/forest";
import { Staircase, type Figures } from "@/lib/front/dominance";
import { UNBOUNDED } from "@/lib/front/events";
import type { Design } from "@/lib/model/design";
import type { Random } from "@/lib/model/random";
import type { Archive } from "@/lib/sweep/archive";
import { Goal } from "@/lib/sweep/goal";
import type { SolverContext } from "@/lib/sweep/question";
import { firstWarmStart } from "./first-warm-start";
import type { Subproblem } from "./subproblem";
import { SubproblemTask } from "./task";

/** Where the heuristics look for designs within `bound`. */
export interface Ground {
  archive: Archive;
  bound: number;
  part: Subproblem;
  /** The subproblem's, reduced for no particular bound. Passing the same object again saves setting up. */
  graph: Graph;
  random: Random;
}

/**
 * Looks for trees for about so many ms.
 * @param tight The links that the latest search found promising.
 */
export function polish(ground: Ground, time: number, tight: number[][], context: SolverContext): void {
  const { clock, parameters } = context;
  const { millisecond } = parameters.annealing.steps;
  const until = clock() + time;
  if (ground.part.bound !== UNBOUNDED) {
    const known = relativesAt(ground.archive, ground.bound).map((tree) => ground.part.linksFor(tree));
    const core = unionOf(ground.graph, [...known, ...tight].flat());
    const { search, annealing } = parameters.sweep.coreShare;
    annealCore(ground, core, annealing * millisecond * time);
    searchCore(ground, core, context, clock() + search * time);
  }
  improve(ground, millisecond * Math.max(0, until - clock()));
}

/**
 * Anneals the neighbouring trees and a fresh one, and then the union of the results and their relatives.
 * @param effort In steps; a step is about one look at an arc or a node.
 */
export function improve(ground: Ground, effort: number, fresh?: Design): void {
  const { archive, bound, part } = ground;
  const { unionShare } = PARAMETERS.heuristicSweep;
  const annealer = annealerOf(ground.graph);
  const trees = archive.designs;
  const starts = [...new Set([fresh, trees.within(bound), trees.beyond(bound)])].filter((tree) => !!tree);
  const each = ((1 - unionShare) * effort) / starts.length;
  const results = starts.flatMap((start) => walk(ground, annealer, start, each) ?? []);
  const best = trees.within(bound);
  if (!best || isProven(archive, bound)) return;
  const union = unionOf(
    annealer.graph,
    [...results, ...relativesAt(archive, bound)].flatMap((tree) => part.linksFor(tree)),
  );
  walk(ground, new Annealer(union), best, unionShare * effort);
}

/** A move on the core takes a fraction of one on the whole graph, so a fresh tree can cool down as well as the known ones. */
function annealCore(ground: Ground, core: Graph, effort: number): void {
  const { archive, bound, part, random } = ground;
  const annealer = new Annealer(core);
  const fresh = new TreeBuilder(core, part.bound, random).grow(core.cost);
  if (fresh)
    recordBest(ground, core, (visit) => annealer.anneal(fresh, part.bound, effort / 2, random, visit));
  const best = archive.designs.within(bound);
  if (best) walk(ground, annealer, best, effort / 2);
}

/** Searches only the arcs that are tight or lie in the trees near the bound. That finds trees, and proves nothing. */
function searchCore(ground: Ground, whole: Graph, context: SolverContext, until: number): void {
  const { archive, bound, part, graph, random } = ground;
  const linksOf = (tree: Design): number[] => part.linksFor(tree);
  const core = withinBound(whole, part.bound);
  if (!core) return;
  core.known = undefined;
  const task = partOf(new SubproblemTask(new Goal(archive, bound, true), part, { elsewhere: 0 }), 0);
  const guides = archive.near(bound).map(linksOf);
  const warmStart = firstWarmStart(context, graph, true);
  const steps = search(context, task, core, { warmStart, guides, seed: 1e9 * random() });
  while (!steps.next().done && context.clock() < until);
  steps.return();
}

/** The best tree within a bound, and those of the staircase that are worth recombining with it. */
function relativesAt({ designs }: Archive, bound: number): Design[] {
  const own = designs.steps.indexOf(designs.within(bound)!);
  return PARAMETERS.heuristicSweep.relatives.flatMap((offset) => designs.steps[own + offset] ?? []);
}

/** Repairs a tree and anneals it. */
function walk(ground: Ground, annealer: Annealer, start: Design, effort: number): Design | undefined {
  const { archive, bound, part, random } = ground;
  if (isProven(archive, bound)) return undefined;
  const { graph, connector } = annealer;
  const forest = adopt(graph, part.linksFor(start));
  if (!repair(forest, part.bound, connector, random)) return undefined;
  return recordBest(ground, graph, (visit) => annealer.anneal(forest, part.bound, effort, random, visit));
}

/** Records the trees that a walk meets, and returns the cheapest. That waits until its end, as most are soon beaten. */
export function recordBest(
  ground: Ground,
  graph: Graph,
  run: (visit: (tree: Forest) => void) => void,
): Design | undefined {
  const met = new Staircase<Figures & { arcs: number[] }>();
  run((tree) => {
    if (met.admits(tree)) met.add({ delay: tree.delay, cost: tree.cost, arcs: tree.arcs() });
  });
  const cheapest = met.steps.pop()!;
  for (const tree of met.steps) if (ground.archive.designs.admits(tree)) recordArcs(ground, graph, tree.arcs);
  return recordArcs(ground, graph, cheapest.arcs);
}

export function recordArcs({ archive, part }: Ground, graph: Graph, arcs: number[]): Design | undefined {
  return archive.recordLinks(part.selectionOf(graph.links(arcs)).links);
}

export function isProven(archive: Archive, bound: number): boolean {
  return archive.lower(bound) >= archive.upper(bound);
}

const annealers = new WeakMap<Graph, Annealer>();

export function annealerOf(graph: Graph): Annealer {
  if (!annealers.has(graph)) annealers.set(graph, new Annealer(sparsify(graph)));
  return annealers.get(graph)!;
}
