const FREE_GUESSES = 5;
const MS_PER_GUESS = 1000;
const LONGEST_WAIT_MS = 3000;
const PRUNE_ABOVE = 1000;

/**
 * Holds each address to one wrong guess a second, after a few free ones, however many it sends at once.
 * A right guess waits just as long, or an early answer would give it away.
 */
export class Guesses {
  /** When each address will have paid for its wrong guesses. */
  private readonly paidAt = new Map<string, number>();

  /** The milliseconds for which the answer must be held back, or undefined if none may be given. */
  record(address: string, right: boolean, now = performance.now()): number | undefined {
    const paidAt = Math.max(now, this.paidAt.get(address) ?? now);
    const wait = Math.max(0, paidAt - now - FREE_GUESSES * MS_PER_GUESS);
    if (wait > LONGEST_WAIT_MS) return undefined;
    if (!right) {
      if (this.paidAt.size > PRUNE_ABOVE) this.prune(now);
      this.paidAt.set(address, paidAt + MS_PER_GUESS);
    }
    return wait;
  }

  private prune(now: number): void {
    for (const [address, paidAt] of this.paidAt) if (paidAt <= now) this.paidAt.delete(address);
  }
}
