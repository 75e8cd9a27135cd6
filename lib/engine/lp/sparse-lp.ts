import {
  certify,
  NEARLY_TIGHT,
  NO_COLUMNS,
  surplusOf,
  type Certificate,
  type Row,
  type RowLp,
} from "./row-lp";
import { Simplex, type LpTools } from "./simplex";

/** For many columns, where the sparse factors of HiGHS outweigh the cost of calling it. */
export class SparseLp implements RowLp {
  values: Float64Array;
  private readonly simplex: Simplex;
  private readonly lower: Uint8Array;
  private readonly upper: Uint8Array;
  private readonly scale: number;
  private rows: Row[] = [];
  private weights: number[] = [];
  private value = 0;

  constructor(
    tools: LpTools,
    private readonly cost: Float64Array,
  ) {
    this.values = new Float64Array(cost.length);
    this.lower = new Uint8Array(cost.length);
    this.upper = new Uint8Array(cost.length).fill(1);
    this.scale = 100 / cost.reduce((most, each) => Math.max(most, each), 1);
    this.simplex = new Simplex(tools);
    // One more column, dearer than all others together, meets every row. So the LP is never infeasible.
    const costs = [...cost, 100 * cost.reduce((sum, each) => sum + each, 1)];
    this.simplex.addColumns(costs.map((each) => ({ cost: each * this.scale, indices: [], values: [] })));
  }

  add(rows: Row[]): void {
    this.simplex.addRows(
      rows.map(({ plus, minus = NO_COLUMNS, least }) => ({
        indices: [...plus, this.cost.length, ...minus],
        values: [...Array.from(plus, () => 1), 3, ...Array.from(minus, () => -1)],
        lower: least,
        upper: Infinity,
      })),
    );
    this.rows.push(...rows);
  }

  dropSlackRows(): void {
    const isKept = this.rows.map((row) => surplusOf(row, this.values) < NEARLY_TIGHT);
    this.simplex.deleteRows(isKept.flatMap((kept, index) => (kept ? [] : index)));
    this.rows = this.rows.filter((_, index) => isKept[index]);
    this.weights = this.weights.filter((_, index) => isKept[index]);
  }

  setBounds(lower: Uint8Array, upper: Uint8Array): void {
    lower.forEach((least, column) => {
      if (least !== this.lower[column] || upper[column] !== this.upper[column])
        this.simplex.boundColumn(column, upper[column]!, least);
    });
    this.lower.set(lower);
    this.upper.set(upper);
  }

  solve(): "optimal" {
    let optimum = this.simplex.solve();
    while (!optimum) optimum = this.simplex.solve();
    this.values = optimum.values.slice(0, this.cost.length);
    this.weights = Array.from(optimum.duals, (dual) => dual / this.scale);
    this.value = optimum.objective / this.scale;
    return "optimal";
  }

  objective(): number {
    return this.value;
  }

  certify(): Certificate {
    return certify(this.cost, this.lower, this.upper, this.rows, this.weights);
  }

  dispose(): void {
    this.simplex.dispose();
  }
}
