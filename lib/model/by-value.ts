import { cellOf, columnsOf } from "./columns";
import { InputError } from "./errors";
import type { Link, Site } from "./network";
import { foldName, looseName } from "./spelling";
import { listOf, quote } from "./wording";

/**
 * The positions of the sites or links that an item `COLUMN=VALUE` of a list stands for. Letter case does not count.
 * @param flag Opens the message of a refusal.
 */
export function withValue(all: (Site | Link)[], noun: "site" | "link", item: string, flag: string): number[] {
  const columns = columnsOf(all);
  // A header may hold the sign too.
  const readings = [...item.matchAll(/=/g)].flatMap(({ index }) => {
    const name = item.slice(0, index).trim();
    const column = columns.includes(name) ? name : columns.find((each) => foldName(each) === foldName(name));
    return column === undefined ? [] : { column, value: item.slice(index + 1).trim() };
  });
  if (readings.length === 0) {
    const offer = columns.length > 0 ? `Their columns are ${listOf(columns.map(quote))}` : "They have none";
    throw new InputError(
      `${flag}: ${quote(item)} is no ${noun}, and the ${noun}s have no column ${quote(item.split("=")[0]!.trim())}. ${offer}.`,
    );
  }
  const { column, value } = readings[0]!;
  const cells = all.map((each) => valueIn(each, column));
  const wanted = looseName(value);
  const found = cells.flatMap((cell, at) => (cell !== undefined && looseName(cell) === wanted ? at : []));
  if (found.length > 0) return found;
  const values = [...new Set(cells)].flatMap((cell) => (cell ? quote(cell) : []));
  throw new InputError(
    `${flag}: no ${noun} has ${quote(value)} in the column ${quote(column)}. ` +
      (values.length > 0 ? `Its values are ${listOf(values)}.` : "It is empty."),
  );
}

/** What the reader added is in no row of the file, though it may carry a line's text. A drop has the value `drop`. */
export function valueIn(item: Site | Link, column: string): string | undefined {
  if ("drop" in item) return "drop";
  return "closesGap" in item || "junction" in item ? undefined : cellOf(item, column);
}
