import {
  type DelayRange,
  UNBOUNDED,
  type BoundEvent,
  type DesignEvent,
  type SweepEvent,
} from "@/lib/front/events";
import type { Design } from "@/lib/model/design";
import { Staircase, type Figures } from "./dominance";

/**
 * What is known about a front: a staircase of designs above, a staircase of lower bounds below.
 * A delay bound is proven where the two meet. Nothing else decides what is `proven` or `complete`.
 */
export class Ledger {
  readonly designs = new Staircase<Design>();
  readonly notes: string[] = [];
  /** What is known of each design's rivals, by the `against` of their events. */
  readonly rivals = new Map<string, Ledger>();
  /** How many delay bounds were solved to the end. */
  solves = 0;
  /** A bound is the stronger the larger both its figures are, so negated they form a staircase too. */
  private readonly negatedBounds = new Staircase<Figures>();

  constructor(events: Iterable<SweepEvent> = []) {
    for (const event of events) this.add(event);
  }

  /** Returns whether the event told anything new. */
  add(event: SweepEvent): boolean {
    switch (event.type) {
      case "design":
        return this.designs.add(designOf(event));
      case "bound":
        return this.negatedBounds.add({ delay: -event.delay, cost: -event.cost });
      case "rival":
        if (!this.rivals.has(event.against)) this.rivals.set(event.against, new Ledger());
        return this.rivals.get(event.against)!.add(event.event);
      case "solve":
        this.solves++;
        return true;
      case "note":
        if (this.notes.includes(event.text)) return false;
        this.notes.push(event.text);
        return true;
    }
  }

  /** No design within `delay` costs less than this; `UNBOUNDED` where none exists. */
  lower(delay: number): number {
    if (delay < 0) return UNBOUNDED;
    const bound = this.negatedBounds.within(-delay);
    return bound ? -bound.cost : 0;
  }

  /** No design is faster than this; past `UNBOUNDED` if none exists. */
  floor(): number {
    const lowest = this.negatedBounds.steps.at(-1);
    return lowest?.cost === -UNBOUNDED ? 1 - lowest.delay : 0;
  }

  /** The cost of the best known design within `delay`; `UNBOUNDED` where none is known. */
  upper(delay: number): number {
    return this.designs.within(delay)?.cost ?? UNBOUNDED;
  }

  /** The strongest lower bounds, rising in delay. */
  bounds(): BoundEvent[] {
    return this.negatedBounds.steps
      .map((step): BoundEvent => ({ type: "bound", delay: -step.delay, cost: -step.cost }))
      .reverse();
  }

  /** The fewest events that say all that is known about the front. */
  facts(): SweepEvent[] {
    const rivals = [...this.rivals].flatMap(([against, ledger]) =>
      ledger.ownFacts().map((event): SweepEvent => ({ type: "rival", against, event })),
    );
    return [...this.ownFacts(), ...rivals];
  }

  private ownFacts(): (DesignEvent | BoundEvent)[] {
    return [
      ...this.designs.steps.map((design): DesignEvent => ({ type: "design", ...design })),
      ...this.bounds(),
    ];
  }

  /** The best known design for every bound in the range, rising in delay. */
  designsFor(range: DelayRange): Design[] {
    const first = this.designs.within(range.min);
    const rest = this.designs.steps.filter((design) => design.delay > range.min && design.delay <= range.max);
    return first ? [first, ...rest] : rest;
  }

  /**
   * The unproven parts of a range, rising in delay. Within one gap the best known cost is the same,
   * so proving that cost at the gap's `max` closes it.
   */
  gaps(range: DelayRange): DelayRange[] {
    const starts = this.designsFor(range).map((design) => Math.max(design.delay, range.min));
    if (starts[0] !== range.min) starts.unshift(range.min);
    const bounds = this.bounds();
    const gaps: DelayRange[] = [];
    let next = 0;
    starts.forEach((start, index) => {
      const max = (starts[index + 1] ?? range.max + 1) - 1;
      const cost = this.upper(start);
      while (next < bounds.length && bounds[next]!.cost >= cost) next++;
      const provenUpTo = cost === 0 ? UNBOUNDED : (bounds[next - 1]?.delay ?? -1);
      if (provenUpTo < max) gaps.push({ min: Math.max(start, provenUpTo + 1), max });
    });
    return gaps;
  }

  /**
   * What a plan still lacks; nothing means that its answer is complete. Besides the plan's own range this is
   * the bound just under its first design, as long as an equally cheap but faster design may hide there.
   */
  open(plan: { range: DelayRange; single: boolean }): DelayRange[] {
    const gaps = this.gaps(plan.range);
    const tie = plan.single ? undefined : this.tieRange(plan.range.min);
    if (tie) gaps.unshift({ min: tie.max, max: tie.max });
    return gaps;
  }

  /** The delays at which a faster design might cost no more than the best one within `bound`. */
  tieRange(bound: number): DelayRange | undefined {
    const best = this.designs.within(bound);
    if (!best || this.lower(best.delay - 1) > best.cost) return undefined;
    const dearer = this.bounds().findLast(({ cost }) => cost > best.cost);
    return { min: (dearer?.delay ?? -1) + 1, max: best.delay - 1 };
  }

  /** Whether some design is cheaper than a bound allows, which only a fault can cause. */
  contradictory(): boolean {
    return this.designs.steps.some((design) => design.cost < this.lower(design.delay));
  }
}

function designOf({ delay, cost, links, choices }: Design): Design {
  return { delay, cost, links, ...(choices && { choices }) };
}
