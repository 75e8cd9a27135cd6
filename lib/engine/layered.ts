import type { Highs } from "highs";
import { branch, soleTree } from "./branching";
import { ascend } from "./dual/ascent";
import type { Dual } from "./dual/dual";
import { fixByReducedCost } from "./dual/fixing";
import { NO_PIECE } from "./dual/slack";
import type { Graph } from "./graph/graph";
import { Scope } from "./graph/scope";
import { cutsOfMoats, fromSites, toSites, type SiteCut } from "./lp/cut";
import { Master, type Flow } from "./lp/master";
import type { TimedArc } from "./lp/pricing";
import { separate } from "./lp/separation";
import { seededRandom } from "./random";
import type { Task } from "./task";
import { TreeBuilder } from "./trees/builder";

const SEED_CUTS = 300;

/** A scope that waits to be searched, with what is known of its trees' cost. */
interface Branch {
  scope: Scope;
  lower: number;
}

/** Finds a cheapest tree of a graph and proves it, by dual ascent and then by branch, cut and price. */
export class LayeredSearch {
  /** The cuts that carried the bound, for the next delay bound to start from. */
  cuts: SiteCut[] = [];
  cutsReused = 0;
  private readonly random = seededRandom(1);

  constructor(
    private readonly highs: Highs,
    private readonly task: Task,
  ) {}

  /** When this returns, the graph holds no tree that costs at most the task's cutoff. */
  run(graph: Graph, inherited: SiteCut[]): void {
    this.cuts = inherited;
    const dual = this.shrink(graph);
    if (!dual) return;
    const { scope } = dual;
    const master = new Master(this.highs, scope, this.task.cutoff() + 1);
    try {
      master.addColumns(tightArcs(dual));
      master.addCuts(cutsOfMoats(dual.moats, scope.graph.nodeCount, SEED_CUTS));
      master.addCuts(fromSites(inherited, scope.graph));
      this.cutsReused = inherited.length;
      this.search(master, { scope, lower: dual.bound });
    } finally {
      master.dispose();
    }
  }

  /** Ascends and fixes arcs for as long as a tenth of them go. Gives nothing if that settles the matter. */
  private shrink(graph: Graph): Dual | undefined {
    for (let round = 0; ; round++) {
      const scope = new Scope(graph);
      if (!scope.settle()) return undefined;
      const dual = ascend(scope, round === 0 ? undefined : this.random);
      this.task.raise(dual.bound);
      if (dual.bound > this.task.cutoff()) return undefined;
      this.build(new TreeBuilder(graph, graph.bound, this.random), (arc) =>
        scope.isOpen(arc)
          ? dual.slack.value[dual.slack.lowest(arc)]! + 0.1 * graph.cost[arc]!
          : graph.cost[arc]!,
      );
      const fixed = fixByReducedCost(dual, this.task.cutoff());
      if (!fixed) return undefined;
      if (fixed.openCount() > 0.9 * graph.arcCount) return dual;
      graph = fixed.compact();
    }
  }

  private search(master: Master, first: Branch): void {
    const { graph } = first.scope;
    const builder = new TreeBuilder(graph, graph.bound, this.random);
    const waiting = [first];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      if (next.lower > this.task.cutoff() || !next.scope.settle()) continue;
      const elsewhere = waiting.reduce((least, { lower }) => Math.min(least, lower), Infinity);
      const use = this.relax(master, builder, next, elsewhere);
      if (next === first) this.cuts = master.bindingCuts().map((cut) => toSites(cut, graph));
      if (!use) continue;
      const halves = branch(next.scope, use);
      if (halves)
        waiting.push({ scope: halves[1], lower: next.lower }, { scope: halves[0], lower: next.lower });
      else this.task.offer(graph, soleTree(next.scope));
    }
  }

  /** Cuts and prices until the branch is settled, or else returns each arc's value when progress ends. */
  private relax(
    master: Master,
    builder: TreeBuilder,
    branch: Branch,
    elsewhere: number,
  ): Float64Array | undefined {
    const { graph } = branch.scope;
    const history: number[] = [];
    let fixedAtGap = this.task.cutoff() - branch.lower;
    master.focus(branch.scope);
    for (let round = 0; ; round++) {
      const { objective, flows, dual, attractive } = master.solve();
      branch.lower = Math.max(branch.lower, dual.bound);
      this.task.raise(Math.min(branch.lower, elsewhere));
      if (branch.lower > this.task.cutoff()) return undefined;
      const use = arcUse(graph, flows);
      let added = master.addColumns(attractive);
      if (dual.bound > objective - 1 * (this.task.cutoff() + 1 - objective) || added === 0) {
        const cuts = separate(branch.scope, flows);
        added += master.recallCuts(flows, 20) + cuts.length;
        master.addCuts(cuts);
        history.push(objective);
      }
      if (added === 0 || round % 3 === 0) this.build(builder, (arc) => graph.cost[arc]! * (1.01 - use[arc]!));
      const gap = this.task.cutoff() - dual.bound;
      if (gap < 0.8 * fixedAtGap || added === 0) {
        fixedAtGap = gap;
        const fixed = fixByReducedCost(dual, this.task.cutoff());
        if (!fixed) return undefined;
        master.focus((branch.scope = fixed));
      }
      const gain = objective - (history.at(-15) ?? -Infinity);
      if (added === 0 || gain < 0.1 * (this.task.cutoff() + 1 - objective) || round > 1000) return use;
    }
  }

  private build(builder: TreeBuilder, weight: (arc: number) => number): void {
    const forest = builder.build(builder.graph.cost.map((_, arc) => Math.max(0, weight(arc))));
    if (forest) this.task.offer(builder.graph, forest.arcs());
  }
}

/** Each arc at the start of each stretch of time in which it has no slack. */
function tightArcs({ scope, slack }: Dual): TimedArc[] {
  const timed: TimedArc[] = [];
  for (let arc = 0; arc < scope.graph.arcCount; arc++) {
    if (!scope.isOpen(arc)) continue;
    let wasTight = false;
    for (let piece = arc; piece !== NO_PIECE; piece = slack.next[piece]!) {
      const tight = slack.value[piece]! <= 0;
      if (tight && !wasTight) timed.push({ arc, time: slack.start[piece]! });
      wasTight = tight;
    }
  }
  return timed;
}

function arcUse(graph: Graph, flows: Flow[]): Float64Array {
  const use = new Float64Array(graph.arcCount);
  for (const { arc, value } of flows) use[arc]! += value;
  return use;
}
