// Streets from OpenStreetMap as a table, as OSMnx writes them: a row per direction, with lengths in metres.
import { cellOf, headerKey, linkColumns } from "@/lib/model/columns";
import { ColumnChoice } from "@/lib/model/figures/column-choice";
import type { Link, Network } from "@/lib/model/network";
import { countOf, quote } from "@/lib/model/wording";
import { routeKey } from "./directions";

/** A header, and a cell under it that only OpenStreetMap would give. */
const SIGNS: [RegExp, RegExp][] = [
  [/^osm ?(way )?id$/, /\d/],
  [/^(highway|fclass)$/, /\b(residential|tertiary|unclassified|living_street|footway|service)\b/],
];

/** The column that shows the links to be streets, if one does. */
export function streetColumn(headers: string[], cellsOf: (column: number) => string[]): string | undefined {
  return headers.find((header, column) =>
    SIGNS.some(
      ([key, cell]) => key.test(headerKey(header)) && cellsOf(column).some((text) => cell.test(text)),
    ),
  );
}

export function streetColumnOf(network: Network): string | undefined {
  const columns = linkColumns(network);
  return streetColumn(columns, (at) => network.links.map((link) => cellOf(link, columns[at]!)));
}

/** Makes each street one two-way link. Kept apart, its two rows would pass for two routes. */
export function openStreets(network: Network, sign: string): void {
  const choice = new ColumnChoice(network);
  const figures = (["cost", "delay", "length"] as const).flatMap((quantity) => choice.candidates(quantity));
  const keyOf = (link: Link, from: string, to: string): string =>
    routeKey(from, to) + figures.map((column) => `\0${Number(cellOf(link, column)).toPrecision(9)}`).join("");
  const unmatched = new Map<string, number>();
  const rows = network.links.length;
  network.links = network.links.filter((link) => {
    delete link.oneWay;
    const [own, back] = [keyOf(link, link.from, link.to), keyOf(link, link.to, link.from)];
    const isWayBack = Boolean(unmatched.get(back));
    if (isWayBack) unmatched.set(back, unmatched.get(back)! - 1);
    else unmatched.set(own, (unmatched.get(own) ?? 0) + 1);
    return !isWayBack;
  });
  const merged = rows - network.links.length;
  network.notes.push(
    `The column ${quote(sign)} shows these links to be streets. A cable may run against the traffic, so each serves both ways` +
      (merged > 0 ? `, and the second direction of ${countOf(merged, "street")} is left out.` : "."),
  );
}
