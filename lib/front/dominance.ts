export interface Figures {
  delay: number;
  cost: number;
}

/** Whether `a` is at least as good as `b` on both figures. */
export function weaklyDominates(a: Figures, b: Figures): boolean {
  return a.delay <= b.delay && a.cost <= b.cost;
}

/** Undominated items, kept in order of rising delay and so of falling cost. */
export class Staircase<T extends Figures> {
  readonly steps: T[] = [];

  /** The cheapest item whose delay is at most `delay`. */
  within(delay: number): T | undefined {
    return this.steps[this.countWithin(delay) - 1];
  }

  /** The fastest item whose delay exceeds `delay`. */
  beyond(delay: number): T | undefined {
    return this.steps[this.countWithin(delay)];
  }

  /** Whether an item with these figures would be kept. */
  admits(figures: Figures): boolean {
    const rival = this.within(figures.delay);
    return rival === undefined || !weaklyDominates(rival, figures);
  }

  /** Keeps the item unless it is dominated, and drops what it dominates. */
  add(item: T): boolean {
    if (!this.admits(item)) return false;
    let start = this.countWithin(item.delay);
    if (this.steps[start - 1]?.delay === item.delay) start--;
    let end = start;
    while (end < this.steps.length && weaklyDominates(item, this.steps[end]!)) end++;
    this.steps.splice(start, end - start, item);
    return true;
  }

  private countWithin(delay: number): number {
    let low = 0;
    let high = this.steps.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.steps[middle]!.delay <= delay) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
