import { cellOf } from "@/lib/model/columns";
import { parseDecimal } from "@/lib/model/decimal";
import { ColumnChoice } from "@/lib/model/figures/column-choice";
import { defaultMeasure as sweepDefault, hasLengths } from "@/lib/model/figures/measures";
import type { Network } from "@/lib/model/network";

export type Measured = "cost" | "delay";

const DERIVED = {
  cost: { length: "Length in km", hops: "1 per link" },
  delay: { length: "Length, as ms of fibre", hops: "Hops: 1 per link" },
};

/** What a network offers as the cost or the delay, each with the word that a request uses for it. */
export function measureOptions(
  network: Network,
  quantity: Measured,
  lengthAssumed = false,
): { value: string; label: string }[] {
  const columns = new ColumnChoice(network);
  const usual = columns.candidates(quantity);
  const measurable = lengthAssumed || hasLengths(network, columns);
  // The first test is the quicker one, which counts in a city's columns of text.
  const isFigure = (cell: string): unknown => cell && !Number.isNaN(Number(cell)) && parseDecimal(cell);
  const hasFigures = (column: string): boolean =>
    network.links.some((link) => isFigure(cellOf(link, column)));
  return [
    ...columns.all
      // A request reads these two names as the derived measures below.
      .filter((column) => column !== "length" && column !== "hops")
      .filter((column) => usual.includes(column) || hasFigures(column))
      .map((column) => ({ value: column, label: column })),
    ...(measurable ? [{ value: "length", label: DERIVED[quantity].length }] : []),
    ...(measurable && quantity === "delay" && !columns.named("reach")
      ? [{ value: "reach", label: "Reach: length in km" }]
      : []),
    { value: "hops", label: DERIVED[quantity].hops },
  ];
}

/** What a sweep uses unless told otherwise; undefined where the planner has to choose. */
export function defaultMeasure(network: Network, quantity: Measured): string | undefined {
  const name = sweepDefault(network, quantity);
  return quantity === "cost" && name === "hops" ? undefined : name;
}
