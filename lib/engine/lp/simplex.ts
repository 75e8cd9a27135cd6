import type { Highs, Model, SparseMatrix } from "highs";
import { SolverFault } from "@/lib/model/errors";
import type { Parameters } from "../parameters";
import { tally } from "../work";

const countModels = tally(630_000, "LP");
const countLpLines = tally(3200, "LP");
const countPivotLines = tally(25, "LP");
const countPivotEntries = tally(1.9, "LP");
const countRunEntries = tally(47, "LP");

export interface LpTools {
  highs: Highs;
  parameters: Parameters;
}

/** A row's or a column's coefficients. */
export interface Entries {
  indices: number[];
  values: number[];
}

export interface Optimum {
  objective: number;
  values: Float64Array;
  reducedCosts: Float64Array;
  activities: Float64Array;
  duals: Float64Array;
}

/** A warm HiGHS LP that is minimised again and again. It must be disposed of. */
export class Simplex {
  private readonly highs: Highs;
  private readonly tuning: Parameters["lp"];
  private readonly model: Model;
  private rowCount = 0;
  private columnCount = 0;
  private runs = 0;
  private restarts = 0;
  private failures = 0;

  constructor({ highs, parameters }: LpTools) {
    this.highs = highs;
    this.tuning = parameters.lp;
    countModels(1);
    this.model = highs.createModel();
    this.model.options.set({
      output_flag: false,
      presolve: "off",
      solver: "simplex",
      // The matrix is nearly all ones.
      simplex_scale_strategy: 0,
      // Steepest edge: with Devex weights the degenerate LPs of sparse networks can stall for minutes.
      simplex_dual_edge_weight_strategy: 2,
      simplex_iteration_limit: this.tuning.pivotsPerRun,
    });
  }

  addRows(rows: (Entries & { lower: number; upper: number })[]): void {
    if (rows.length === 0) return;
    this.model.addRows({
      lower: Float64Array.from(rows, (row) => row.lower),
      upper: Float64Array.from(rows, (row) => row.upper),
      matrix: { format: "csr", numRows: rows.length, numCols: this.columnCount, ...pack(rows) },
    });
    this.rowCount += rows.length;
  }

  /** Adds columns that range from 0 to 1. */
  addColumns(columns: (Entries & { cost: number })[]): void {
    if (columns.length === 0) return;
    this.model.addCols({
      cost: Float64Array.from(columns, (column) => column.cost),
      lower: new Float64Array(columns.length),
      upper: new Float64Array(columns.length).fill(1),
      matrix: { format: "csc", numRows: this.rowCount, numCols: columns.length, ...pack(columns) },
    });
    this.columnCount += columns.length;
  }

  deleteRows(indices: number[]): void {
    if (indices.length > 0) this.model.deleteRows({ kind: "set", indices });
    this.rowCount -= indices.length;
  }

  deleteColumns(indices: number[]): void {
    if (indices.length > 0) this.model.deleteCols({ kind: "set", indices });
    this.columnCount -= indices.length;
  }

  boundRow(row: number, lower: number, upper: number): void {
    this.model.changeRowBounds(row, lower, upper);
  }

  boundColumn(column: number, upper: number, lower = 0): void {
    this.model.changeColBounds(column, lower, upper);
  }

  /**
   * Pivots for a while, and gives nothing if that was not enough; the next call goes on from there. The LP must be
   * feasible. One that fails or stalls starts again cold, with twice the patience.
   */
  solve(): Optimum | undefined {
    const { optimal, iterationLimit } = this.highs.constants.modelStatus;
    const { modelStatus } = this.model.run();
    this.countRun();
    if (modelStatus !== optimal) {
      if (modelStatus === iterationLimit && ++this.runs < this.tuning.stalledRuns * 2 ** this.restarts)
        return undefined;
      if (modelStatus !== iterationLimit && ++this.failures > this.tuning.failures)
        throw new SolverFault(`HiGHS ended an LP with status ${modelStatus}.`);
      this.model.clearSolver();
      this.restarts++;
      this.runs = 0;
      // Each run perturbs the costs anew, so runs that are too short might never end.
      this.model.options.set({
        simplex_iteration_limit: Math.min(2e9, this.tuning.pivotsPerRun * 4 ** this.restarts),
      });
      return undefined;
    }
    this.runs = this.failures = 0;
    const { colValue, colDual, rowValue, rowDual } = this.model.getSolution();
    const objective = this.model.getObjectiveValue();
    return { objective, values: colValue, reducedCosts: colDual, activities: rowValue, duals: rowDual };
  }

  private countRun(): void {
    const pivots = Math.max(0, Number(this.model.info.get("simplex_iteration_count")));
    const [lines, entries] = [this.rowCount + this.columnCount, this.model.getDimensions().numNonzeros];
    countLpLines(lines + 200);
    countRunEntries(entries);
    countPivotLines(pivots * this.rowCount);
    countPivotEntries(pivots * entries);
  }

  dispose(): void {
    this.model.dispose();
  }
}

function pack(vectors: Entries[]): Pick<SparseMatrix, "starts" | "indices" | "values"> {
  const starts = new Int32Array(vectors.length + 1);
  vectors.forEach((vector, index) => (starts[index + 1] = starts[index]! + vector.indices.length));
  const indices = new Int32Array(starts[vectors.length]!);
  const values = new Float64Array(indices.length);
  vectors.forEach((vector, index) => {
    indices.set(vector.indices, starts[index]);
    values.set(vector.values, starts[index]);
  });
  return { starts, indices, values };
}
