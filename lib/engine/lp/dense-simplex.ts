import { PARAMETERS } from "../parameters";
import { tally } from "../work";
import { KernelInverse, NEGLIGIBLE, takeOut } from "./kernel-inverse";
import { certify, NEARLY_TIGHT, NO_COLUMNS, type Certificate, type Row, type RowLp } from "./row-lp";

const countKernelEntries = tally(9.4, "LP");
const countDenseLines = tally(110, "LP");

/** A row in the LP. */
interface Constraint {
  plus: Int32Array;
  minus: Int32Array;
  least: number;
  isTight: boolean;
  /** While it is not tight: its surplus, and the squared length of its edge in the dual. */
  surplus: number;
  norm: number;
  /** While it is tight. */
  multiplier: number;
}

const EPSILON = 1e-7;
const LEAST_NORM = 1e-4;

/**
 * The dual simplex method, with steepest edges, for few columns between 0 and 1 and many rows, which come and go. A
 * branch-and-cut of that shape solves thousands of LPs of a few pivots each, and a general solver spends most of its
 * time setting up.
 *
 * As many rows are tight as columns are basic, and only the inverse of that kernel is kept. Every other column lies
 * at the bound that its reduced cost prefers, so every state is dual feasible and the method can stop anywhere.
 */
export class DenseSimplex implements RowLp {
  readonly values: Float64Array;
  private readonly lower: Uint8Array;
  private readonly upper: Uint8Array;
  private rows: Constraint[] = [];
  private tight: Constraint[] = [];
  private basic: number[] = [];
  private readonly inverse: KernelInverse;
  /** Per column: its place among the basic ones or −1, its reduced cost, and its norm while it is basic. */
  private readonly place: Int32Array;
  private readonly reduced: Float64Array;
  private readonly norms: Float64Array;
  /** How fast the broken constraint mends with each tight row's surplus, and with each column. */
  private readonly rowRates: Float64Array;
  private readonly columnRates: Float64Array;
  /** Per column: the pivot's direction, and the vector by which the norms change. */
  private readonly direction: Float64Array;
  private readonly overlap: Float64Array;
  private readonly work: [Float64Array, Float64Array];
  private readonly scale: number;
  private pivots = 0;
  /** After an infeasible LP, the constraint that nothing could mend. */
  private hopeless: { row?: Constraint; shortfall: number; rates: Float64Array } | undefined;

  constructor(private readonly cost: Float64Array) {
    const count = cost.length;
    const vector = (): Float64Array => new Float64Array(count + 1);
    this.scale = 1 / cost.reduce((most, each) => Math.max(most, each), 1);
    this.values = new Float64Array(count);
    this.lower = new Uint8Array(count);
    this.upper = new Uint8Array(count).fill(1);
    this.place = new Int32Array(count);
    this.inverse = new KernelInverse(count + 1);
    this.reduced = vector();
    this.norms = vector();
    this.rowRates = vector();
    this.columnRates = vector();
    this.direction = vector();
    this.overlap = vector();
    this.work = [vector(), vector()];
    this.reset();
  }

  add(rows: Row[]): void {
    for (const { plus, minus = NO_COLUMNS, least } of rows) {
      const row = { plus, minus, least, isTight: false, surplus: 0.5, norm: 0.5, multiplier: 0.5 };
      row.surplus = productOf(row, this.values) - least;
      row.norm = 1 + this.findRowRates(row);
      this.rows.push(row);
    }
  }

  setBounds(lower: Uint8Array, upper: Uint8Array): void {
    this.lower.set(lower);
    this.upper.set(upper);
    countDenseLines(this.rows.length + upper.length);
    this.findValues();
  }

  solve(enough: number, most = Infinity): "optimal" | "infeasible" | "stopped" {
    this.hopeless = undefined;
    if (this.pivots > PARAMETERS.lp.pivotsPerReset + 20 * this.cost.length) this.reset();
    for (let count = 0; count < most; count++) {
      const broken = this.mostBroken();
      if (broken === undefined) return "optimal";
      if (!this.pivot(broken)) return "infeasible";
      if (count % 4 === 3 && this.objective() > enough) break;
    }
    return "stopped";
  }

  objective(): number {
    let sum = 0;
    for (let column = 0; column < this.cost.length; column++)
      sum += this.cost[column]! * this.values[column]!;
    return sum;
  }

  certify(): Certificate {
    const { cost, tight, hopeless } = this;
    // The dual of an infeasible LP rises without end. This step takes it beyond the cost of all columns.
    const step = hopeless ? (2 * cost.reduce((sum, each) => sum + each, 1)) / hopeless.shortfall : 0;
    const weights = tight.map(
      (row, index) => row.multiplier / this.scale - step * (hopeless?.rates[index] ?? 0),
    );
    return certify(cost, this.lower, this.upper, hopeless?.row ? [...tight, hopeless.row] : tight, [
      ...weights,
      step,
    ]);
  }

  dropSlackRows(): void {
    this.rows = this.rows.filter((row) => row.isTight || row.surplus < NEARLY_TIGHT);
  }

