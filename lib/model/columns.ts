import type { Link, Network, Site } from "./network";

export type Quantity = "cost" | "delay" | "length";

/** Headers that usually hold a quantity, as `headerKey` gives them. A length must be in km. */
const USUAL_HEADERS: Record<Quantity, RegExp> = {
  cost: /^(cost|price)( |$)/,
  delay: /^(delay|latency)( |$)/,
  length: /^((length|distance|dist)( km)?|km)$/,
};

/** A header's words in lower case: `Delay (ms)`, `delay_ms` and `delayMs` all give `delay ms`. */
export function headerKey(header: string): string {
  return header
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** The names of the links' attributes. */
export function linkColumns({ links }: Pick<Network, "links">): string[] {
  return columnsOf(links);
}

export function columnsOf(items: Pick<Site | Link, "attributes">[]): string[] {
  const columns = new Set<string>();
  for (const { attributes } of items) for (const column in attributes) columns.add(column);
  return [...columns];
}

/** The columns whose headers open with a quantity's name. One that bears its very name has no rivals. */
export function usualColumns(columns: string[], quantity: Quantity): string[] {
  const exact = columns.filter((column) => column.toLowerCase() === quantity);
  return exact.length > 0
    ? exact
    : columns.filter((column) => USUAL_HEADERS[quantity].test(headerKey(column)));
}

/** A site's or a link's text in a column; empty where it has none. */
export function cellOf({ attributes }: Site | Link, column: string): string {
  return Object.hasOwn(attributes, column) ? attributes[column]! : "";
}
