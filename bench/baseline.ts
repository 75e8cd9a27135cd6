import type { Highs, ModelData } from "highs";
import { SolverFault } from "@/lib/model/errors";
import { Staircase } from "@/lib/front/dominance";
import type { Design } from "@/lib/model/design";
import type { RuledInstance as Instance } from "@/lib/questions/trees/rules";

// The textbook MILP, which treefront's speed is measured against. For a delay bound B:
//
//   minimise    sum of cost(a) x(a)                       x(a) binary, one per arc
//   subject to  sum of x(a) into v <= 1                   for each site v
//               f(k) is a unit flow from the root to k    for each terminal k
//               f(k, a) <= x(a)
//               sum of delay(a) f(k, a) <= B
//
// With loads, an arc carries load(a) = sum of demand(k) f(k, a), and z(a, t) counts its cables of type t:
//
//   minimise    also price(a) load(a) + length(a) price(t) z(a, t)
//   subject to  load(a) <= capacity(a) x(a)
//               load(a) <= sum of capacity(t) z(a, t)
//               f(k, a) <= sum of z(a, t)                 for each k with a demand
//               sum of z(a, t) <= x(a)                    unless a link may have several cables
//               sum of x(a) out of v <= fan-out(v)
//
// For the average delay, B bounds the sum of demand(k) delay(a) f(k, a) instead. Each bound gets a fresh HiGHS MIP with a zero gap. Nothing is reduced or reused.

interface Arc {
  link: number;
  tail: number;
  head: number;
}

export interface BaselineFront {
  /** Rising in delay. */
  trees: Design[];
  /** False if the time ran out first. */
  finished: boolean;
}

/**
 * Solves without a bound, then just below each tree's delay, until no tree is left.
 * @param options For HiGHS. The benchmark leaves its defaults.
 */
export function baselineFront(
  highs: Highs,
  instance: Instance,
  limitSeconds = Infinity,
  options: Record<string, string | boolean> = {},
): BaselineFront {
  const deadline = performance.now() + limitSeconds * 1000;
  const { optimal, infeasible, timeLimit } = highs.constants.modelStatus;
  const arcs = arcsOf(instance);
  const front = new Staircase<Design>();
  if (instance.terminals.length === 0) return { trees: [{ delay: 0, cost: 0, links: [] }], finished: true };

  for (let bound = Infinity; bound >= 0 && arcs.length > 0;) {
    const secondsLeft = (deadline - performance.now()) / 1000;
    if (secondsLeft <= 0) return { trees: front.steps, finished: false };
    const model = highs.createModel(flowModel(instance, arcs, bound));
    try {
      model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0, ...options });
      if (secondsLeft < Infinity) model.options.set({ time_limit: secondsLeft });
      const { modelStatus } = model.run();
      if (modelStatus === infeasible) break;
      if (modelStatus === timeLimit) return { trees: front.steps, finished: false };
      if (modelStatus !== optimal) throw new SolverFault(`HiGHS ended a MIP with status ${modelStatus}.`);
      const { colValue } = model.getSolution();
      const tree = treeOf(instance, arcs, colValue);
      if (tree.delay > bound) throw new SolverFault("The delays are too large for the MIP's tolerances.");
      front.add(tree);
      bound = tree.delay - 1;
    } finally {
      model.dispose();
    }
  }
  return { trees: front.steps, finished: true };
}

function arcsOf({ from, to, oneWay, root }: Instance): Arc[] {
  return [...from]
    .flatMap((tail, link) => {
      const head = to[link]!;
      return [{ link, tail, head }, ...(oneWay[link] ? [] : [{ link, tail: head, head: tail }])];
    })
    .filter(({ tail, head }) => head !== root && head !== tail);
}

/** The columns are x, then each terminal's f, then each type's z, all in the order of `arcs`. */
function columnsOf(
  { terminals }: Instance,
  arcs: Arc[],
): Record<"flow" | "cable", (block: number, arc: number) => number> {
  return {
    flow: (terminal, arc) => (1 + terminal) * arcs.length + arc,
    cable: (type, arc) => (1 + terminals.length + type) * arcs.length + arc,
  };
}

type Term = readonly [column: number, value: number];
type AddRow = (lower: number, upper: number, terms: Term[]) => void;

