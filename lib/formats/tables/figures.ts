import { headerKey } from "@/lib/model/columns";
import { TIME_WORDS } from "@/lib/model/figures/column-units";
import { claimOf, namesFigure } from "@/lib/model/figures/header-meaning";
import { LENGTH_UNITS, lengthUnitOf } from "@/lib/model/figures/length-units";
import { listOf, quote } from "@/lib/model/wording";
import type { Row } from "./sheet";
import { cellAt, type Table } from "./table";
import { scaled, TIME_UNITS, unitInHeader } from "./units";
import { markOf, parseWritten, type Mark, type WrittenNumber } from "./written-number";

/** As much of a table as it takes to read its figures. */
export type FigureTable = Pick<
  Table,
  "name" | "headers" | "rows" | "options" | "delimiter" | "notes" | "refusal"
>;

/** What a column's cells show of how they were written. */
interface Survey {
  column: number;
  marks: Set<Mark>;
  units: Set<string>;
  hasText: boolean;
  isMoney: boolean;
}

const FIGURE_HEADER = /\b(cost|price|delay|latency|length|distance|dist|km|revenue)\b/;
const DAY_OR_CODE_HEADER =
  /\b(id|code|zip|phone|version|name|label|date)\b|\b(duct|conduit|trench|srlg|risk|group)s?$/;

/**
 * Rewrites the figures in these columns as plain decimal text. `1.234` may be either of two numbers, so the
 * decimal mark comes from the user, else the column, else the table; failing all three it is refused. Returns
 * the headers of the lengths whose cells named their units.
 */
export function plainFigures(table: FigureTable, columns: number[]): string[] {
  const surveys = columns
    .map((column) => survey(table, column))
    .filter(({ column, hasText }) => {
      const key = headerKey(table.headers[column]!);
      return (
        FIGURE_HEADER.test(key) ||
        namesFigure(table.headers[column]!) ||
        !(hasText || DAY_OR_CODE_HEADER.test(key))
      );
    });
  const tableMarks = new Set(surveys.flatMap(({ marks }) => [...marks]));
  for (const found of surveys) {
    const marks = found.marks.size > 0 ? found.marks : tableMarks;
    const convert = unitConverter(table, found);
    let noted = false;
    for (const row of table.rows) {
      const text = cellAt(row, found.column);
      const number = numberAt(row, found.column, found.isMoney);
      if (!number) continue;
      const mark = table.options.decimalMark ?? markOf(number) ?? likelyMark(table, marks, text);
      const value = number.point === number.comma ? number.point : mark && number[mark];
      if (value === undefined) throw doubt(table, row, found.column, number);
      if (!noted && value !== number.comma && number.comma && number.point && value !== text) {
        table.notes.push(`In ${table.name}, figures such as ${quote(text)} were read as ${value}.`);
        noted = true;
      }
      row.cells[found.column] = convert(value, number.unit, row.line);
    }
  }
  return surveys
    .filter(({ units }) => [...units].some((unit) => LENGTH_UNITS.has(unit)))
    .map(({ column }) => table.headers[column]!);
}

function numberAt(row: Row, column: number, isMoney: boolean): WrittenNumber | undefined {
  const text = cellAt(row, column);
  const number = row.numeric?.[column] ? { point: text, comma: text, unit: "" } : parseWritten(text);
  const beside = row.units?.[column];
  // A format that shows a price as `5 m` means millions, and the number is the same either way.
  if (!number || number.unit || !beside || (isMoney && LENGTH_UNITS.has(beside))) return number;
  return { ...number, unit: beside };
}

function survey(table: FigureTable, column: number): Survey {
  const isMoney = claimOf(table.headers[column]!, "cost") !== undefined;
  const found: Survey = { column, marks: new Set(), units: new Set(), hasText: false, isMoney };
  for (const row of table.rows) {
    const number = numberAt(row, column, isMoney);
    if (!number) {
      // Plain figures too long for `parseWritten` are rare enough to count as text.
      found.hasText ||= cellAt(row, column) !== "";
      continue;
    }
    const mark = markOf(number);
    if (mark) found.marks.add(mark);
    if (number.unit) found.units.add(number.unit);
  }
  return found;
}

function likelyMark(table: FigureTable, marks: Set<Mark>, text: string): Mark | undefined {
  if (marks.size > 0) return marks.size === 1 ? [...marks][0] : undefined;
  // Those who separate cells by commas write decimal points, as do those who put $ or £ first.
  if (table.delimiter === "," && !/[,€]/.test(text)) return "point";
  return table.delimiter !== ";" && /^[$£]/.test(text) ? "point" : undefined;
}

function doubt(table: FigureTable, row: Row, column: number, number: WrittenNumber): Error {
  const subject = `${quote(cellAt(row, column))} in the column ${quote(table.headers[column]!)}`;
  const { decimalMark } = table.options;
  return table.refusal(
    decimalMark
      ? `${subject} is not a number with a decimal ${decimalMark}.`
      : `${subject} could be ${number.point} or ${number.comma}. Say which with --decimal-mark point or --decimal-mark comma.`,
    row.line,
  );
}

/** Brings figures whose cells name a unit to one unit: the header's, else km for lengths, else their own. */
function unitConverter(
  table: FigureTable,
  { column, units, isMoney }: Survey,
): (value: string, unit: string, line: number) => string {
  const header = table.headers[column]!;
  const all = [...units];
  const refuse = (): Error =>
    table.refusal(
      `the column ${quote(header)} has figures in ${listOf(all)}; write them all in the header's unit.`,
    );
  if (all.length === 0) return (value) => value;

  if (all.every((unit) => TIME_UNITS.has(unit))) {
    const named = new Set(all.map((unit) => TIME_WORDS.get(unit)!));
    const target = unitInHeader(header, TIME_UNITS) ?? (named.size === 1 ? all[0]! : "ms");
    table.notes.push(`The column ${quote(header)} is in ${target}.`);
    return (value, unit) => (unit ? scaled(value, TIME_UNITS.get(unit)!, TIME_UNITS.get(target)) : value);
  }
  if (all.some((unit) => LENGTH_UNITS.has(unit))) {
    // As a price, `5m` may be five million.
    if (isMoney || !all.every((unit) => LENGTH_UNITS.has(unit))) throw refuse();
    const stated = lengthUnitOf(header);
    const target = LENGTH_UNITS.get(stated ?? "km")!;
    const converts = all.some((unit) => LENGTH_UNITS.get(unit) !== target);
    const bare =
      stated ?? table.options.lengthUnit ?? (converts && claimOf(header, "length") ? undefined : "km");
    if (converts)
      table.notes.push(`The column ${quote(header)} was converted from ${listOf(all)} to ${stated ?? "km"}.`);
    return (value, unit, line) => {
      const factor = LENGTH_UNITS.get(unit || (bare ?? ""));
      if (factor) return factor === target ? value : scaled(value, factor, target);
      if (Number(value) === 0) return value;
      throw table.refusal(
        `${value} in the column ${quote(header)} has no unit, unlike the others. Add it, or give --length-unit.`,
        line,
      );
    };
  }
  const codes: Record<string, string> = { "€": "EUR", $: "USD", US$: "USD", "£": "GBP" };
  if (new Set(all.map((unit) => codes[unit] ?? unit)).size > 1) throw refuse();
  return (value) => value;
}
