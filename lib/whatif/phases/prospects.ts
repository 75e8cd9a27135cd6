// Upper bounds on what one phase can still serve. With the steps listed depth first, the most value f(i, b) that
// money b buys from step i on, all its forebears being built, is a knapsack on a tree:
//
//     f(i, b) = max(value(i) + f(i + 1, b - cost(i)), f(end(i), b)).
import type { Step } from "./steps";

/** The points of all staircases together. Each takes 16 bytes. */
const MOST_POINTS = 6_000_000;
const BISECTIONS = 40;

/** Both rise. */
interface Staircase {
  cost: Float64Array;
  value: Float64Array;
}

export class Prospects {
  /** By step, f as a staircase. One that had to be thinned lies above f. */
  private readonly staircases: Staircase[];
  /** By phase, a price of money in value, and by step the most value less cost at that price. */
  private readonly relaxed: { price: number; profit: Float64Array }[];

  constructor(
    private readonly steps: Step[],
    funds: number[],
  ) {
    this.relaxed = funds.map((money) => this.relax(money));
    const most = Math.max(2, Math.floor(MOST_POINTS / (steps.length + 1)));
    const stairs = new Array<Staircase>(steps.length + 1);
    stairs[steps.length] = { cost: Float64Array.of(0), value: Float64Array.of(0) };
    for (let at = steps.length - 1; at >= 0; at--)
      stairs[at] = merged(steps[at]!, stairs[at + 1]!, stairs[steps[at]!.end]!, funds.at(-1)!, most);
    this.staircases = stairs;
  }

  /** A whole number that is at least f(at, money). */
  bound(phase: number, at: number, money: number): number {
    const { cost, value } = this.staircases[at]!;
    let [low, high] = [0, cost.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (cost[middle]! <= money) low = middle;
      else high = middle;
    }
    return Math.min(value[low]!, Math.floor(this.estimate(phase, at, money)));
  }

  /** The Lagrangian bound. It is weaker, but tells apart amounts of money that lie on one stair. */
  estimate(phase: number, at: number, money: number): number {
    const { price, profit } = this.relaxed[phase]!;
    return profit[at]! + price * money;
  }

  /** Any price gives a bound. The best is that at which the most profitable steps just use up the money. */
  private relax(money: number): { price: number; profit: Float64Array } {
    const { steps } = this;
    const [profit, spent] = [new Float64Array(steps.length + 1), new Float64Array(steps.length + 1)];
    const spendingAt = (price: number): number => {
      for (let at = steps.length - 1; at >= 0; at--) {
        const { cost, value, end } = steps[at]!;
        const built = value - price * cost + profit[at + 1]!;
        profit[at] = Math.max(built, profit[end]!);
        spent[at] = built > profit[end]! ? cost + spent[at + 1]! : spent[end]!;
      }
      return spent[0]!;
    };
    let [low, price] = [0, steps.reduce((most, { cost, value }) => Math.max(most, value / cost), 0)];
    for (let turn = 0; turn < BISECTIONS; turn++) {
      const middle = (low + price) / 2;
      if (spendingAt(middle) > money) low = middle;
      else price = middle;
    }
    spendingAt(price);
    // More than all the rounding of floats can have lost.
    const size = steps.reduce((sum, { cost, value }) => sum + value + price * cost, price * money);
    const margin = 4 * (steps.length + 1) * Number.EPSILON * size;
    return { price, profit: profit.map((each) => each + margin) };
  }
}

/** The better of building a step and going on with `built`, and of going on with `skipped`. */
function merged(step: Step, built: Staircase, skipped: Staircase, money: number, most: number): Staircase {
  const room = built.cost.length + skipped.cost.length;
  const [cost, value] = [new Float64Array(room), new Float64Array(room)];
  let count = 0;
  for (let b = 0, s = 0; ;) {
    const withStep = b < built.cost.length ? built.cost[b]! + step.cost : Infinity;
    const without = s < skipped.cost.length ? skipped.cost[s]! : Infinity;
    const paid = Math.min(withStep, without);
    if (paid > money) break;
    const gained = withStep < without ? built.value[b++]! + step.value : skipped.value[s++]!;
    if (count > 0 && gained <= value[count - 1]!) continue;
    if (count > 0 && paid === cost[count - 1]!) count--;
    cost[count] = paid;
    value[count++] = gained;
  }
  // Points that lie within a slice of the value become one, with the cost of the first and the value of the last.
  if (count > most) {
    const slice = (value[count - 1]! + 1) / (most - 1);
    let kept = 0;
    for (let at = 1; at < count; at++) {
      if (Math.floor(value[at]! / slice) > Math.floor(value[kept]! / slice)) cost[++kept] = cost[at]!;
      value[kept] = value[at]!;
    }
    count = kept + 1;
  }
  return { cost: cost.slice(0, count), value: value.slice(0, count) };
}