function flowModel(instance: Instance, arcs: Arc[], bound: number): ModelData {
  const { siteCount, root, terminals, loads, dues = [] } = instance;
  const columns = columnsOf(instance, arcs);
  const [rowLower, rowUpper, starts]: [number[], number[], number[]] = [[], [], [0]];
  const [indices, values]: [number[], number[]] = [[], []];
  function addRow(lower: number, upper: number, terms: Term[]): void {
    if (lower === -Infinity && upper === Infinity) return;
    for (const [column, value] of terms) {
      if (value === 0) continue;
      indices.push(column);
      values.push(value);
    }
    starts.push(indices.length);
    rowLower.push(lower);
    rowUpper.push(upper);
  }
  const arcsAt = (end: "tail" | "head"): number[][] =>
    Array.from({ length: siteCount }, (_, site) =>
      [...arcs.keys()].filter((arc) => arcs[arc]![end] === site),
    );
  const [entering, leaving] = [arcsAt("head"), arcsAt("tail")];

  for (const into of entering)
    addRow(
      0,
      1,
      into.map((arc) => [arc, 1]),
    );
  terminals.forEach((terminal, index) => {
    const flow = (arc: number): number => columns.flow(index, arc);
    for (let site = 0; site < siteCount; site++) {
      const demand = site === terminal ? 1 : site === root ? -1 : 0;
      addRow(demand, demand, [
        ...entering[site]!.map((arc) => [flow(arc), 1] as const),
        ...leaving[site]!.map((arc) => [flow(arc), -1] as const),
      ]);
    }
    for (const arc of arcs.keys())
      addRow(-Infinity, 0, [
        [flow(arc), 1],
        [arc, -1],
      ]);
    addRow(
      -Infinity,
      Math.min(
        loads?.isAverage ? Infinity : bound,
        dues.find(({ site }) => site === terminal)?.delay ?? Infinity,
      ),
      arcs.map(({ link }, arc) => [flow(arc), instance.delay[link]!]),
    );
  });

  if (loads) addLoadRows(instance, arcs, bound, addRow);

  const firstCable = columns.cable(0, 0);
  const [numCols, numRows] = [columns.cable(loads?.cables?.types.length ?? 0, 0), rowLower.length];
  const colCost = new Float64Array(numCols);
  arcs.forEach(({ link }, arc) => {
    colCost[arc] = instance.cost[link]!;
    if (!loads) return;
    terminals.forEach(
      (site, index) => (colCost[columns.flow(index, arc)] = loads.price[link]! * loads.demand[site]!),
    );
    loads.cables?.types.forEach(
      ({ price }, type) => (colCost[columns.cable(type, arc)] = loads.cables!.length[link]! * price),
    );
  });
  return {
    numCols,
    numRows,
    colCost,
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(1).fill(loads?.cables?.several ? Infinity : 1, firstCable),
    integrality: new Int32Array(numCols).fill(1, 0, arcs.length).fill(1, firstCable),
    rowLower,
    rowUpper,
    matrix: { format: "csr", numRows, numCols, starts, indices, values },
  };
}

function addLoadRows(instance: Instance, arcs: Arc[], bound: number, addRow: AddRow): void {
  const { demand, capacity, fanOut, cables, isAverage } = instance.loads!;
  const { flow, cable } = columnsOf(instance, arcs);
  const loadOf = (arc: number): Term[] =>
    instance.terminals.flatMap((site, index) =>
      demand[site] ? [[flow(index, arc), demand[site]] as const] : [],
    );
  const atMost = (most: number, terms: Term[]): void => addRow(-Infinity, most, terms);

  arcs.forEach(({ link }, arc) => {
    if (capacity[link]! < Infinity) atMost(0, [...loadOf(arc), [arc, -capacity[link]!]]);
    if (!cables) return;
    const laid = (sign: number): Term[] => cables.types.map((_, type) => [cable(type, arc), sign]);
    atMost(0, [...loadOf(arc), ...cables.types.map((own, type): Term => [cable(type, arc), -own.capacity])]);
    for (const [column] of loadOf(arc)) atMost(0, [[column, 1], ...laid(-1)]);
    if (!cables.several) atMost(0, [...laid(1), [arc, -1]]);
  });
  fanOut.forEach((most, site) => {
    if (most < Infinity)
      atMost(
        most,
        arcs.flatMap(({ tail }, arc) => (tail === site ? [[arc, 1] as const] : [])),
      );
  });
  if (isAverage)
    atMost(
      bound,
      arcs.flatMap(({ link }, arc) =>
        loadOf(arc).map(([column, own]): Term => [column, own * instance.delay[link]!]),
      ),
    );
}

/** Follows the chosen arcs back from each terminal, which leaves out free arcs that serve none. */
function treeOf(instance: Instance, arcs: Arc[], values: ArrayLike<number>): Design {
  const { terminals, loads } = instance;
  const { cable } = columnsOf(instance, arcs);
  const entering = new Map(
    arcs.flatMap(({ head }, arc) => (values[arc]! > 0.5 ? [[head, arc] as const] : [])),
  );
  const carried = new Map<number, number>();
  let [worst, weighted, cost] = [0, 0, 0];
  for (const terminal of terminals) {
    const demand = loads?.demand[terminal] ?? 0;
    let delay = 0;
    for (let arc = entering.get(terminal); arc !== undefined; arc = entering.get(arcs[arc]!.tail)) {
      carried.set(arc, (carried.get(arc) ?? 0) + demand);
      delay += instance.delay[arcs[arc]!.link]!;
    }
    worst = Math.max(worst, delay);
    weighted += demand * delay;
  }
  for (const [arc, load] of carried) {
    const { link } = arcs[arc]!;
    cost += instance.cost[link]! + load * (loads?.price[link] ?? 0);
    for (const [type, { price }] of loads?.cables?.types.entries() ?? [])
      cost += Math.round(values[cable(type, arc)]!) * loads!.cables!.length[link]! * price;
  }
  return {
    delay: loads?.isAverage ? weighted : worst,
    cost,
    links: Array.from(carried.keys(), (arc) => arcs[arc]!.link),
  };
}
