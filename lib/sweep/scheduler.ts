import { UNBOUNDED } from "@/lib/front/events";
import type { Archive } from "./archive";
import { SweepNode } from "./node";
import type { Peers } from "./peers";
import { ProbePlanner, type Probe } from "./probes";
import type { Solver, SolverContext } from "./question";
import { ProofForecast, proofShare } from "./share";
import { SketchPlanner } from "./sketches";
import { inTurn } from "./turns";

/**
 * Decides which bound is searched next, and for how much work. Its nodes are the one proof that is under way, and
 * probes, which only narrow the band where it is widest. Whatever it leaves open waits in its queue. On a very large
 * network, sketches take turns with both.
 */
export class Scheduler {
  private readonly archive: Archive;
  private readonly planner: ProbePlanner;
  private readonly sketches: SketchPlanner;
  private readonly forecast: ProofForecast;
  private readonly tuning: SolverContext["parameters"]["sweep"];
  /** The open nodes, the one that has waited longest first. */
  private queue: SweepNode[] = [];
  private proof: SweepNode | undefined;
  private lastProven: number | undefined;
  private readonly shares = { failures: 0, due: 0 };
  private polishShare: number;
  private readonly started: number;

  constructor(
    private readonly context: SolverContext,
    private readonly solver: Solver,
    private readonly peers: Peers,
  ) {
    this.archive = context.archive;
    this.tuning = context.parameters.sweep;
    this.planner = new ProbePlanner(context, peers);
    this.sketches = new SketchPlanner(context, peers);
    this.forecast = new ProofForecast(context.plan, context.archive);
    this.polishShare = this.tuning.probe.polish.first;
    this.started = context.clock();
  }

  /** Works until the plan's range is proven. */
  run(): void {
    const { plan } = this.context;
    try {
      if (!plan.single && !this.sketch()) this.openBand();
      this.closeBand();
      if (plan.single) this.breakTie(plan.range.max);
    } finally {
      for (const node of this.queue) node.close();
      this.solver.close?.();
    }
  }

  private get elapsed(): number {
    return this.context.clock() - this.started;
  }

  private openBand(): void {
    const { probes, time, width, outright } = this.tuning.firstBand;
    if (this.archive.size <= outright.links && !this.context.plan.gap) this.prove(outright.time);
    for (let made = 0; made < probes; made++) {
      const isLate = made >= 2 && this.elapsed > time;
      if (isLate || this.planner.widest() <= width || !this.probe()) return;
    }
  }

  private closeBand(): void {
    const { archive, peers, planner, tuning } = this;
    const { plan } = this.context;
    const { round } = tuning;
    // The ms that proof is owed. A step cannot be cut short, so the shares hold only over several rounds.
    for (let owed = 0; archive.open(plan).length > 0; peers.listen()) {
      if (this.sketch()) continue;
      const since = this.elapsed;
      const needed = this.forecast.workLeft(planner.usualTime, this.proof?.spent ?? 0) / peers.working();
      const lastWidth = this.proof?.bound === UNBOUNDED ? archive.width(UNBOUNDED) : undefined;
      const share = proofShare(
        plan,
        { needed, elapsed: since, width: planner.widest(), lastWidth, threads: peers.working() },
        tuning,
      );
      const proves = owed >= 0 && this.prove(share * round);
      if (!proves && !this.probe() && !this.prove(round)) peers.rest();
      const time = this.elapsed - since;
      this.sketches.note("search", time);
      owed = Math.min(round, owed + share * time - (proves ? time : 0));
    }
  }

  /** False if it is the searches' turn, or the solver has no sketches for this network. */
  private sketch(): boolean {
    const bound = this.solver.sketch && this.sketches.choose();
    const steps = bound === undefined ? undefined : this.solver.sketch!(bound);
    if (!steps) return false;
    const node = this.open(bound!, 0, steps);
    this.advance(node, Infinity);
    this.sketches.note("sketch", node.spent);
    return true;
  }

  /** Proves open ranges for about so many ms. False if there is none to work on. */
  private prove(time: number): boolean {
    const { archive, peers } = this;
    const { plan } = this.context;
    for (const until = this.elapsed + time; this.elapsed < until;) {
      if (!this.proof) {
        const open = archive.open(plan);
        const bound =
          open.length > 0 ? peers.claimFirst(inTurn(open, plan, peers, this.lastProven)) : undefined;
        if (bound === undefined) return false;
        this.proof = this.open((this.lastProven = bound), 0);
      }
      const { proof } = this;
      const before = proof.spent;
      this.advance(proof, until - this.elapsed);
      this.forecast.note(proof, proof.spent - before);
      if (proof.isDone) this.proof = undefined;
    }
    return true;
  }

