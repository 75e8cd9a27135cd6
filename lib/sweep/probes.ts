import type { Clock } from "@/lib/engine/work";
import { UNBOUNDED, type DelayRange } from "@/lib/front/events";
import type { Archive } from "./archive";
import type { Peers } from "./peers";
import type { SweepPlan } from "./plan";
import type { SolverContext } from "./question";

/** A search that is to bring the band at `max` within `tolerance`, in `time` ms. It serves the bounds from `min`. */
export interface Probe extends DelayRange {
  tolerance: number;
  time: number;
  worth: number;
  /** The step in whose middle it lies. */
  halves?: { end: number; cost: number };
}

/** Says where the band between designs and lower bounds most needs a search that stops short of proof. */
export class ProbePlanner {
  private readonly visited = new Set<number>();
  /** For the end of each step that has been halved, its cost before that. */
  private readonly halved = new Map<number, number>();
  private failures: { bound: number; time: number }[] = [];
  /** The time of a probe in ms, with most weight on the latest. */
  usualTime = 0;
  private readonly started: number;
  private readonly plan: SweepPlan;
  private readonly archive: Archive;
  private readonly clock: Clock;
  private readonly tuning: SolverContext["parameters"]["sweep"]["probe"];

  constructor(
    { plan, archive, clock, parameters }: SolverContext,
    private readonly peers: Peers,
  ) {
    [this.plan, this.archive, this.clock, this.tuning] = [plan, archive, clock, parameters.sweep.probe];
    this.started = clock();
  }

  /** The band's greatest width, as a share of the cost. */
  widest(): number {
    return Math.max(0, ...this.archive.gaps(this.plan.range).map(({ max }) => this.archive.width(max)));
  }

  /** Whether searches take long by now, and the band there is about as wide as they leave it. */
  isHard({ min }: Probe): boolean {
    const { time, narrowest, widest } = this.tuning.hard;
    return (
      this.usualTime >= time && this.archive.width(min) >= narrowest && this.archive.width(min) <= widest
    );
  }

  /** Hears how a probe went. */
  note(bound: number, time: number, hasEnded: boolean): void {
    this.usualTime += 0.3 * (Math.min(time, 2 * this.usualTime + this.tuning.time) - this.usualTime);
    this.failures = this.failures.filter((failure) => failure.bound !== bound);
    if (!hasEnded) this.failures.push({ bound, time });
  }

  /** Nothing if no bound needs a probe. */
  choose(): Probe | undefined {
    const { archive, plan, peers } = this;
    // Without a design there is no band. There may be none at all, which only a whole proof can show.
    if (archive.designs.steps.length === 0) return undefined;
    const gaps = archive.gaps(plan.range).filter(({ max }) => this.archive.width(max) > (plan.gap ?? 0));
    // The two ends come first: one gives a lower bound for the whole range, and the other a design.
    // Where the fast end holds no design, the floor rises by one, and following it would take a probe for each unit.
    const fastEnd = Math.max(plan.range.min, archive.floor());
    const isStepping = this.visited.has(fastEnd - 1) && !archive.designs.within(fastEnd);
    const ends = [plan.range.max, ...(isStepping ? [] : [fastEnd])].filter(
      (end) => !this.visited.has(end) && this.archive.width(end) > (plan.gap ?? 0),
    );
    const probes = [
      ...ends.map((end) => this.probeAt({ min: end, max: end }, this.aimAt(end))),
      ...gaps.map((gap) => this.probeFor(gap)).sort((a, b) => b.worth - a.worth),
    ];
    const chosen = probes.find((probe) => !peers.isTaken(probe));
    if (chosen) this.visited.add(chosen.max);
    if (chosen?.halves) this.halved.set(chosen.halves.end, chosen.halves.cost);
    return chosen;
  }

  private probeFor({ min, max }: DelayRange): Probe {
    const { archive } = this;
    const aim = this.aimAt(max);
    const cost = archive.upper(max);
    // Under a high step of the staircase, better designs are found sooner by halving than from its end.
    // If that finds none, the step may be real, and one probe at its end shows it.
    let from = min;
    for (const bound of this.visited) if (bound < max) from = Math.max(from, bound);
    // Where the band is very wide, small steps say little, so all up to the next probed bound count as one.
    const onward = [archive.designs.steps.at(-1)!.delay, ...this.visited].filter((bound) => bound >= max);
    const end =
      this.archive.width(max) > this.tuning.hard.widest && onward.length > 0 ? Math.min(...onward) : max;
    const middle = middleOf({ min: from, max: end }, archive.floor());
    const isHigh =
      max !== UNBOUNDED &&
      archive.upper(end + 1) < (1 - this.tuning.reach * aim) * cost &&
      end - from > 0.002 * end;
    if (isHigh && !this.visited.has(middle) && this.halved.get(end) !== cost) {
      const time = Math.max(this.tuning.time, 2 * this.usualTime);
      return {
        min: middle,
        max: middle,
        tolerance: aim,
        time,
        worth: this.archive.width(max),
        halves: { end, cost },
      };
    }

    // A lower bound holds for all smaller delays, so it is sought as far up as the aim allows.
    let bound = max;
    for (
      let next = archive.designs.beyond(bound);
      next && bound < this.plan.range.max;
      next = archive.designs.beyond(bound)
    ) {
      if (next.cost < (1 - this.tuning.reach * aim) * cost) break;
      const further = Math.min(
        this.plan.range.max,
        (archive.designs.beyond(next.delay)?.delay ?? Infinity) - 1,
      );
      // Before a high fall, a cheaper design is likely, and then the bound would be too low to be of use here.
      if (further < this.plan.range.max && archive.upper(further + 1) < (1 - aim) * cost) break;
      if (this.visited.has(further) || this.failedNear(further, aim).length > 0) break;
      bound = further;
    }
    const tolerance = bound === max ? aim : 1 - ((1 - aim) * cost) / archive.upper(bound);
    return this.probeAt({ min: max, max: bound }, tolerance);
  }

  private probeAt(range: DelayRange, tolerance: number): Probe {
    const near = this.failedNear(range.max, tolerance);
    const time = 2 * Math.max(this.tuning.time / 2, this.usualTime, ...near.map((failure) => failure.time));
    // A place that has resisted for long gives way to others.
    const resistance = near.length > 0 ? time / (1 + this.clock() - this.started) : 0;
    return { ...range, tolerance, time, worth: this.archive.width(range.min) / Math.sqrt(1 + resistance) };
  }

  private failedNear(bound: number, tolerance: number): { time: number }[] {
    const cost = this.archive.upper(bound);
    return this.failures.filter(
      (failure) => Math.abs(this.archive.upper(failure.bound) - cost) <= 0.3 * tolerance * cost,
    );
  }

  private aimAt(bound: number): number {
    const { aim, widestAim } = this.tuning;
    return Math.max(0.98 * (this.plan.gap ?? 0), Math.min(widestAim, aim * this.archive.width(bound)));
  }
}

/** The cost falls about evenly with the logarithm of the time to spare, from a thousandth of the least delay up to all of it. */
export function middleOf({ min, max }: DelayRange, floor: number): number {
  const low = Math.max(1, floor / 1000, min - floor);
  const high = Math.min(max - floor, Math.max(floor, 4 * low));
  return Math.max(min, Math.min(max - 1, Math.floor(floor + Math.sqrt(low * Math.max(0, high)))));
}