  save(): () => void {
    const { rows, place, reduced, norms, pivots } = this;
    const [tight, basic, restoreInverse] = [[...this.tight], [...this.basic], this.inverse.save()];
    const saved = { place: place.slice(), reduced: reduced.slice(), norms: norms.slice() };
    const figures = rows.map((row) => (row.isTight ? row.multiplier : row.norm));
    return () => {
      [this.tight, this.basic, this.pivots] = [[...tight], [...basic], pivots];
      restoreInverse();
      place.set(saved.place);
      reduced.set(saved.reduced);
      norms.set(saved.norms);
      rows.forEach((row, index) => {
        row.isTight = false;
        row.multiplier = row.norm = figures[index]!;
      });
      for (const row of tight) row.isTight = true;
    };
  }

  /** Starts again with no tight row, which also clears the rounding errors. */
  private reset(): void {
    [this.tight, this.basic, this.pivots] = [[], [], 0];
    this.inverse.clear();
    this.place.fill(-1);
    // Costs that differ a little keep the method from cycling.
    this.cost.forEach(
      (cost, column) => (this.reduced[column] = cost * this.scale + 1e-7 * (1 + ((column * 0.618034) % 1))),
    );
    for (const row of this.rows) [row.isTight, row.norm] = [false, 1];
    this.findValues();
  }

  private findValues(): void {
    const { values, place, reduced, lower, upper } = this;
    const [missing, basicValues] = this.work;
    for (let column = 0; column < values.length; column++)
      values[column] = place[column]! >= 0 ? 0 : reduced[column]! < 0 ? upper[column]! : lower[column]!;
    this.tight.forEach((row, index) => (missing[index] = row.least - productOf(row, values)));
    this.inverse.times(missing, basicValues);
    this.basic.forEach((column, index) => (values[column] = basicValues[index]!));
    for (const row of this.rows) row.surplus = row.isTight ? 0 : productOf(row, values) - row.least;
  }

  /** A row, or a basic column that is out of its bounds. */
  private mostBroken(): Constraint | number | undefined {
    const { values, lower, upper, norms } = this;
    let worst: Constraint | number | undefined;
    let score = 0;
    for (const column of this.basic) {
      const by = Math.max(lower[column]! - values[column]!, values[column]! - upper[column]!);
      if (by < EPSILON || by * by <= score * norms[column]!) continue;
      worst = column;
      score = (by * by) / norms[column]!;
    }
    for (const row of this.rows) {
      if (row.surplus > -EPSILON || row.surplus ** 2 <= score * row.norm) continue;
      worst = row;
      score = row.surplus ** 2 / row.norm;
    }
    return worst;
  }

  /** Returns their squared length. */
  private findRowRates({ plus, minus }: Pick<Constraint, "plus" | "minus">): number {
    const { place, inverse, tight } = this;
    const rates = this.rowRates.fill(0, 0, tight.length);
    for (let index = 0; index < plus.length; index++)
      if (place[plus[index]!]! >= 0) inverse.addLineTo(rates, place[plus[index]!]!, 1);
    for (let index = 0; index < minus.length; index++)
      if (place[minus[index]!]! >= 0) inverse.addLineTo(rates, place[minus[index]!]!, -1);
    let sum = 0;
    for (let index = 0; index < tight.length; index++) sum += rates[index]! ** 2;
    return sum;
  }

  /** Makes a broken constraint tight. False if nothing can mend it. */
  private pivot(broken: Constraint | number): boolean {
    const { tight, basic, place, reduced, rowRates, columnRates, values } = this;
    const row = typeof broken === "number" ? this.boundOf(broken) : broken;
    const norm = this.findRowRates(row) + (typeof broken === "number" ? 0 : 1);
    addTo(columnRates.fill(0), row, 1);
    for (let index = 0; index < tight.length; index++)
      if (Math.abs(rowRates[index]!) >= NEGLIGIBLE) addTo(columnRates, tight[index]!, -rowRates[index]!);
    const entering = this.ratioTest();
    if (entering === undefined) {
      this.hopeless = {
        row: typeof broken === "number" ? undefined : row,
        shortfall: -row.surplus,
        rates: rowRates.slice(0, tight.length),
      };
      return false;
    }

    const rate = entering >= 0 ? columnRates[entering]! : rowRates[~entering]!;
    const step = Math.max(0, (entering >= 0 ? reduced[entering]! : tight[~entering]!.multiplier) / rate);
    for (let index = 0; index < tight.length; index++)
      tight[index]!.multiplier = Math.max(0, tight[index]!.multiplier - step * rowRates[index]!);
    for (let column = 0; column < values.length; column++)
      if (place[column]! < 0) reduced[column]! -= step * columnRates[column]!;

    const shortfall = -row.surplus;
    const shares = this.move(entering, rate, shortfall, norm);
    if (entering >= 0) {
      shares[basic.length] = 1 / rate;
      place[entering] = basic.push(entering) - 1;
      reduced[entering] = 0;
      this.norms[entering] = Math.max(LEAST_NORM, norm / rate ** 2);
      this.inverse.appendLine();
    }
    this.inverse.subtract(shares, rowRates);
    if (typeof broken === "number") {
      const at = place[broken]!;
      place[basic.at(-1)!] = at;
      place[takeOut(basic, at)] = -1;
      this.inverse.removeLine(at);
      values[broken] = Math.abs(row.least);
      reduced[broken] = (row.minus.length === 0 ? 1 : -1) * Math.max(step, NEGLIGIBLE);
    } else {
      [row.isTight, row.surplus, row.multiplier] = [true, 0, step];
      tight.push(row);
      this.inverse.appendEntries(shares);
    }
    if (entering < 0) {
      const loose = takeOut(tight, ~entering);
      [loose.isTight, loose.surplus, loose.norm] = [false, shortfall / rate, Math.max(1, norm / rate ** 2)];
      this.inverse.removeEntries(~entering);
    }
    this.pivots++;
    countKernelEntries(tight.length ** 2);
    countDenseLines(this.rows.length + values.length);
    return true;
  }

