import { headerKey } from "@/lib/model/columns";
import { parseDecimal } from "@/lib/model/decimal";
import { filledCells, type Row } from "./sheet";
import { kindOfUnit, withoutBrackets } from "./units";
import { parseWritten } from "./written-number";

const TOTAL =
  /^((grand|sub|zwischen|sous|gesamt) ?)?(totals?|totale|totaal|sum|summe|suma|somme|gesamt|insgesamt|average|mean|итого|合计|合計|总计)( |$)/u;
const REMARK = /^(#|\/\/|\*|(notes?|source|remarks?|n\.?b\.?)\s*:|\(\d+ rows?\)$)/i;
/** Units of what is neither a cost, a delay, a length nor an angle. */
const OTHER_UNIT =
  /^([kmgt](bps|bit\/s|b\/s)|[km]?w|db|%|#|count|pcs|homes|households|ports|people|users|wgs ?84)$/i;

/**
 * The headers with what the row below them adds, if that row holds units, or is the lower half of a header whose
 * cells were merged.
 */
export function withSecondRow(headers: string[], row: Row | undefined): string[] | undefined {
  if (!row) return undefined;
  const cells = Array.from(row.cells, (cell = "", at) =>
    cell === headers[at] || /^([-–—]*|n\/?a|units?:?|text|name|id)$/i.test(withoutBrackets(cell))
      ? ""
      : withoutBrackets(cell),
  );
  const said = cells.filter(Boolean);
  if (said.length === 0 || said.some((cell) => parseWritten(cell))) return undefined;
  const repeatsHeader = headers.filter((header, at) => header !== "" && row.cells[at] === header).length >= 2;
  // Sites may well be called `m` or `s`, but then they stand in the first columns.
  const isUnit = (cell: string): boolean => kindOfUnit(cell) !== undefined || OTHER_UNIT.test(cell);
  const holdsUnits =
    (!cells[0] || said.every((cell) => kindOfUnit(cell) === "angle")) &&
    said.filter(isUnit).length * 2 >= said.length &&
    (!cells[1] || said.every(isUnit) || kindOfUnit(cells[1]) === "angle");
  if (!(repeatsHeader && row.merged) && !holdsUnits) return undefined;
  return Array.from({ length: Math.max(headers.length, cells.findLastIndex(Boolean) + 1) }, (_, at) => {
    const header = headers[at] ?? "";
    if (!cells[at] || header.includes(`(${cells[at]})`)) return header;
    return `${header || (headers.slice(0, at).findLast(Boolean) ?? "")} (${cells[at]})`;
  });
}

export function isTotalLabel(text: string): boolean {
  return TOTAL.test(headerKey(text)) || text === "Σ";
}

/** A row of dashes, drawn as a rule or standing for units that nothing has. */
export function isRule({ cells }: Row): boolean {
  return cells.every((cell) => /^[-–—=]*$/.test(cell));
}

export function isRemark(row: Row): boolean {
  return filledCells(row) === 1 && REMARK.test(row.cells.find(Boolean)!);
}

/** Whether a row sums up others or is a footnote. `keys` are the columns that a row of data must fill. */
export function isSummaryRow(row: Row, keys: number[], rows: Row[]): boolean {
  const named = keys.map((column) => row.cells[column] ?? "").filter((cell) => !/^[-–—]*$/.test(cell));
  const sites = named.filter((cell) => !isTotalLabel(cell) && !/^\d+ (links|rows)$/i.test(cell));
  if (named.length === keys.length && sites.length > 0) return false;
  if (isRemark(row)) return true;
  if (named.length === keys.length && new Set(named).size > 1 && named.every(isTotalLabel)) return false;
  return (
    row.cells.some((cell) => isTotalLabel(cell)) ||
    (named.length === 0 && row === rows.at(-1) && addsUp(row, rows))
  );
}

export function addsUp(last: Row, rows: Row[]): boolean {
  const figure = (row: Row, column: number): number => {
    const text = row.cells[column] ?? "";
    const written = parseDecimal(text) ? undefined : parseWritten(text);
    return Number(written?.point ?? written?.comma ?? text);
  };
  return last.cells.some((cell, column) => {
    const sum = rows.slice(0, -1).reduce((total, row) => total + figure(row, column), 0);
    return (
      sum !== 0 &&
      cell !== "" &&
      rows.length > 2 &&
      Math.abs(sum - figure(last, column)) <= 1e-6 * Math.abs(sum)
    );
  });
}
