import { cellOf, linkColumns, usualColumns } from "@/lib/network/columns";
import { parseDecimal } from "@/lib/network/decimal";
import { hasLengths } from "@/lib/network/measures";
import type { Network } from "@/lib/network/network";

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
  const columns = linkColumns(network);
  const usual = usualColumns(columns, quantity);
  const hasFigures = (column: string): boolean =>
    network.links.some((link) => parseDecimal(cellOf(link, column)));
  return [
    ...columns
      // A request reads these two names as the derived measures below.
      .filter((column) => column !== "length" && column !== "hops")
      .filter((column) => usual.includes(column) || hasFigures(column))
      .map((column) => ({ value: column, label: column })),
    ...(lengthAssumed || hasLengths(network) ? [{ value: "length", label: DERIVED[quantity].length }] : []),
    { value: "hops", label: DERIVED[quantity].hops },
  ];
}

/** What a sweep uses unless told otherwise; undefined where the planner has to choose. */
export function defaultMeasure(network: Network, quantity: Measured): string | undefined {
  const usual = usualColumns(linkColumns(network), quantity);
  if (usual.length > 0) return usual.length === 1 ? usual[0] : undefined;
  if (hasLengths(network)) return "length";
  return quantity === "delay" ? "hops" : undefined;
}
