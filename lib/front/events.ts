import type { Design } from "@/lib/model/design";

/** Stands for "no delay bound" and, as a cost, for "no design exists". Unlike Infinity it survives JSON. */
export const UNBOUNDED = Number.MAX_SAFE_INTEGER;

/** Delay bounds from `min` to `max`, both included, in whole units. */
export interface DelayRange {
  min: number;
  max: number;
}

/**
 * A sweep is a stream of facts about one instance, in its whole units. Designs and bounds may arrive in any
 * order and any number of times; a `Ledger` folds them into a front, and they are enough to resume a sweep.
 */
export type SweepEvent = DesignEvent | BoundEvent | SolveEvent | NoteEvent | RivalEvent;

/** This design exists. */
export interface DesignEvent extends Design {
  type: "design";
}

/** No design with a delay of at most `delay` costs less than `cost`. */
export interface BoundEvent {
  type: "bound";
  delay: number;
  cost: number;
}

/** One delay bound was solved to the end. For statistics only. */
export interface SolveEvent {
  type: "solve";
  bound: number;
  seconds: number;
  treesReused: number;
  cutsReused: number;
}

/** Something the planner should read, such as why a range stayed unproven. */
export interface NoteEvent {
  type: "note";
  text: string;
}

/** A fact about the same question at the prices that are worst for one design, for `--price-swing`. */
export interface RivalEvent {
  type: "rival";
  /** That design's links, rising and parted by spaces. */
  against: string;
  event: DesignEvent | BoundEvent;
}