  /** Works where the band is widest. False if no bound needs it. */
  private probe(): boolean {
    const probe = this.planner.choose();
    if (!probe) return false;
    const mayShare = this.planner.isHard(probe) && this.elapsed >= this.shares.due;
    const sharing = mayShare ? this.solver.share?.(probe.min) : undefined;
    if (sharing) this.share(probe.min, sharing);
    else this.search(probe);
    return true;
  }

  /** Shares take some turns to settle. If they go on failing, searches get more and more of the work between them. */
  private share(bound: number, steps: Generator<void, void>): void {
    const { archive, shares } = this;
    const { polish, hard } = this.tuning.probe;
    const before = archive.width(bound);
    const node = this.open(bound, 0, steps);
    this.advance(node, Infinity);
    this.polish(bound, polish.afterShares * node.spent);
    shares.failures =
      archive.width(bound) < hard.success * before ? Math.max(0, shares.failures - 1) : shares.failures + 1;
    if (shares.failures > hard.failuresBorne)
      shares.due = this.elapsed + node.spent * 2 ** (shares.failures - hard.failuresBorne);
  }

  private search(probe: Probe): void {
    const { archive, planner } = this;
    const node =
      this.queue.findLast((waiting) => this.serves(waiting, probe)) ?? this.open(probe.max, probe.tolerance);
    const before = node.spent;
    const isEnough = (): boolean => archive.width(node.bound) <= node.tolerance;
    this.advance(node, probe.time, isEnough);
    const time = node.spent - before;
    const hasEnded = node.isDone || isEnough();
    planner.note(node.bound, time, hasEnded);
    if (hasEnded) this.drop(node);
    else this.polish(node.bound, time);
    const waiting = this.queue.filter((each) => each !== this.proof);
    const { count, size } = this.tuning.probe.waiting;
    if (waiting.length > Math.min(count, size / this.archive.size)) this.drop(waiting[0]!);
  }

  /** Whether going on with a node would do what a new probe is for. */
  private serves(node: SweepNode, { min, max }: Probe): boolean {
    return (
      node !== this.proof && node.bound >= min && this.archive.upper(node.bound) >= this.archive.upper(max)
    );
  }

  /** After a probe that failed, the design may be at fault rather than the bound. */
  private polish(bound: number, time: number): void {
    const { archive, planner } = this;
    const { least, most, up, down, fromWidth } = this.tuning.probe.polish;
    if (!this.context.plan.reuse.solutions || archive.width(bound) < fromWidth * planner.widest()) return;
    const [before, gap] = [archive.upper(bound), archive.upper(bound) - archive.lower(bound)];
    this.solver.polish?.(bound, this.polishShare * time);
    const helped = before - archive.upper(bound) > 0.02 * gap;
    this.polishShare = Math.max(least, Math.min(most, this.polishShare * (helped ? up : down)));
  }

  /**
   * Looks for the fastest design that costs no more than the best one within `bound`, with as much work again as the
   * proof of that cost took. It tries just below that design, which mostly settles the matter, and after each tie it
   * also halves the delays that are left.
   */
  private breakTie(bound: number): void {
    const { archive } = this;
    const { time, links } = this.tuning.leastTie;
    const until = this.elapsed + Math.max(this.elapsed, time * Math.min(1, links / archive.size) ** 2);
    for (let turn = 0; this.elapsed < until; turn++) {
      const open = archive.tieRange(bound);
      if (!open) return;
      const trial = turn % 2 === 0 ? open.max : Math.floor((open.min + open.max) / 2);
      const cost = archive.upper(bound);
      const node = this.open(trial, 0);
      this.advance(
        node,
        until - this.elapsed,
        () => archive.lower(trial) > cost || archive.upper(trial) <= cost,
      );
      this.drop(node);
    }
  }

  private open(bound: number, tolerance: number, steps?: Generator<void, void>): SweepNode {
    const node = new SweepNode(bound, tolerance, { ...this.context, solver: this.solver }, steps);
    this.queue.push(node);
    return node;
  }

  /** Gives a node a slice of about so many ms, and at least one step. */
  private advance(node: SweepNode, time: number, isEnough = (): boolean => false): void {
    const until = node.spent + time;
    this.peers.announce(node.bound);
    do {
      const before = this.archive.width(node.bound);
      node.step();
      this.sketches.credit(before, this.archive.width(node.bound));
      this.peers.listen();
    } while (!node.isDone && node.spent < until && !isEnough());
    this.queue = this.queue.filter((other) => other !== node);
    if (!node.isDone) this.queue.push(node);
  }

  private drop(node: SweepNode): void {
    node.close();
    this.queue = this.queue.filter((other) => other !== node);
  }
}
