import { SolverFault } from "@/lib/model/errors";
import { Goal } from "./goal";
import type { Solver, SolverContext } from "./question";

/** The search of one delay bound. It can be left at any pause and taken up again, with all that it has learnt. */
export class SweepNode {
  /** Its work so far, in ms. */
  spent = 0;
  isDone = false;
  private resumedAt = 0;
  private readonly steps: Generator<void, void>;

  /**
   * @param tolerance It ends once the band at its bound is within this share of the cost; with 0 it is a proof.
   * @param steps What it does, if not the solver's search.
   */
  constructor(
    readonly bound: number,
    readonly tolerance: number,
    private readonly tools: SolverContext & { solver: Solver },
    steps?: Generator<void, void>,
  ) {
    this.steps = steps ?? this.search();
  }

  /** Works until the next pause. */
  step(): void {
    this.resumedAt = this.tools.clock();
    this.isDone = this.steps.next().done === true;
    this.spent += this.tools.clock() - this.resumedAt;
  }

  /** Frees what it holds outside the heap. */
  close(): void {
    this.steps.return();
  }

  private *search(): Generator<void, void> {
    const { bound, tolerance } = this;
    const { solver, archive, plan, clock } = this.tools;
    const goal = new Goal(archive, bound, plan.reuse.solutions, tolerance);
    const treesReused = goal.guides().length;
    if (!plan.reuse.cuts) solver.forgetCuts?.();
    yield* solver.search(goal);
    if (tolerance > 0) return;
    archive.recordBound(bound, archive.upper(bound));
    if (archive.contradictory()) throw new SolverFault("A design is cheaper than a bound proven for it.");
    archive.record({
      type: "solve",
      bound,
      seconds: (this.spent + clock() - this.resumedAt) / 1000,
      treesReused,
      cutsReused: goal.cutsReused,
    });
  }
}
