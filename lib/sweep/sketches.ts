import { greatest } from "d3-array";
import { UNBOUNDED, type DelayRange } from "@/lib/front/events";
import { seededRandom, type Random } from "@/lib/model/random";
import type { Peers } from "./peers";
import { middleOf } from "./probes";
import type { SolverContext } from "./question";

type Kind = "sketch" | "search";

/** Says where the solver should sketch the band, and shares the work between that and searches by their success. */
export class SketchPlanner {
  private readonly tuning: SolverContext["parameters"]["sweep"]["sketches"];
  private readonly random: Random;
  /** The gain and the ms of a turn of each kind, with most weight on the latest. */
  private readonly usual = { sketch: { gain: 0, time: 0 }, search: { gain: 0, time: 0 } };
  /** The delays of the designs that were too poor to build on. */
  private readonly redone = new Set<number>();
  /** Of the present turn. */
  private gain = 0;
  /** The ms of all turns, and those that searches are owed. */
  private spent = 0;
  private owed: number;
  /** The ms that are left of the searches' present stint. */
  private stint = 0;

  constructor(
    private readonly context: SolverContext,
    private readonly peers: Peers,
  ) {
    this.tuning = context.parameters.sweep.sketches;
    this.random = seededRandom(context.plan.seed + context.rank);
    this.owed = -this.tuning.firstSearch * context.archive.size;
  }

  /** A bound that admits a design, mostly near the band's widest place. Nothing if it is the searches' turn. */
  choose(): number | undefined {
    if (this.owed > 0 || this.stint > 0) return undefined;
    const { archive, plan } = this.context;
    const { reach, highest, rough } = this.tuning;
    const widthOf = ({ max }: DelayRange): number => archive.width(max);
    const heightOf = ({ max }: DelayRange): number =>
      max < plan.range.max ? 1 - archive.upper(max + 1) / archive.upper(max) : 0;
    const gaps = archive
      .gaps(plan.range)
      .filter((gap) => archive.designs.within(gap.max) && widthOf(gap) > (plan.gap ?? 0));
    const free = gaps.filter((gap) => gap.max < UNBOUNDED && !this.peers.isTaken(gap));
    const gap = greatest(free.length > 0 ? free : gaps, this.random() < highest ? heightOf : widthOf);
    if (!gap) return undefined;
    const width = widthOf(gap);
    if (width > rough && !this.redone.has(gap.min)) {
      this.redone.add(gap.min);
      return gap.min;
    }
    const fall = archive.lower(gap.min) / archive.upper(gap.max) - (1 - width);
    if (Math.max(heightOf(gap), fall) > reach * width) return middleOf(gap, archive.floor());
    // A better design at the very end of a step would leave the band as wide just before it.
    const raised = archive.upper(gap.max) * (1 - width + reach * this.random() * width);
    const below = archive.bounds().findLast(({ cost }) => cost > raised)?.delay ?? -1;
    return Math.max(below + 1, plan.range.min, archive.designs.steps[0]!.delay);
  }

  /** Hears of the band's width before and after a step. What other threads have found must not count. */
  credit(before: number, after: number): void {
    if (after < before) this.gain += Math.log(before / Math.max(0, after));
  }

  /** Hears that a turn has ended. Until there has been a sketch, searches have all the time and owe none. */
  note(kind: Kind, time: number): void {
    const { leastShare, weight, greatestGain, hope } = this.tuning;
    const { usual, gain } = this;
    this.gain = 0;
    if (kind === "search" && usual.sketch.time === 0) return;
    usual[kind].gain += weight * (Math.min(gain, greatestGain) - usual[kind].gain);
    usual[kind].time += weight * (time - usual[kind].time);
    const rateOf = ({ gain, time }: (typeof usual)[Kind]): number => gain / time || 0;
    const hoped = rateOf(usual.search) + hope / (this.spent += time);
    const success = hoped / (hoped + rateOf(usual.sketch));
    const share = Math.max(leastShare, Math.min(1 - leastShare, success));
    this.owed += (share - (kind === "search" ? 1 : 0)) * time;
    if (kind === "search") this.stint -= time;
    else if (this.owed > 0) this.stint = this.tuning.stint * this.context.archive.size;
  }
}
