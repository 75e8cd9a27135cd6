import type { LpSolution } from "../branching/branch-and-cut";
import { checkDual } from "../debug/certificates";
import type { Dual } from "../dual/dual";
import type { Domain } from "../graph/domain";
import { ROOT, TERMINAL } from "../graph/graph";
import { PARAMETERS } from "../parameters";
import type { SideRow } from "../task";
import { tally } from "../work";
import { crossingOf, deadlinesOf, holdsIn, type Crossing, type Cut } from "./cut";
import { CutPool } from "./cut-pool";
import { price, type Multipliers, type TimedArc } from "./pricing";
import { Simplex, type Entries, type LpTools, type Optimum } from "./simplex";

const countCoefficients = tally(3.4, "LP");
const countCutArcs = tally(6.7, "separation");

/** A timed arc with its value in the LP's optimum. */
export interface Flow extends TimedArc {
  value: number;
}

export interface Relaxation extends LpSolution {
  flows: Flow[];
  /** Each arc's value, over all its times. */
  use: Float64Array;
  dual: Dual;
  attractive: TimedArc[];
}

interface RowState {
  /** For how many rounds it has been slack. */
  idle: number;
  weight: number;
}
type CutRow = RowState & { cut: Cut; deadline: Float64Array; crossing: Crossing };
type Row = CutRow | (RowState & { row: SideRow });

interface Column extends TimedArc {
  open: boolean;
  idle: number;
}

/** Costs are scaled so that the incumbent costs this much. */
const INCUMBENT_COST = 1000;
const EPSILON = 1e-6;

/**
 * The LP over the timed arcs and cuts met so far:
 *
 *     minimise    Σ cost(a) x(a,t)
 *     subject to  x(into v) = 1 at terminals, ≤ 1 elsewhere         row 2(v-1)
 *                 x(out of v) - x(into v) ≥ 0 unless v is a terminal   row 2(v-1) + 1
 *                 x(crossing C) ≥ 1 for each cut C, and side rows                  the rows after those
 *
 * Column 0 is artificial: it meets every row alone and exactly, at twice the incumbent's cost.
 */
export class Master {
  private readonly simplex: Simplex;
  private readonly scale: number;
  private readonly firstCutRow: number;
  private rows: Row[] = [];
  private readonly pool: CutPool<CutRow>;
  private columns: Column[] = [];
  private readonly required: Uint8Array;
  private domain: Domain;
  private lastPurgeAt = -Infinity;

  /** @param whole Contains every domain that this LP will be asked about. */
  constructor(
    tools: LpTools,
    private readonly whole: Domain,
    incumbentCost: number,
  ) {
    const { nodeCount } = whole.graph;
    this.domain = whole;
    this.scale = INCUMBENT_COST / Math.max(1, incumbentCost);
    this.firstCutRow = 2 * (nodeCount - 1);
    this.required = new Uint8Array(nodeCount);
    this.pool = new CutPool(tools.parameters.lp.pool);
    this.simplex = new Simplex(tools);
    this.simplex.addColumns([{ cost: 2 * INCUMBENT_COST, indices: [], values: [] }]);
    const rows = [];
    for (let node = 1; node < nodeCount; node++) {
      rows.push({ lower: 0, upper: 1, indices: [0], values: [1] });
      rows.push({ lower: 0, upper: Infinity, indices: [], values: [] });
    }
    this.simplex.addRows(rows);
    this.focus(whole);
  }

  /** Turns to another domain, and keeps of the LP what holds there. */
  focus(domain: Domain): void {
    this.domain = domain;
    this.lastPurgeAt = -Infinity;
    for (let node = 1; node < domain.graph.nodeCount; node++) {
      const required = domain.terminal[node] === TERMINAL ? 1 : 0;
      if (required !== this.required[node]) this.simplex.boundRow(entryRow(node), required, 1);
      this.required[node] = required;
    }
    this.columns.forEach((column, index) => {
      const open = domain.first[column.arc]! <= column.time && column.time <= domain.last[column.arc]!;
      if (open !== column.open) this.simplex.boundColumn(index + 1, open ? 1 : 0);
      column.open = open;
    });
    this.dropRows((row) => "cut" in row && !holdsIn(row.cut, domain));
  }

