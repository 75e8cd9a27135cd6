import type { Highs } from "highs";
import { Graph } from "@/lib/engine/graph/graph";
import { reduce, timeless, untimed, withinBound } from "@/lib/engine/graph/reduce";
import { PathRule } from "@/lib/engine/path-rule";
import { Experience } from "@/lib/engine/experience";
import { seededRandom, type Random } from "@/lib/engine/random";
import { Search } from "@/lib/engine/search";
import { SolverFault } from "@/lib/errors";
import type { Instance } from "@/lib/problems/instance";
import type { Archive } from "./archive";
import { BoundTask, type TaskTerms } from "./bound-task";
import { UNBOUNDED } from "./events";
import { polish } from "./heuristic-sweep";
import type { SweepPlan } from "./plan";

const FIRST_POLISH_MS = 100;
/** About a seventh of what the heuristic manages in a millisecond. */
const POLISH_STEPS_PER_MS = 6e3;

/** Solves single delay bounds by the plan's method, and holds what the plan lets one hand to the next. */
export class BoundSolver {
  private reduced: Graph | undefined;
  private readonly experience: Experience;
  /** A probe is after the best bound of one ascent, so its ascents mind the time from the start. */
  private readonly probing: Experience;
  private readonly random: Random;
  private searches = 0;

  constructor(
    private readonly instance: Instance,
    private readonly plan: SweepPlan,
    private readonly archive: Archive,
    private readonly highs: Highs,
  ) {
    this.random = seededRandom(plan.seed);
    this.experience = firstExperience(plan, this.graph());
    this.probing = new Experience(this.experience.lpShare);
  }

  /** The graph, reduced for no particular bound. */
  graph(): Graph {
    return (this.reduced ??= reduce(Graph.of(this.instance)));
  }

  /** Pauses often, and may be abandoned at any pause. At its end the bound, which must be feasible, is proven. */
  *steps(bound: number, purpose: "probe" | "proof"): Generator<void, void> {
    const { archive, instance } = this;
    const experience = purpose === "proof" ? this.experience : this.probing;
    const { reuse, method, seed } = this.plan;
    const started = performance.now();
    const base = reuse.graph ? this.graph() : reduce(Graph.of(instance));
    const graph = bound === UNBOUNDED ? timeless(base) : withinBound(base, bound);
    if (!graph) throw new SolverFault(`The reductions left no tree within the feasible bound ${bound}.`);
    if (!reuse.cuts) experience.forgetCuts();
    const cutsReused = experience.cutCount;

    const rule =
      method === "path-cut" && bound !== UNBOUNDED ? new PathRule(instance.delay, bound) : undefined;
    const task = new BoundTask(archive, {
      bound,
      rule,
      fallback: reuse.solutions ? undefined : archive.fastest!.cost,
      wide: purpose === "proof" ? this.widening(bound) : undefined,
    });
    const neighbours = reuse.solutions ? [archive.trees.within(bound), archive.trees.beyond(bound)] : [];
    const models = neighbours.filter((tree) => tree !== undefined).map((tree) => tree.links);
    const search = new Search(this.highs, task, experience, models, seed + this.searches++);
    let polishAt = FIRST_POLISH_MS;
    for (const pause of search.steps(rule ? untimed(graph) : graph)) {
      // A bound proven further up, here or by a peer, may settle this one.
      if (!task.wide && task.settled()) break;
      // A search that drags on may be short of a good incumbent rather than of a good bound.
      if (purpose === "proof" && reuse.solutions && performance.now() - started > polishAt) {
        polish(base, archive, bound, POLISH_STEPS_PER_MS * polishAt, this.random);
        polishAt = 2 * (performance.now() - started);
      }
      yield pause;
    }
    task.raise(Infinity);
    if (archive.contradictory()) throw new SolverFault("A tree is cheaper than a bound proven for it.");
    const seconds = (performance.now() - started) / 1000;
    archive.record({ type: "solve", bound, seconds, treesReused: models.length, cutsReused });
  }

  /** The open bounds just below this one that its search may settle as well. */
  private widening(bound: number): TaskTerms["wide"] {
    const { archive, plan } = this;
    const headroom = Math.floor(this.experience.headroom);
    if (!plan.reuse.solutions || bound === UNBOUNDED || headroom < 2 * archive.granule) return undefined;
    let floor = bound + 1;
    for (const gap of archive.open(plan).reverse())
      if (gap.max >= floor - 1) floor = Math.min(floor, gap.min);
    return floor < bound ? { floor, headroom } : undefined;
  }
}

/** `auto` leans on the subset recursion where terminals are few or links sparse, and on the LP elsewhere. */
function firstExperience({ method }: SweepPlan, { arcCount, nodeCount, terminals }: Graph): Experience {
  const sparse = arcCount < 5 * nodeCount && terminals.length < 0.7 * nodeCount;
  if (method !== "auto") return new Experience(method === "subsets" ? 0 : 1, sparse);
  return new Experience(sparse || terminals.length <= 16 ? 0.15 : terminals.length <= 32 ? 0.6 : 0.9, sparse);
}
