import { branchAndCut } from "@/lib/engine/branching/branch-and-cut";
import { ascend } from "@/lib/engine/dual/ascent";
import { Domain } from "@/lib/engine/graph/domain";
import { Graph } from "@/lib/engine/graph/graph";
import { timeless } from "@/lib/engine/graph/reduce";
import { DenseSimplex } from "@/lib/engine/lp/dense-simplex";
import type { RowLp } from "@/lib/engine/lp/row-lp";
import { SparseLp } from "@/lib/engine/lp/sparse-lp";
import { seededRandom, type Random } from "@/lib/model/random";
import type { Reused, Solver, SolverContext } from "@/lib/sweep/question";
import { Brancher } from "./brancher";
import { cutModel, type Goal } from "./cut-model";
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

  *steps(bound: number): Generator<void, Reused> {
    const { archive, plan } = this.context;
    if (!plan.reuse.cuts) this.separation.forget();
    const reused = {
      treesReused: this.starts(bound).length,
      cutsReused: this.separation.inherited(bound).length,
    };
    yield* this.improve(bound, this.tuning.moves.beforeProof);
    for (const pause of this.search(bound, 0)) {
      if (archive.lower(bound) >= archive.upper(bound)) break;
      yield pause;
    }
    return reused;
  }

  *narrow(bound: number, tolerance: number): Generator<void, void> {
    // A probe may be left at its first pause, and the LP's early rounds give poor bounds.
    this.improve(bound, 0).next();
    let rounds = 0;
    for (const pause of this.search(bound, tolerance))
      if (++rounds >= this.tuning.roundsPerProbe) yield pause;
  }

  polish(bound: number, time: number): void {
    const { clock } = this.context;
    const until = clock() + time;
    const steps = this.improve(bound, Infinity);
    while (!steps.next().done && clock() < until);
  }

  glance(bound: number): void {
    Array.from(this.improve(bound, this.tuning.moves.alone));
    const steps = this.search(bound, 0);
    for (let round = 0; round < this.tuning.roundsPerGlance && !steps.next().done; round++);
    steps.return();
  }

  private starts(bound: number): Uint8Array[] {
    const { archive, plan } = this.context;
    return plan.reuse.solutions
      ? archive.near(bound).map(({ links }) => this.traffic.mesh.select(links))
      : [];
  }

  /** Repairs the designs on either side of the bound, and walks on from the best. It pauses after every move. */
  private *improve(bound: number, moves: number): Generator<void, void> {
    const { designer, random } = this;
    const { mesh } = this.traffic;
    const starts = [mesh.required, ...this.starts(bound)].map((start) =>
      this.record(designer.repair(start, bound, mesh.cost)),
    );
    let present = starts.reduce((best, other) => (other.cost < best.cost ? other : best));
    const heat = (this.tuning.heat * present.cost) / (1 + designer.chainsOf(present.edges).length);
    for (let count = 0; count < moves && present.cost > this.context.archive.lower(bound); count++) {
      yield;
      const next = this.record(designer.move(present, bound, random));
      if (next.cost <= present.cost - heat * Math.log(1 - random())) present = next;
    }
  }

  private record(design: Lean): Lean {
    const { archive } = this.context;
    const { delay, cost, edges } = design;
    if (archive.designs.admits(design))
      archive.record({ type: "design", delay, cost, links: this.traffic.mesh.linksOf(edges) });
    return design;
  }

  /** At its end no design within the bound is cheaper than the best by more than the tolerance. */
  private *search(bound: number, tolerance: number): Generator<void, void> {
    const { traffic, designer } = this;
    const { mesh } = traffic;
    const { archive, debugDesigns } = this.context;
    if (mesh.edgeCount > this.tuning.mostEdges) return yield* this.withoutProof(bound);
    const cutoff = (): number => Math.floor((1 - tolerance) * archive.upper(bound)) - archive.costStep;
    const goal: Goal = {
      bound,
      tailingOff: this.tuning.tailingOff,
      cutoff,
      raise: (lower) =>
        archive.recordBound(bound, Math.min(lower, archive.justAbove(cutoff()), archive.upper(bound))),
      offer: (edges) => {
        const design = designer.prune(edges, bound);
        if (design) this.record(design);
      },
      follow: (use) => {
        const weight = mesh.cost.map((cost, edge) => cost * (1.02 - use[edge]!));
        this.record(
          designer.repair(
            Uint8Array.from(use, (value) => Number(value > 0.7)),
            bound,
            weight,
          ),
        );
      },
      known: debugDesigns
        ?.filter(({ delay }) => delay <= bound)
        .map(({ links, cost }) => ({ edges: mesh.select(links), cost })),
    };
    const domain = { lower: mesh.required, upper: mesh.required.map(() => 1) };
    const lp: RowLp =
      mesh.edgeCount > this.tuning.denseUpTo
        ? new SparseLp(this.context, mesh.cost)
        : new DenseSimplex(mesh.cost);
    try {
      yield* branchAndCut({ domain, lower: 0 }, cutModel(traffic, this.separation, this.brancher, lp, goal));
    } finally {
      lp.dispose?.();
    }
    goal.raise(Infinity);
  }

  /** A protected design holds a tree, so an ascent bounds its cost. This ends only if a design meets that bound. */
  private *withoutProof(bound: number): Generator<void, void> {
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
    yield* this.improve(bound, Infinity);
  }
}