  /** Adds rows that hold in every domain, and returns how many. */
  addSideRows(rows: SideRow[]): number {
    this.addRows(rows.map((row) => ({ row, idle: 0, weight: 0 })));
    return rows.length;
  }

  /** Adds the cuts that hold in the present domain, and returns how many. */
  addCuts(cuts: Cut[]): number {
    const rows = cuts
      .filter((cut) => holdsIn(cut, this.domain))
      .map((cut): Row => {
        const deadline = deadlinesOf(cut, this.whole.graph.nodeCount);
        return { cut, deadline, crossing: crossingOf(cut, deadline, this.whole), idle: 0, weight: 0 };
      });
    countCutArcs(rows.length * this.whole.graph.arcCount);
    this.addRows(rows);
    return rows.length;
  }

  /** Brings back the dropped cuts that some flows violate most, and returns how many. */
  recallCuts(flows: Flow[]): number {
    const recalled = this.pool.mostBroken((row) => {
      let crossed = 0;
      for (let index = 0; index < flows.length && crossed < 1; index++) {
        if (this.crosses(flows[index]!, row)) crossed += flows[index]!.value;
      }
      return crossed < 0.99 && holdsIn(row.cut, this.domain) ? 1 - crossed : 0;
    });
    countCoefficients(this.pool.size * flows.length);
    this.pool.remove(recalled);
    this.addRows(recalled);
    return recalled.length;
  }

  /** Adds the timed arcs that the LP lacks, and returns how many. */
  addColumns(timedArcs: TimedArc[]): number {
    const { tail, head, cost, terminal } = this.whole.graph;
    const times = new Map<number, number[]>();
    const isNew = ({ arc, time }: TimedArc): boolean => {
      const known = times.get(arc) ?? [];
      times.set(arc, known);
      return !known.includes(time) && known.push(time) > 0;
    };
    this.columns.forEach(isNew);
    const fresh = timedArcs.filter(isNew);
    countCoefficients(fresh.length * this.rows.length + 10 * this.columns.length);
    this.simplex.addColumns(
      fresh.map((timed) => {
        const { arc } = timed;
        const entries: Entries = { indices: [], values: [] };
        put(entries, entryRow(head[arc]!), 1);
        if (terminal[head[arc]!] !== TERMINAL) put(entries, entryRow(head[arc]!) + 1, -1);
        if (tail[arc] !== ROOT && terminal[tail[arc]!] !== TERMINAL)
          put(entries, entryRow(tail[arc]!) + 1, 1);
        this.rows.forEach((row, index) => {
          put(entries, this.firstCutRow + index, this.coefficient(timed, row));
        });
        return { cost: cost[arc]! * this.scale, ...entries };
      }),
    );
    for (const { arc, time } of fresh) this.columns.push({ arc, time, open: true, idle: 0 });
    return fresh.length;
  }

  solve(): Relaxation | undefined {
    const optimum = this.simplex.solve();
    if (!optimum) return undefined;
    // The artificial column makes up the same share of every cut. Left out, it would make them all look violated.
    const real = Math.max(EPSILON, 1 - optimum.values[0]!);
    const flows: Flow[] = [];
    this.columns.forEach(({ arc, time, open }, index) => {
      const value = optimum.values[index + 1]!;
      if (open && value > EPSILON) flows.push({ arc, time, value: value / real });
    });
    const priced = price(this.domain, this.multipliers(optimum), EPSILON / this.scale);
    this.purge(optimum);
    const use = new Float64Array(this.whole.graph.arcCount);
    for (const { arc, value } of flows) use[arc] = Math.min(1, use[arc]! + value);
    const { bound } = checkDual("the LP's dual", priced.dual);
    return { objective: optimum.objective / this.scale, bound, flows, use, ...priced };
  }

