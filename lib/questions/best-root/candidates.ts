import { ascend } from "@/lib/engine/dual/ascent";
import { Domain } from "@/lib/engine/graph/domain";
import { Graph, ROOT } from "@/lib/engine/graph/graph";
import { withinBound } from "@/lib/engine/graph/reduce";
import { UNBOUNDED } from "@/lib/front/events";
import { totalOf } from "@/lib/model/instance";
import { InstanceBuilder } from "../trees/instance-builder";
import { hasRules } from "../trees/rules";
import { asSubproblem, type Family, type Part, type Subproblem } from "../trees/subproblem";
import { underRules } from "../trees/under-rules";
import { rootedAt, withOpenDrops, type BestRootInstance } from "./instance";

/**
 * Divides the designs by their root. One ascent bounds a whole group of candidates: a new root feeds each of them, at a
 * price so high that no cheap tree pays it twice. What is left of that price says how much dearer each one is at least.
 */
export class Candidates {
  /** For each candidate, what its trees cost at least within some bounds. That holds for all smaller ones too. */
  private readonly known = new Map<number, { bound: number; lower: number }[]>();

  /** @param leastDelays No tree from a candidate is faster. */
  constructor(
    private readonly instance: BestRootInstance,
    private readonly leastDelays: Map<number, number>,
  ) {}

  forget(): void {
    this.known.clear();
  }

  within(bound: number): Family {
    const { leastDelays } = this;
    const inTime = [...leastDelays.keys()].filter((site) => leastDelays.get(site)! <= bound);
    return this.groupOf(inTime, bound);
  }

  private groupOf(group: number[], bound: number): Family {
    return {
      divide: (cutoff) => {
        const isOpen = (site: number): boolean => this.lowerOf(site, bound) <= cutoff;
        const hopeful = group.filter(isOpen);
        if (hopeful.length > 0) this.boundAll(hopeful, bound, cutoff);
        const left = hopeful.filter(isOpen).sort((a, b) => this.lowerOf(a, bound) - this.lowerOf(b, bound));
        const partOf = (sites: number[], isLast: boolean): { part: Part; lower: number } => ({
          part: isLast ? this.treesFrom(sites[0]!, bound) : this.groupOf(sites, bound),
          lower: this.lowerOf(sites[0]!, bound),
        });
        if (left.length <= 1) return left.map((site) => partOf([site], hopeful.length === 1));
        const half = left.length >> 1;
        return [partOf(left.slice(0, half), false), partOf(left.slice(half), false)];
      },
    };
  }

  private lowerOf(site: number, bound: number): number {
    const known = this.known.get(site) ?? [];
    return known.reduce((most, each) => (each.bound >= bound ? Math.max(most, each.lower) : most), 0);
  }

  /** It leaves out the rules, which only take trees away. */
  private boundAll(group: number[], bound: number, cutoff: number): void {
    const { instance } = this;
    const isTimed = bound < totalOf(instance.delay);
    const toll = group.length > 1 ? cutoff + 1 : 0;
    const builder = new InstanceBuilder(withOpenDrops(instance));
    if (!isTimed) builder.delay.fill(0);
    const top = builder.addSite();
    const entries = group.map((site) =>
      builder.addLink(top, site, toll + instance.candidates.get(site)!, 0, 1),
    );
    const graph = withinBound(Graph.of(builder.finish(top, instance.terminals)), isTimed ? bound : 0);
    const domain = graph && new Domain(graph);
    const lowers = group.map(() => Infinity);
    if (graph && domain?.propagate()) {
      const dual = ascend(domain);
      for (const arc of graph.outArcs.subarray(graph.outStart[ROOT], graph.outStart[ROOT + 1])) {
        if (!domain.isOpen(arc)) continue;
        const at = graph.links([arc]).find((link) => link >= entries[0]!)! - entries[0]!;
        lowers[at] = Math.min(lowers[at]!, dual.bound + dual.slack.at(arc, 0) - toll);
      }
    }
    group.forEach((site, at) => {
      if (lowers[at]! <= this.lowerOf(site, bound)) return;
      this.known.set(site, [
        ...(this.known.get(site) ?? []),
        { bound: isTimed ? bound : UNBOUNDED, lower: lowers[at]! },
      ]);
    });
  }

  private treesFrom(root: number, bound: number): Subproblem {
    const own = rootedAt(this.instance, root);
    const part: Subproblem = {
      ...asSubproblem(own, bound),
      surcharge: this.instance.candidates.get(root)!,
      selectionOf: (links) => ({ links, choices: [root] }),
      holds: ({ choices }) => choices?.[0] === root,
    };
    return hasRules(own) ? underRules(part) : part;
  }
}
