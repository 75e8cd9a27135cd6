import type { CutModel, LpSolution } from "@/lib/engine/branching/branch-and-cut";
import { NEARLY_TIGHT, surplusOf, type RowLp } from "@/lib/engine/lp/row-lp";
import { SolverFault } from "@/lib/model/errors";
import type { BoundedRow } from "./bounded-cuts";
import type { EdgeDomain } from "./brancher";
import { record, type ProtectedNode } from "./node";

export interface EdgeSolution extends LpSolution {
  /** Of the edges, and of all columns. */
  use: Float64Array;
  values: Float64Array;
  reduced: Float64Array;
}

/** One variable for each edge and rows of bounded cuts, as parts for the branch-and-cut driver. */
export function cutModel(node: ProtectedNode, simplex: RowLp): CutModel<EdgeDomain, EdgeSolution> {
  const { goal, traffic, designer, separation, brancher, tuning } = node;
  const { bound } = goal;
  const { cost } = traffic.mesh;
  // For the debug-solution check.
  const known = node.context.debugDesigns
    ?.filter(({ delay }) => delay <= bound)
    .map(({ links, cost }) => ({ edges: traffic.mesh.select(links), cost }));
  let [nodes, lps, added] = [0, 0, 0];
  let rootRows: BoundedRow[] = [];
  const add = (step: string, rows: BoundedRow[]): number => {
    const lost = known?.find(({ edges }) =>
      rows.some((row) => surplusOf(row, separation.orientation?.columnsOf(edges) ?? edges) < 0),
    );
    if (lost) throw excluded(step, lost.edges);
    simplex.add(rows);
    if (nodes === 1) rootRows.push(...rows);
    added += rows.length;
    return rows.length;
  };
  const excluded = (step: string, edges: Uint8Array): SolverFault =>
    new SolverFault(
      `The known design with the links ${traffic.mesh.linksOf(edges).join(", ")} was excluded by ${step}.`,
    );
  const holds = ({ lower, upper }: EdgeDomain, edges: Uint8Array): boolean =>
    edges.every((chosen, edge) => lower[edge]! <= chosen && chosen <= upper[edge]!);

  /** Takes a set of edges as it is, if that keeps the bound. */
  function offer(edges: Uint8Array): void {
    const design = designer.prune(edges, bound);
    if (design) record(node, design);
  }

  /** Builds a design near the edges' values in the LP. */
  function follow(use: Float64Array): void {
    const start = Uint8Array.from(use, (value) => Number(value > 0.7));
    const weight = cost.map((own, edge) => own * (1.02 - use[edge]!));
    record(node, designer.repair(start, bound, weight));
  }

  function fixed(
    domain: EdgeDomain,
    { bound: least, reduced }: EdgeSolution,
    cutoff: number,
  ): EdgeDomain | undefined {
    if (least > cutoff) return undefined;
    const isFree = (edge: number): boolean => domain.lower[edge] !== domain.upper[edge];
    return {
      lower: domain.lower.map((value, edge) => (isFree(edge) && least - reduced[edge]! > cutoff ? 1 : value)),
      upper: domain.upper.map((value, edge) => (isFree(edge) && least + reduced[edge]! > cutoff ? 0 : value)),
    };
  }

  return {
    cutoff: () => goal.cutoff(),
    raise: (lower) => goal.raise(lower),
    enter({ lower, upper }) {
      nodes++;
      simplex.setBounds(lower, upper);
      simplex.dropSlackRows();
      if (nodes === 1) goal.cutsReused += add("the rows of other bounds", separation.inherited(bound));
      return traffic.violations(upper, bound).next().done === true;
    },
    solve() {
      added = 0;
      const isOptimal = simplex.solve(goal.cutoff() + 1, 500 + 4 * cost.length) === "optimal";
      if (!isOptimal && simplex.certify().bound <= goal.cutoff())
        simplex.solve(Infinity, 500 + 4 * cost.length);
      const values = simplex.values.map((value) => Math.max(0, Math.min(1, value || 0)));
      const use = values.subarray(0, cost.length);
      const solution = { ...simplex.certify(), objective: simplex.objective(), use, values };
      if (nodes > 1) return solution;
      simplex.dropSlackRows();
      rootRows = rootRows.filter((row) => surplusOf(row, values) < NEARLY_TIGHT);
      separation.binding.set(bound, rootRows);
      return solution;
    },
    tailingOff: () => tuning.tailingOff[nodes === 1 ? "root" : "below"],
    pricers: [],
    separators: [
      (_, { use }) => add("the rows at optional nodes", separation.atOptionalNodes(use)),
      (_, { values }) => add("the pool of rows", separation.fromPool(values, bound)),
      (_, { values }) => add("the directed cuts", separation.oriented(values)),
      (_, { use, reduced }) =>
        added > (nodes > 1 ? 2 : tuning.pool.recalled / 2)
          ? 0
          : add("the separation of bounded cuts", separation.fresh(use, reduced, bound, nodes === 1)),
    ],
    heuristics: [
      (_, { use }) => {
        if (use.every((value) => value < 1e-6 || value > 1 - 1e-6)) offer(Uint8Array.from(use, Math.round));
        else if (lps++ % (nodes === 1 ? 4 : tuning.lpsPerDesign) === 0) follow(use);
      },
    ],
    fix(domain, solution) {
      const lost = known?.find(
        ({ edges, cost: own }) =>
          holds(domain, edges) && !holds(fixed(domain, solution, own) ?? NOTHING, edges),
      );
      if (lost) throw excluded("fixing by reduced cost", lost.edges);
      const narrowed = fixed(domain, solution, goal.cutoff());
      if (narrowed) simplex.setBounds(narrowed.lower, narrowed.upper);
      return narrowed;
    },
    branchingRules: [
      (domain, { use, objective }) => brancher.split(simplex, domain, use, objective, goal.cutoff() + 1),
      ({ upper }) => {
        offer(upper);
        return [];
      },
    ],
  };
}

const NOTHING: EdgeDomain = { lower: new Uint8Array(), upper: new Uint8Array() };
