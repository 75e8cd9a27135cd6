import type { Clock } from "@/lib/engine/work";
import type { Archive } from "./archive";
import type { Peers } from "./peers";
import type { SweepPlan } from "./plan";
import { proofSteps } from "./proof";
import type { Solver } from "./question";
import { inTurn } from "./turns";

/** Proves the open ranges one after another, in turns that may end in the middle of a proof. */
export class Prover {
  private current: { bound: number; steps: Generator<void, void>; time: number } | undefined;
  private last: number | undefined;
  /** The time of a proof in ms, with most weight on the latest. */
  private usualTime = 0;
  private time = 0;

  constructor(
    private readonly plan: SweepPlan,
    private readonly archive: Archive,
    private readonly solver: Solver,
    private readonly peers: Peers,
    private readonly clock: Clock,
  ) {}

  /**
   * A guess at the ms until the whole front is proven. Counting the open ranges gives too little, as most points are
   * still unknown. Going by the share of the fall in cost that is proven gives too much, as the steps grow.
   */
  timeLeft(leastEach: number): number {
    const { archive, plan } = this;
    const open = archive.open(plan);
    const byCount = Math.max(leastEach, this.usualTime, (this.current?.time ?? 0) / 2) * open.length;
    const designs = archive.designsFor(plan.range);
    const fall = (designs[0]?.cost ?? 0) - (designs.at(-1)?.cost ?? 0);
    const unproven = open.reduce(
      (sum, { max }) => sum + (max < plan.range.max ? archive.upper(max) - archive.upper(max + 1) : 0),
      0,
    );
    const byCost = (this.time * unproven) / Math.max(fall - unproven, fall / 100, 1);
    return Math.sqrt(byCount * Math.max(byCount, byCost || 0)) / this.peers.working();
  }

  /** Works for about that many ms. False if there is no bound to work on. */
  work(time: number): boolean {
    const { archive, plan, peers, clock } = this;
    for (const until = clock() + time; clock() < until;) {
      if (!this.current) {
        const open = archive.open(plan);
        const bound = open.length > 0 ? peers.claimFirst(inTurn(open, plan, peers, this.last)) : undefined;
        if (bound === undefined) return false;
        this.last = bound;
        this.current = { bound, steps: proofSteps(this.solver, archive, bound), time: 0 };
      }
      const { current } = this;
      peers.announce(current.bound);
      const started = clock();
      const { done } = current.steps.next();
      const spent = clock() - started;
      current.time += spent;
      this.time += spent;
      peers.listen();
      if (!done) continue;
      this.usualTime += 0.25 * (current.time - this.usualTime);
      this.current = undefined;
    }
    return true;
  }

  close(): void {
    this.current?.steps.return();
  }
}
