import type { Parameters } from "@/lib/engine/parameters";

/** Shares out work between rival means by what each has lately gained per ms. None is ever starved. */
export class Merits<Means extends string> {
  private readonly records: Map<Means, { gain: number; time: number; turns: number; credit: number }>;

  constructor(
    means: Means[],
    private readonly tuning: Parameters["sweep"]["merits"],
  ) {
    this.records = new Map(means.map((name) => [name, { gain: 0, time: 0, turns: 0, credit: 0 }]));
  }

  isDue(means: Means): boolean {
    return this.records.get(means)!.credit >= 0;
  }

  note(means: Means, gain: number, time: number): void {
    const { memory, trialTurns, leastShare } = this.tuning;
    const own = this.records.get(means)!;
    const kept = 1 - 1 / memory;
    Object.assign(own, { gain: kept * own.gain + Math.max(0, gain), time: kept * own.time + time });
    own.turns++;
    const records = [...this.records.values()];
    const rates = records.map((each) => (each.gain / each.time || 0) ** 2);
    const best = Math.max(...rates);
    // A means may need some turns before it gains anything.
    const claims = records.map(({ turns }, at) =>
      turns < trialTurns || best === 0 ? 1 : Math.max(leastShare, rates[at]! / best),
    );
    const total = claims.reduce((sum, claim) => sum + claim, 0);
    records.forEach((each, at) => (each.credit += (time * claims[at]!) / total));
    own.credit -= time;
  }
}
