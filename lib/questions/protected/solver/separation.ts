import { CutPool } from "@/lib/engine/lp/cut-pool";
import { surplusOf } from "@/lib/engine/lp/row-lp";
import { tally } from "@/lib/engine/work";
import { UNBOUNDED } from "@/lib/front/events";
import { BoundedCuts, LEAST_VIOLATION, UNUSED, type BoundedRow } from "./bounded-cuts";
import { Orientation } from "./orientation";
import { PROTECTION_PARAMETERS as PARAMETERS } from "./parameters";
import { NORMAL } from "./router";
import type { Traffic, Violation } from "./traffic";

const countPooledRows = tally(36, "separation");
const countRankedEdges = tally(320, "separation");

/** Finds rows that an LP's solution breaks. It misses none at a whole solution; at others it is a heuristic. */
export class Separation {
  /** The rows found so far. Those for a bound hold for every smaller one. */
  private readonly pool = new CutPool<BoundedRow>(PARAMETERS.pool);
  /** The rows that were tight at the root, for each bound. */
  readonly binding = new Map<number, BoundedRow[]>();
  /** Only where some terminals need no protection. */
  readonly orientation: Orientation | undefined;
  private readonly cuts: BoundedCuts;

  constructor(private readonly traffic: Traffic) {
    this.cuts = new BoundedCuts(traffic);
    if (traffic.surviving.length < traffic.terminals.length) this.orientation = new Orientation(traffic);
  }

  forget(): void {
    this.pool.clear();
    this.binding.clear();
  }

  /** The rows with which an LP should start: those that were tight at the nearest bounds on both sides. */
  inherited(bound: number): BoundedRow[] {
    const bounds = [...this.binding.keys()].sort((a, b) => a - b);
    const nearest = [bounds.findLast((other) => other < bound), bounds.find((other) => other >= bound)];
    const rows = nearest.flatMap((other) => this.binding.get(other!) ?? []);
    return [...new Set(rows)].filter(({ upTo }) => upTo >= bound);
  }

  fromPool(use: Float64Array, bound: number): BoundedRow[] {
    countPooledRows(this.pool.size);
    return this.pool.mostBroken((row) => {
      const surplus = row.upTo >= bound ? surplusOf(row, use) : 0;
      return surplus < -LEAST_VIOLATION ? -surplus / Math.sqrt(row.plus.length) : 0;
    });
  }

  /** @param values Of all columns. */
  oriented(values: Float64Array): BoundedRow[] {
    const { orientation } = this;
    if (!orientation) return [];
    const rows = orientation.separate(values);
    this.pool.add(rows);
    return [...orientation.firstRows.filter((row) => surplusOf(row, values) < -UNUSED), ...rows];
  }

  /** A design with nothing to spare never ends at an optional node. */
  atOptionalNodes(use: Float64Array): BoundedRow[] {
    const { mesh } = this.traffic;
    const rows: BoundedRow[] = [];
    use.forEach((value, edge) => {
      if (value < LEAST_VIOLATION) return;
      for (const node of [mesh.from[edge]!, mesh.to[edge]!]) {
        if (mesh.fixed[node]) continue;
        const row = {
          plus: mesh.edgesAt(node).filter((other) => other !== edge),
          minus: Int32Array.of(edge),
          least: 0,
          upTo: Infinity,
        };
        if (surplusOf(row, use) < -LEAST_VIOLATION) rows.push(row);
      }
    });
    return rows;
  }

