import { type SweepEvent, type DelayRange } from "@/lib/front/events";
import type { Archive } from "./archive";

/** How a sweep keeps in touch with others that work on the same instance at the same time. */
export interface Team {
  /** This sweep's place in `working`. */
  index: number;
  /** Its place among the threads of its own process, from 0, and their number. */
  rank: number;
  threads: number;
  /** Shared memory: the bound that each member is working on, or -1. A race only makes two solve one bound. */
  working: Float64Array;
  /** What the others have found since the last call. */
  receive(): SweepEvent[];
  /** Blocks for a moment. */
  rest(): void;
}

/** A sweep's view of its team; without one it is alone. */
export class Peers {
  readonly index: number;
  readonly count: number;

  /** @param racing Whether all work on the same bound, each in its own way. */
  constructor(
    private readonly archive: Archive,
    private readonly team?: Team,
    private readonly racing = false,
  ) {
    this.index = team?.index ?? 0;
    this.count = team?.working.length ?? 1;
  }

  listen(): void {
    for (const event of this.team?.receive() ?? []) this.archive.add(event);
  }

  /** Takes the top bound of the first range in which nobody else is working. */
  claimFirst(ranges: DelayRange[]): number | undefined {
    const bound = ranges.find((range) => !this.isTaken(range))?.max;
    this.announce(bound ?? -1);
    return bound;
  }

  isTaken({ min, max }: DelayRange): boolean {
    if (this.racing) return false;
    return (
      this.team?.working.some((bound, index) => index !== this.index && min <= bound && bound <= max) ?? false
    );
  }

  /** How many of the team are at work, this one included. */
  working(): number {
    return 1 + (this.team?.working.filter((bound, index) => index !== this.index && bound >= 0).length ?? 0);
  }

  announce(bound: number): void {
    if (this.team) this.team.working[this.index] = bound;
  }

  rest(): void {
    this.team?.rest();
  }
}
