/** Σ x(plus) − x(minus) ≥ least, where both are sorted, and `least` at most 2. */
export interface Row {
  plus: Int32Array;
  minus?: Int32Array;
  least: number;
}

/** A bound that rests only on our own arithmetic, and what each column adds to it by leaving its cheaper bound. */
export interface Certificate {
  bound: number;
  reduced: Float64Array;
}

/** A warm LP with fixed columns between 0 and 1, and rows that come and go. */
export interface RowLp {
  readonly values: Float64Array;
  add(rows: Row[]): void;
  /** Keeps only the rows that are tight, or nearly so. */
  dropSlackRows(): void;
  setBounds(lower: Uint8Array, upper: Uint8Array): void;
  /** Pivots until no constraint is broken. It may stop once the objective passes `enough`, or after `most` pivots. */
  solve(enough: number, most: number): "optimal" | "infeasible" | "stopped";
  objective(): number;
  certify(): Certificate;
  /** Returns a function that brings back the present basis. `setBounds` must follow it. */
  save?(): () => void;
  dispose?(): void;
}

export const NO_COLUMNS = new Int32Array();

export const NEARLY_TIGHT = 0.05;
/** Covers the rounding in sums of up to a million doubles. */
const ROUNDING = 2e-10;

/** Any weights give a true bound, so a solver's errors can only weaken it. */
export function certify(
  cost: Float64Array,
  lower: Uint8Array,
  upper: Uint8Array,
  rows: Row[],
  weights: ArrayLike<number>,
): Certificate {
  const reduced = cost.slice();
  let [bound, magnitude] = [0, 1];
  rows.forEach(({ plus, minus = NO_COLUMNS, least }, index) => {
    const weight = weights[index]!;
    if (!(weight > 0 && weight < Infinity)) return;
    for (const column of plus) reduced[column]! -= weight;
    for (const column of minus) reduced[column]! += weight;
    bound += weight * least;
    magnitude += weight * (plus.length + minus.length + 2);
  });
  reduced.forEach((each, column) => {
    bound += each * (each > 0 ? lower[column]! : upper[column]!);
    magnitude += Math.abs(each);
  });
  return { bound: bound - ROUNDING * magnitude, reduced };
}

export function surplusOf({ plus, minus = NO_COLUMNS, least }: Row, values: ArrayLike<number>): number {
  let sum = -least;
  for (let index = 0; index < minus.length; index++) sum -= values[minus[index]!]!;
  for (let index = 0; index < plus.length; index++) sum += values[plus[index]!]!;
  return sum;
}
