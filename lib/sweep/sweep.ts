import type { Highs } from "highs";
import { Graph } from "@/lib/engine/graph/graph";
import { reduce, timeless, withinBound } from "@/lib/engine/graph/reduce";
import { LayeredSearch } from "@/lib/engine/layered";
import type { SiteCut } from "@/lib/engine/lp/cut";
import { TreeBuilder } from "@/lib/engine/trees/builder";
import { SolverFault } from "@/lib/errors";
import type { Instance, Tree } from "@/lib/problems/instance";
import { Archive } from "./archive";
import { BoundTask } from "./bound-task";
import { UNBOUNDED, type SweepEvent } from "./events";
import type { SweepPlan } from "./plan";

export interface SweepHost {
  highs: Highs;
  /** Events of an earlier run on the same instance. */
  known?: SweepEvent[];
  emit: (event: SweepEvent) => void;
}

/** The epsilon-constraint method: solves delay bounds until the plan's range is proven. Blocks its thread. */
export function sweep(instance: Instance, plan: SweepPlan, host: SweepHost): void {
  const archive = new Archive(instance, host.known ?? [], host.emit);
  const fastest = archive.recordLinks(instance.from.keys());
  archive.record({ type: "bound", delay: fastest ? fastest.delay - 1 : UNBOUNDED, cost: UNBOUNDED });
  if (!fastest) return;

  let reduced: Graph | undefined;
  let cuts: SiteCut[] = [];
  for (let bound = nextBound(archive, plan); bound !== undefined; bound = nextBound(archive, plan)) {
    const started = performance.now();
    if (!reduced || !plan.reuse.graph) reduced = reduce(Graph.of(instance));
    const task = new BoundTask(archive, bound, plan.reuse.solutions ? archive.upper(bound) : fastest.cost);
    const graph = bound === UNBOUNDED ? timeless(reduced) : withinBound(reduced, bound);
    if (!graph) throw new SolverFault(`The reductions left no tree within the feasible bound ${bound}.`);

    const neighbours = plan.reuse.solutions ? [archive.trees.within(bound), archive.trees.beyond(bound)] : [];
    const models = neighbours.filter((tree) => tree !== undefined);
    const builder = new TreeBuilder(graph);
    for (const weight of [graph.cost, ...models.map((tree) => favouring(tree, graph))]) {
      const forest = builder.build(weight);
      if (forest) task.offer(graph, forest.arcs());
    }

    const search = new LayeredSearch(host.highs, task);
    if (archive.lower(bound) <= task.cutoff()) search.run(graph, cuts);
    if (plan.reuse.cuts && bound !== UNBOUNDED) cuts = search.cuts;
    task.raise(Infinity);
    if (archive.contradictory()) throw new SolverFault(`A tree is cheaper than a bound proven for it.`);
    const seconds = (performance.now() - started) / 1000;
    archive.record({
      type: "solve",
      bound,
      seconds,
      treesReused: models.length,
      cutsReused: search.cutsReused,
    });
  }
}

/** Just below the next faster known tree's delay, so that one solve either closes a gap or splits it. */
function nextBound(archive: Archive, plan: SweepPlan): number | undefined {
  const open = archive.open(plan);
  if (plan.direction === "high-to-low") return open.at(-1)?.max;
  return open[0] && archive.solves === 0 ? open[0].min : open[0]?.max;
}

/** Arc weights under which a tree's links are all but free. */
function favouring(tree: Tree, graph: Graph): Float64Array {
  const links = new Set(tree.links);
  return graph.cost.map((cost, arc) =>
    graph.links([arc]).every((link) => links.has(link)) ? 0.05 * cost : cost,
  );
}