  /** The cuts that carry the last bound. */
  bindingCuts(): Cut[] {
    return this.rows.flatMap((row) => ("cut" in row && row.weight > 0 ? [row.cut] : []));
  }

  dispose(): void {
    this.simplex.dispose();
  }

  private multipliers({ duals }: Optimum): Multipliers {
    const { nodeCount, terminal } = this.whole.graph;
    const entry = new Float64Array(nodeCount);
    const balance = new Float64Array(nodeCount);
    for (let node = 1; node < nodeCount; node++) {
      entry[node] = duals[entryRow(node)]! / this.scale;
      if (terminal[node] !== TERMINAL) balance[node] = Math.max(0, duals[entryRow(node) + 1]!) / this.scale;
    }
    this.rows.forEach((row, index) => {
      const dual = duals[this.firstCutRow + index]!;
      row.weight = dual > 1e-9 ? dual / this.scale : 0;
    });
    const binding = this.rows.filter((row) => row.weight > 0);
    return {
      cuts: binding.filter((row) => "cut" in row),
      sides: binding.filter((row) => "row" in row),
      entry,
      balance,
    };
  }

  /** Drops what has long been idle, but only after the objective has moved, so that nothing can cycle. */
  private purge({ objective, activities, reducedCosts, values }: Optimum): void {
    this.rows.forEach((row, index) => {
      row.idle = activities[this.firstCutRow + index]! > floorOf(row) + EPSILON ? row.idle + 1 : 0;
    });
    this.columns.forEach((column, index) => {
      const reduced = reducedCosts[index + 1]!;
      const idle = values[index + 1]! < EPSILON && (column.open ? reduced : Math.abs(reduced)) > EPSILON;
      column.idle = idle ? column.idle + 1 : 0;
    });
    if (Math.abs(objective - this.lastPurgeAt) < EPSILON) return;
    this.lastPurgeAt = objective;
    this.dropRows((row) => row.idle >= PARAMETERS.lp.idleRounds.row);
    const stale = (column: Column): boolean =>
      column.idle >= (column.open ? PARAMETERS.lp.idleRounds.column : 1);
    this.simplex.deleteColumns(this.columns.flatMap((column, index) => (stale(column) ? [index + 1] : [])));
    this.columns = this.columns.filter((column) => !stale(column));
  }

  private addRows(rows: Row[]): void {
    this.simplex.addRows(
      rows.map((row) => {
        const entries: Entries = { indices: [], values: [] };
        put(entries, 0, floorOf(row));
        this.columns.forEach((column, index) => {
          put(entries, index + 1, this.coefficient(column, row));
        });
        row.idle = 0;
        return { lower: floorOf(row), upper: Infinity, ...entries };
      }),
    );
    countCoefficients(rows.length * this.columns.length);
    this.rows.push(...rows);
  }

  private dropRows(drop: (row: Row) => boolean): void {
    const dropped = this.rows.flatMap((row, index) => (drop(row) ? [index] : []));
    this.simplex.deleteRows(dropped.map((index) => this.firstCutRow + index));
    this.pool.add(dropped.map((index) => this.rows[index]!).filter((row) => "cut" in row));
    const gone = new Set(dropped);
    this.rows = this.rows.filter((_, index) => !gone.has(index));
  }

  /** A side row is negated, so that every row has a floor. */
  private coefficient(timed: TimedArc, row: Row): number {
    return "cut" in row ? Number(this.crosses(timed, row)) : -(row.row.weights.get(timed.arc) ?? 0);
  }

  private crosses({ arc, time }: TimedArc, { deadline }: CutRow): boolean {
    const { tail, head, delay } = this.whole.graph;
    return time > deadline[tail[arc]!]! && time + delay[arc]! <= deadline[head[arc]!]!;
  }
}

function floorOf(row: Row): number {
  return "cut" in row ? 1 : -row.row.limit;
}

function entryRow(node: number): number {
  return 2 * (node - 1);
}

function put(entries: Entries, index: number, value: number): void {
  if (value === 0) return;
  entries.indices.push(index);
  entries.values.push(value);
}
