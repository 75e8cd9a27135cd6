import type { Units } from "@/lib/model/figures/measures";
import type { Axes, Rated } from "./axes";

/** A sweep's answer, as `treefront solve --json` prints it. Figures are in the input's units. */
export interface Result<Own extends Point = Point> {
  status: "complete" | "partial" | "infeasible";
  /** Only where they are not cost by delay. Ranges and the band are in the swept figure. */
  axes?: Axes;
  /** Rising in the swept figure; none dominates another. */
  points: Own[];
  /** The delay bounds for which the best tree among `points` is proven cheapest, rising. */
  provenRanges: BoundRange[];
  /** The certified lower staircase, over every bound of the sweep that admits a tree, rising in delay. */
  band: BandStep[];
  /** The widest (cost - lower bound) / cost over those bounds; 1 while one of them has no tree yet. */
  gap: number;
  /** What the delay is, if not the worst from a root. */
  delayName?: string;
  /** Set once it is proven that no design comes before the first point; with no points, that there is none at all. */
  noneFaster?: boolean;
  /** What costs and delays are counted in, where that is known. */
  units?: Units;
  notes: string[];
  /** `bounds` were solved to the end. A unit of `work` is about a second of one thread. */
  stats: { seconds: number; bounds: number; work: number };
}

/** Delay bounds from `min` to `max`, both included. A `max` of null means no end. */
export interface BoundRange {
  min: number;
  max: number | null;
}

export interface BandStep extends BoundRange {
  /** No tree within any of these bounds costs less. */
  lowerBound?: number;
  /** In its place where the goal is made large: no tree has more of it. */
  upperBound?: number;
}

/** A design in the planner's ids and units. A question may add fields of its own. */
export interface Point extends Rated {
  /** The bound is met. */
  proven: boolean;
  /** No tree within this point's delay costs less. */
  lowerBound?: number;
  links: TreeLink[];
  /**
   * The parts of `cost`, where there is more to pay for than links: with loads, `load` and `cables`. With `--monthly`,
   * `links` is the present value of `oneOff` and of paying `monthly` each month.
   */
  costs?: { links: number; [part: string]: number };
  /** Only where `delay` is the average. */
  worstDelay?: number;
  /** For each type of cable that is laid: on how many links, how much, and what it costs. Modules have no `km`. */
  cableTotals?: { type: string; links: number; km?: number; cost: number }[];
  /** In place of `lowerBound`, where the goal is made large. */
  upperBound?: number;
  /** Only with `--price-swing`. */
  regret?: Regret;
}

/** How much more than the best one a design can cost, if prices are off. */
export interface Regret {
  /** What it costs above the rival, when its own links are dearer and all others cheaper. */
  amount: number;
  /** It never costs more than this above the best design. Once the rival is proven, this is `amount`. */
  upperBound: number;
  /** The rival. */
  links: TreeLink[];
}

/** All of a point that follows from its design alone. */
export type Answer<Own extends Point = Point> = Omit<Own, "proven" | "lowerBound" | "upperBound">;

export interface TreeLink {
  id: string;
  /** In a tree, the end nearer the root. */
  from: string;
  to: string;
  /** With loads, the sum of the demands behind it. */
  load?: number;
  cables?: { type: string; count: number }[];
  /** How much more its cables and its capacity hold. Absent where nothing limits it. */
  spare?: number;
  /** In an export of phases: the one that builds it, from 1. Absent if none does. */
  phase?: number;
}
