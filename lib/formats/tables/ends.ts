// Which two columns of a table are a link's ends, and how their cells name sites.
import { headerKey } from "@/lib/model/columns";
import { countOf, listOf, quote } from "@/lib/model/wording";
import { endCandidates, type Header } from "./headers";
import { isUnknown } from "./placeholders";
import type { Row } from "./sheet";
import { cellAt, type Table } from "./table";

export type Ends = [from: number, to: number];

const PORT =
  /^(?:[a-z-]{0,24} ?\d+(?:\/\d+)+(?:[:.]\d+)?|(?:eth(?:ernet)?|en[ops]|swp|port|ge|xe|gi|te|fa)[- ]?\d+)$/i;
const PLAIN_ENDS = ["from to", "source target"];
const OVERRULE = "--link-columns from=HEADER,to=HEADER";
/** A spreadsheet shows a long number so, and saves it without its last digits. */
const SHORTENED = /^\d[.,]\d+E\+\d\d$/;

/** Of the pairs of headers that could be the ends, the first whose cells are no ports and mostly differ. */
export function chooseEnds(table: Table, header: Header): Ends {
  const { from, to } = table.options.linkColumns ?? {};
  const candidates = endCandidates(header.row, table.options);
  const columnsOf = ([start, end]: string[]): Ends => [
    table.mapped(from) ?? table.column([start!])!,
    table.mapped(to) ?? table.column([end!])!,
  ];
  if (from && to) return columnsOf(candidates[0]!);
  const most = (holds: (row: Row) => boolean): boolean =>
    table.rows.filter(holds).length * 2 > table.rows.length;
  const holdsSites = ([start, end]: Ends): boolean =>
    !most((row) => cellAt(row, start) === cellAt(row, end)) &&
    !most((row) => PORT.test(cellAt(row, start)) && PORT.test(cellAt(row, end)));
  const chosen = candidates.find((pair) => holdsSites(columnsOf(pair))) ?? candidates[0]!;
  const ends = columnsOf(chosen);
  const names = ends.map((column) => table.headers[column]!);
  if (chosen !== candidates[0] || !PLAIN_ENDS.includes(headerKey(names.join(" ")))) {
    table.notes.push(
      `The ends of the links in ${table.name} are the columns ${names.map(quote).join(" and ")}. Choose others with ${OVERRULE}.`,
    );
  }
  return ends;
}

/** A whole number as programs write it in a column of fractions, such as `2.0` or `1e+05`, made plain. */
export function plainId(text: string): string {
  const isWhole = /^\d+[.,]0{1,2}$|^\d+\.0{4,}$|^\d(\.\d+)?e\+\d\d$/.test(text);
  const value = isWhole ? Number(text.replace(",", ".")) : NaN;
  return Number.isSafeInteger(value) ? String(value) : text;
}

/** Writes numbered sites in one way, and leaves out the rows that have only a placeholder for an end. */
export function tidyEnds(table: Table, ends: Ends): void {
  const names = new Set(table.rows.flatMap((row) => ends.map((column) => cellAt(row, column))));
  // Among 1.1 and 1.2, the site 1.0 is not the site 1. Among EU and APAC, NA is a place.
  const hasFractions = [...names].some((name) => /^\d+[.,]\d+$/.test(plainId(name)));
  const hasCodes = [...names].some((name) => /^[A-Z]{2,5}$/.test(name) && !isUnknown(name));
  const isPlaceholder = (name: string): boolean =>
    name !== "" && isUnknown(name) && !(name === "NA" && hasCodes);

  const placeholders = new Set([...names].filter(isPlaceholder));
  const lacksEnd = (row: Row): boolean => ends.some((column) => placeholders.has(cellAt(row, column)));
  const lines = table.rows.filter(lacksEnd).map(({ line }) => String(line));
  if (lines.length > 0) {
    const finding = `an end is missing, and only ${listOf([...placeholders].map(quote))} stands for it`;
    if (lines.length === table.rows.length) throw table.refusal(`in every row ${finding}.`);
    table.rows = table.rows.filter((row) => !lacksEnd(row));
    table.notes.push(
      `Left out of ${table.name}, as ${finding}: ${countOf(lines.length, "row")}, on line ${listOf(lines)}.`,
    );
  }

  for (const row of table.rows) {
    for (const column of ends) {
      const name = cellAt(row, column);
      if (SHORTENED.test(name)) {
        const cause = `a spreadsheet has cut the site ${quote(name)} short. Save the column as text.`;
        throw table.refusal(cause, row.line);
      }
      if (!hasFractions) row.cells[column] = plainId(name);
    }
  }
  const example = hasFractions ? undefined : [...names].find((name) => plainId(name) !== name);
  if (example)
    table.notes.push(`In ${table.name}, sites such as ${quote(example)} are read as ${plainId(example)}.`);
}
