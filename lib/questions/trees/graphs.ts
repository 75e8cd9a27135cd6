import { Graph } from "@/lib/engine/graph/graph";
import { leastDelays } from "@/lib/engine/graph/least-delays";
import { reduce, timeless, untimed, withinBound } from "@/lib/engine/graph/reduce";
import type { LoadedNetwork, LoadTerms } from "@/lib/engine/loads/network";
import { PathRule } from "@/lib/engine/path-rule";
import { extractTree } from "@/lib/engine/trees/extract";
import { UNBOUNDED } from "@/lib/front/events";
import { SolverFault } from "@/lib/model/errors";
import type { Instance } from "@/lib/model/instance";
import type { SolverContext } from "@/lib/sweep/question";
import type { Shortlist } from "./shortlist";
import type { Subproblem } from "./subproblem";
import { isExact } from "./task";

interface Prepared {
  instance: Instance;
  graph: Graph;
  reduced?: Graph;
  /** The least delay to the farthest terminal. */
  floor: number;
}

/** Turns subproblems into the graphs that the engine searches. */
export class Graphs {
  /** The direct subproblems share one instance, which stays. Of the others, which may be thousands, only the last does. */
  private readonly kept = new Map<boolean, Prepared>();

  constructor(private readonly context: Pick<SolverContext, "plan" | "debugDesigns">) {}

  /** With the reductions that hold for every bound. Those know only cost and delay. */
  reduced(part: Subproblem): Graph {
    const prepared = this.prepared(part);
    return (prepared.graph = prepared.reduced ??= reduce(prepared.graph));
  }

  /** False only if a terminal cannot be reached in time. */
  isFeasible(part: Subproblem): boolean {
    return part.loaded !== undefined || this.prepared(part).floor <= part.bound;
  }

  /**
   * The graph of a feasible subproblem, and the rules that its windows do not express. Nothing if no tree keeps those.
   * @param sought The question's own bound.
   * @param shortlist The arcs to start from, for a subproblem without limits.
   */
  of(
    part: Subproblem,
    sought: number,
    shortlist?: Shortlist,
  ): { graph: Graph; rules: PathRule[]; loads?: LoadTerms } | undefined {
    if (part.loaded) return this.underLoads(part, part.loaded.network);
    const { instance, bound } = part;
    const { plan, debugDesigns } = this.context;
    const rules = (instance.limits ?? []).map(({ amount, limit }) => new PathRule(amount, limit));
    const graph = shortlist
      ? shortlist.graph && withinBound(shortlist.graph, bound)
      : rules.length > 0
        ? this.underLimits(part, rules)
        : this.underBound(part);
    if (!graph) return undefined;
    // The reductions may swap a design for a tree that breaks a rule, so there the check starts after them.
    if (!isExact(part)) {
      graph.known = debugDesigns
        ?.filter((design) => design.delay <= sought && part.holds?.(design) !== false)
        .flatMap((design) => extractTree(instance, part.linksFor(design)) ?? [])
        .filter(({ delay }) => delay <= bound)
        .map(({ links }) => new Set(links));
    }
    if (bound === UNBOUNDED) return { graph: rules.length > 0 ? untimed(graph) : graph, rules };
    if (plan.method !== "path-cut") return { graph, rules };
    return { graph: untimed(graph), rules: [new PathRule(instance.delay, bound), ...rules] };
  }

  private underLoads(part: Subproblem, network: LoadedNetwork): ReturnType<Graphs["of"]> {
    const { graph, loads } = network.within(part.bound) ?? {};
    if (!graph) return undefined;
    graph.known = this.context.debugDesigns
      ?.filter(({ delay }) => delay <= part.bound)
      .flatMap((design) => part.loaded!.treeOf(part.linksFor(design)) ?? [])
      .map(({ links }) => new Set(links));
    return { graph, rules: [], loads };
  }

  /** A detour that is cheaper and faster may still break another limit, so none replaces an arc. */
  private underLimits({ instance, bound }: Subproblem, rules: PathRule[]): Graph | undefined {
    return withinBound(
      rules.reduce((rest, rule) => rule.within(rest), Graph.of(instance)),
      bound,
    );
  }

  private underBound(part: Subproblem): Graph {
    const base =
      this.context.plan.reuse.graph || !part.isDirect ? this.reduced(part) : reduce(this.whole(part));
    const graph = part.bound === UNBOUNDED ? timeless(base) : withinBound(base, part.bound);
    if (!graph) throw new SolverFault(`The reductions left no tree within the feasible bound ${part.bound}.`);
    return graph;
  }

  private prepared(part: Subproblem): Prepared {
    const { instance, isDirect = false } = part;
    if (this.kept.get(isDirect)?.instance !== instance) {
      const graph = this.whole(part);
      const least = leastDelays(graph);
      const floor = graph.terminals.reduce((most, terminal) => Math.max(most, least[terminal]!), 0);
      this.kept.set(isDirect, { instance, graph, floor });
    }
    return this.kept.get(isDirect)!;
  }

  private whole(part: Subproblem): Graph {
    return Graph.of(part.instance, isExact(part) ? this.context.debugDesigns : undefined);
  }
}
