import { branchAndCut } from "@/lib/engine/branching/branch-and-cut";
import { ascend } from "@/lib/engine/dual/ascent";
import { Domain } from "@/lib/engine/graph/domain";
import { Graph } from "@/lib/engine/graph/graph";
import { timeless } from "@/lib/engine/graph/reduce";
import { DenseSimplex } from "@/lib/engine/lp/dense-simplex";
import type { RowLp } from "@/lib/engine/lp/row-lp";
import { SparseLp } from "@/lib/engine/lp/sparse-lp";
import { seededRandom, type Random } from "@/lib/model/random";
import { Goal } from "@/lib/sweep/goal";
import type { Solver, SolverContext } from "@/lib/sweep/question";
import { Brancher } from "./brancher";
import { cutModel, type Attempt } from "./cut-model";
import type { Designer, Lean } from "./designer";
import { PROTECTION_PARAMETERS } from "./parameters";
import { Separation } from "./separation";
import type { Traffic } from "./traffic";

/** Solves one bound by branch and cut, from the heuristic's design and the rows of earlier bounds. */
export class ProtectionSolver implements Solver {
  private readonly tuning: typeof PROTECTION_PARAMETERS;
  private readonly separation: Separation;
  private readonly brancher: Brancher;
  private readonly random: Random;

  constructor(
    private readonly traffic: Traffic,
    private readonly designer: Designer,
    private readonly context: SolverContext,
  ) {
    this.tuning = { ...PROTECTION_PARAMETERS, ...context.ownParameters };
    this.separation = new Separation(traffic);
    this.brancher = new Brancher(traffic.mesh.cost);
    this.random = seededRandom(context.plan.seed + context.rank);
  }

  *search(goal: Goal): Generator<void, void> {
    const { moves, roundsPerProbe } = this.tuning;
    const isProbe = goal.tolerance > 0;
    yield* this.improve(goal, isProbe ? 0 : moves.beforeProof);
    // A probe may be left at its first pause, and the LP's early rounds give poor bounds.
    let rounds = 0;
    for (const pause of goal.pursue(this.prove(goal)))
      if (!isProbe || ++rounds >= roundsPerProbe) yield pause;
  }

  forgetCuts(): void {
    this.separation.forget();
  }

  polish(bound: number, time: number): void {
    const { archive, clock } = this.context;
    const until = clock() + time;
    const steps = this.improve(new Goal(archive, bound, true), Infinity);
    while (!steps.next().done && clock() < until);
  }

  glance(goal: Goal): void {
    Array.from(this.improve(goal, this.tuning.moves.alone));
    const steps = goal.pursue(this.prove(goal));
    for (let round = 0; round < this.tuning.roundsPerGlance && !steps.next().done; round++);
    steps.return();
  }

  /** Repairs the designs on either side of the bound, and walks on from the best. It pauses after every move. */
  private *improve(goal: Goal, moves: number): Generator<void, void> {
    const { designer, random } = this;
    const { mesh } = this.traffic;
    const { bound } = goal;
    const starts = [mesh.required, ...goal.guides().map(({ links }) => mesh.select(links))].map((start) =>
      this.record(goal, designer.repair(start, bound, mesh.cost)),
    );
    let present = starts.reduce((best, other) => (other.cost < best.cost ? other : best));
    const heat = (this.tuning.heat * present.cost) / (1 + designer.chainsOf(present.edges).length);
    for (let count = 0; count < moves && !goal.isSettled(); count++) {
      yield;
      const next = this.record(goal, designer.move(present, bound, random));
      if (next.cost <= present.cost - heat * Math.log(1 - random())) present = next;
    }
  }

  private record(goal: Goal, design: Lean): Lean {
    const { archive } = goal;
    const { delay, cost, edges } = design;
    if (archive.designs.admits(design))
      archive.record({ type: "design", delay, cost, links: this.traffic.mesh.linksOf(edges) });
    goal.note(design);
    return design;
  }

  private *prove(goal: Goal): Generator<void, void> {
    const { traffic, designer } = this;
    const { mesh } = traffic;
    const { bound } = goal;
    if (mesh.edgeCount > this.tuning.mostEdges) return yield* this.withoutProof(goal);
    const attempt: Attempt = {
      goal,
      tailingOff: this.tuning.tailingOff,
      offer: (edges) => {
        const design = designer.prune(edges, bound);
        if (design) this.record(goal, design);
      },
      follow: (use) => {
        const weight = mesh.cost.map((cost, edge) => cost * (1.02 - use[edge]!));
        this.record(
          goal,
          designer.repair(
            Uint8Array.from(use, (value) => Number(value > 0.7)),
            bound,
            weight,
          ),
        );
      },
      known: this.context.debugDesigns
        ?.filter(({ delay }) => delay <= bound)
        .map(({ links, cost }) => ({ edges: mesh.select(links), cost })),
    };
    const domain = { lower: mesh.required, upper: mesh.required.map(() => 1) };
    const costs = new Float64Array((this.separation.orientation ? 2 : 1) * mesh.edgeCount);
    costs.set(mesh.cost);
    const lp: RowLp =
      costs.length > this.tuning.denseUpTo ? new SparseLp(this.context, costs) : new DenseSimplex(costs);
    try {
      yield* branchAndCut(
        { domain, lower: 0 },
        cutModel(traffic, this.separation, this.brancher, lp, attempt),
      );
    } finally {
      lp.dispose?.();
    }
  }

  /** A protected design holds a tree, so an ascent bounds its cost. This ends only if a design meets that bound. */
  private *withoutProof(goal: Goal): Generator<void, void> {
    const { mesh, terminals } = this.traffic;
    const root = mesh.roots[0]!;
    const merged = (node: number): number => (mesh.roots.includes(node) ? root : node);
    const { cost, delay, oneWay, nodeCount: siteCount } = mesh;
    const graph = Graph.of({
      siteCount,
      from: mesh.from.map(merged),
      to: mesh.to.map(merged),
      cost,
      delay,
      oneWay,
      root,
      terminals,
    });
    const domain = new Domain(timeless(graph)!);
    domain.propagate();
    this.context.archive.recordBound(this.context.plan.range.max, ascend(domain).bound);
    yield* this.improve(goal, Infinity);
  }
}
