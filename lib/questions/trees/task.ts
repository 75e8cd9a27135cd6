import type { LoadTerms } from "@/lib/engine/loads/network";
import { separateLoads } from "@/lib/engine/loads/rows";
import type { PathRule } from "@/lib/engine/path-rule";
import type { Task } from "@/lib/engine/task";
import { extractTree } from "@/lib/engine/trees/extract";
import type { Design } from "@/lib/model/design";
import type { Goal } from "@/lib/sweep/goal";
import type { Subproblem } from "./subproblem";

/** Also wanted: the best trees of the smaller bounds down to `floor`, if they cost at most `headroom` more. */
export interface Width {
  floor: number;
  headroom: number;
}

interface Terms {
  /** The least that the bound's other open subproblems can cost. */
  elsewhere: number;
  rules?: PathRule[];
  loads?: LoadTerms;
  width?: Width;
  /** Dearer trees are not sought, so no bound above this is proven. */
  ceiling?: number;
}

/** Ties the engine's work on one subproblem to the archive. */
export class SubproblemTask implements Task {
  readonly separate: Task["separate"];
  readonly timed: Task["timed"];
  readonly relaxes: boolean;
  readonly loads: Task["loads"];
  /** The least that a tree of the subproblem is known to cost, if it improves on the incumbent. */
  lower = 0;
  private refused: Design | undefined;
  private width: Width | undefined;
  private readonly elsewhere: number;
  private readonly ceiling: number;

  constructor(
    private readonly goal: Goal,
    private readonly part: Subproblem,
    { elsewhere, rules = [], loads, width, ceiling = Infinity }: Terms,
  ) {
    this.elsewhere = elsewhere;
    this.ceiling = ceiling;
    this.width = width;
    this.relaxes = !isExact(part);
    this.loads = loads;
    if (loads) this.separate = (domain, use) => separateLoads(loads.network, domain, use);
    const [first] = rules;
    if (!first) return;
    this.separate = (domain, use) => rules.flatMap((rule) => rule.separate(domain, use));
    // Where the graph has no time of its own, trees are built to keep the first rule.
    this.timed = (graph) => (graph.bound === 0 ? first.timed(graph) : graph);
  }

  /** A tree of the subproblem that would improve on the incumbent but breaks a rule, so that it must be split. */
  get obstacle(): Design | undefined {
    return this.part.split && this.refused && this.refused.cost <= this.cutoff() ? this.refused : undefined;
  }

  get wide(): boolean {
    return this.width !== undefined;
  }

  narrow(): void {
    this.width = undefined;
  }

  settled(): boolean {
    return this.goal.archive.lower(this.goal.bound) >= this.goal.incumbent();
  }

  cutoff(): number {
    const { goal, width, part } = this;
    const { archive } = goal;
    const wanted = width
      ? Math.min(goal.incumbent() + width.headroom, archive.upper(width.floor)) - archive.costStep
      : goal.cutoff();
    return Math.min(wanted, this.ceiling) - part.surcharge;
  }

  offer(offered: number[]): boolean {
    const { goal, part } = this;
    const own = isExact(part)
      ? goal.record(offered)
      : part.loaded
        ? part.loaded.treeOf(offered)
        : extractTree(part.instance, offered);
    if (!own) return false;
    const { links, choices } = part.selectionOf(own.links);
    const design = isExact(part) ? own : goal.record(links, choices);
    if (own.cost > this.cutoff()) return true;
    if (own.delay > part.bound) return false;
    if (this.wide && design && design.delay <= own.delay && design.cost <= own.cost + part.surcharge)
      return true;
    // A tree that is no design may hide one that is, at any bound below.
    this.narrow();
    if (own.cost < (this.refused?.cost ?? Infinity)) this.refused = own;
    return own.cost > this.cutoff();
  }

  raise(lower: number): void {
    const { goal, part, width } = this;
    const { archive } = goal;
    // In a reduced graph, a tree that breaks a rule may stand for one that does not.
    const least = Math.min(lower, this.obstacle?.cost ?? Infinity) + part.surcharge;
    this.lower = Math.max(this.lower, Math.min(least, archive.justAbove(this.cutoff() + part.surcharge)));
    const proven = Math.min(this.lower, this.elsewhere);
    goal.raise(proven);
    if (!width) return;
    for (let tree = archive.designs.within(goal.bound); tree && tree.cost < proven;) {
      const bound = tree.delay - 1;
      if (bound < width.floor) break;
      tree = archive.designs.within(bound);
      archive.recordBound(bound, Math.min(proven, archive.upper(bound)));
    }
  }
}

/** Whether its trees are just the question's designs, figure for figure. */
export function isExact({ isDirect, split }: Subproblem): boolean {
  return isDirect === true && !split;
}