  /**
   * @param reduced The LP's reduced costs. An unused edge with a high one does no harm in a cut.
   * @param thorough Whether to look for many rows at once, which pays at the root.
   */
  fresh(use: Float64Array, reduced: Float64Array, bound: number, thorough: boolean): BoundedRow[] {
    const { traffic, cuts } = this;
    const { mesh } = traffic;
    const rank = use.map((value, edge) => (value >= UNUSED ? -1 - value : Math.max(0, reduced[edge]!)));
    const order = Array.from(use.keys()).sort((a, b) => rank[a]! - rank[b]!);
    countRankedEdges(order.length);
    const found = new Map<string, BoundedRow>();
    const tryCut = (
      violation: Violation,
      last: number[],
      values = use,
      edges = order,
    ): BoundedRow | undefined => {
      const row = cuts.rowFor(violation, bound, edges, last, values);
      if (row) found.set(row.plus.join(), row);
      return row;
    };
    /** Each further cut must avoid the edges of those before. */
    const tryFlow = (violation: Violation, demand: number): void => {
      const failed = isLink(violation) ? [violation.scenario] : [];
      let [values, edges] = [use, order];
      for (let left = thorough ? PARAMETERS.root.nestedCuts : 1; left > 0; left--) {
        const full = cuts.bottlenecks(
          violation.terminal,
          violation.scenario,
          violation.limit,
          values,
          demand,
        );
        const row =
          full &&
          (tryCut(violation, [...full.reverse(), ...failed], values, edges) ??
            tryCut(violation, failed, values, edges));
        if (!row || left === 1) return;
        values = values.slice();
        for (const edge of row.plus) if (!failed.includes(edge)) values[edge] = 1;
        edges = [
          ...edges.filter((edge) => values[edge] === 1),
          ...edges.filter((edge) => values[edge] !== 1),
        ];
      }
    };
    const isLink = ({ scenario }: Violation): boolean => scenario !== NORMAL && scenario < mesh.edgeCount;
    for (const terminal of traffic.terminals) {
      const limit = traffic.limitOf(terminal, NORMAL, bound);
      const afterFailure = mesh.survivesLinks[terminal]
        ? Math.min(bound, mesh.failureLimit[terminal]!)
        : Infinity;
      if (afterFailure < Infinity) tryFlow({ scenario: NORMAL, terminal, limit: afterFailure }, 2);
      if (limit < afterFailure) tryFlow({ scenario: NORMAL, terminal, limit }, 1);
    }
    for (const terminal of mesh.joined) tryFlow({ scenario: NORMAL, terminal, limit: UNBOUNDED }, 1);
    if (thorough) for (const suspect of this.suspects(use, bound)) tryFlow(suspect, 1);
    for (const threshold of [UNUSED, 0.45, 0.9]) {
      if (found.size >= PARAMETERS.failuresPerRound / 3) break;
      let count = 0;
      for (const violation of traffic.violations(
        Uint8Array.from(use, (value) => Number(value >= threshold)),
        bound,
      )) {
        if (!tryCut(violation, isLink(violation) ? [violation.scenario] : []) && !isLink(violation))
          tryFlow(violation, 1);
        if (++count >= PARAMETERS.failuresPerRound) break;
      }
    }
    this.pool.add([...found.values()]);
    return [...found.values()];
  }

  /** For each terminal, the failures that bring it nearest to the bound over the edges in use. */
  private suspects(use: Float64Array, bound: number): Violation[] {
    const { traffic } = this;
    const support = Uint8Array.from(use, (value) => Number(value >= UNUSED));
    traffic.route(support, NORMAL);
    const baseline = traffic.baseline();
    const lateness = traffic.terminals.map(() => new Map<number, number>());
    for (const scenario of traffic.threatsTo(support)) {
      traffic.reroute(support, scenario, baseline);
      traffic.terminals.forEach((terminal, index) => {
        const arrival = traffic.arrival[terminal]!;
        const limit = traffic.limitOf(terminal, scenario, bound);
        if (arrival > Math.max(baseline.arrival[terminal]!, limit / 2) && traffic.counts(terminal, scenario))
          lateness[index]!.set(arrival, scenario);
      });
    }
    return traffic.terminals.flatMap((terminal, index) =>
      [...lateness[index]!]
        .sort(([a], [b]) => b - a)
        .slice(0, PARAMETERS.root.failures)
        .map(([, scenario]) => ({ scenario, terminal, limit: traffic.limitOf(terminal, scenario, bound) })),
    );
  }
}