  /** The bound that a column breaks, as a row. */
  private boundOf(column: number): Constraint {
    const [value, lower, upper] = [this.values[column]!, this.lower[column]!, this.upper[column]!];
    const [plus, minus, least] =
      value < lower
        ? [Int32Array.of(column), NO_COLUMNS, lower]
        : [NO_COLUMNS, Int32Array.of(column), -upper];
    return {
      plus,
      minus,
      least,
      isTight: false,
      surplus: Math.min(value - lower, upper - value),
      norm: 0.5,
      multiplier: 0.5,
    };
  }

  /** The column, or the complement of the tight row's place, that mends the broken constraint most cheaply. */
  private ratioTest(): number | undefined {
    const { tight, place, reduced, rowRates, columnRates, values, lower, upper } = this;
    const [rates, prices] = this.work;
    const candidates: number[] = [];
    for (let index = 0; index < tight.length; index++) {
      if (rowRates[index]! <= EPSILON) continue;
      rates[candidates.length] = rowRates[index]!;
      prices[candidates.push(~index) - 1] = tight[index]!.multiplier;
    }
    for (let column = 0; column < values.length; column++) {
      const sign = 1 - 2 * values[column]!;
      if (place[column]! >= 0 || sign * columnRates[column]! <= EPSILON || lower[column] === upper[column])
        continue;
      rates[candidates.length] = sign * columnRates[column]!;
      prices[candidates.push(column) - 1] = Math.max(0, sign * reduced[column]!);
    }
    // Of nearly equal ratios the largest pivot is the safest.
    let [ceiling, best] = [Infinity, -1];
    for (let index = 0; index < candidates.length; index++)
      ceiling = Math.min(ceiling, (prices[index]! + 1e-10) / rates[index]!);
    for (let index = 0; index < candidates.length; index++)
      if (prices[index]! <= ceiling * rates[index]! && (best < 0 || rates[index]! > rates[best]!))
        best = index;
    return best < 0 ? undefined : candidates[best];
  }

  /** Moves until the shortfall is made up. Returns how far each basic column moves for one unit of it. */
  private move(entering: number, rate: number, shortfall: number, norm: number): Float64Array {
    const { tight, basic, inverse, values, norms } = this;
    const [direction, overlap] = [this.direction.fill(0), this.overlap.fill(0)];
    const [given, shares] = this.work;
    inverse.times(this.rowRates, shares);
    for (let index = 0; index < basic.length; index++) overlap[basic[index]!] = shares[index]!;
    for (let index = 0; index < tight.length; index++) {
      const { plus, minus } = tight[index]!;
      given[index] =
        (entering < 0
          ? Number(index === ~entering)
          : Number(holds(minus, entering)) - Number(holds(plus, entering))) / rate;
    }
    inverse.times(given, shares);
    for (let index = 0; index < basic.length; index++) {
      const [column, share] = [basic[index]!, shares[index]!];
      direction[column] = share;
      values[column]! += shortfall * share;
      norms[column] = Math.max(LEAST_NORM, norms[column]! + share * (share * norm - 2 * overlap[column]!));
    }
    if (entering >= 0) values[entering]! += shortfall * (direction[entering] = 1 / rate);
    for (const row of this.rows) {
      const share = row.isTight ? 0 : productOf(row, direction);
      if (Math.abs(share) < NEGLIGIBLE) continue;
      row.surplus += shortfall * share;
      row.norm = Math.max(1, row.norm + share * (share * norm - 2 * productOf(row, overlap)));
    }
    return shares;
  }
}

function holds(sorted: Int32Array, column: number): boolean {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < column) low = middle + 1;
    else high = middle;
  }
  return low < sorted.length && sorted[low] === column;
}

function productOf({ plus, minus }: Constraint, values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < minus.length; index++) sum -= values[minus[index]!]!;
  for (let index = 0; index < plus.length; index++) sum += values[plus[index]!]!;
  return sum;
}

function addTo(vector: Float64Array, { plus, minus }: Constraint, factor: number): void {
  for (let index = 0; index < plus.length; index++) vector[plus[index]!]! += factor;
  for (let index = 0; index < minus.length; index++) vector[minus[index]!]! -= factor;
}
