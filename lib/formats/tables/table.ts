import { headerKey } from "@/lib/model/columns";
import { InputError } from "@/lib/model/errors";
import { countOf, listOf, quote } from "@/lib/model/wording";
import { checkCount } from "../limits";
import type { ReadOptions } from "../read-options";
import type { Header } from "./headers";
import { isRule, isSummaryRow, withSecondRow } from "./odd-rows";
import { nameOfSheet, type Row } from "./sheet";
import { parseWritten } from "./written-number";

/** A header and the rows below it. */
export class Table {
  readonly name: string;
  readonly headers: string[];
  rows: Row[];
  readonly options: ReadOptions;
  readonly delimiter?: string;
  /** Assumptions made about its cells. */
  readonly notes: string[];
  private readonly headerLine: number;
  /** The headers without what a second row adds to them. */
  private readonly plainHeaders: string[];

  constructor({ sheet, row: header }: Header) {
    this.name = nameOfSheet(sheet);
    this.options = sheet.source.options;
    this.delimiter = sheet.delimiter;
    this.notes = [...(sheet.notes ?? [])];
    const headers = header.cells.slice(0, header.cells.findLastIndex(Boolean) + 1);
    this.plainHeaders = headers;
    this.headerLine = header.line;
    checkCount("columns", headers.length, this.name);

    // Tables that were pasted together repeat their header.
    this.rows = sheet
      .rowsAfter(header)
      .filter((row) => !isRule(row))
      .filter(({ cells }) => headers.length === 1 || headers.some((name, at) => name !== (cells[at] ?? "")));
    const extended = withSecondRow(headers, this.rows[0]);
    if (extended)
      this.notes.push(`Line ${this.rows.shift()!.line} of ${this.name} is read as part of the header.`);
    this.headers = (extended ?? headers).map((name, at) => {
      // Figures must not go unseen for want of a header. Those in front only number the rows.
      const isNameless = name === "" && headers.slice(0, at).some(Boolean);
      return isNameless && this.rows.some((row) => parseWritten(cellAt(row, at))) ? `column ${at + 1}` : name;
    });
    const twice = this.headers.find((name, at) => name !== "" && this.headers.indexOf(name) < at);
    if (twice) throw this.refusal(`two columns are called ${quote(twice)}.`, header.line);
    checkCount("cells", this.rows.length * this.headers.length, this.name);
    // In a workbook no cell can slip sideways, so one beyond the header is only a remark.
    if (this.delimiter !== undefined) this.rows.forEach((row) => this.checkWidth(row));
  }

  refusal(cause: string, line?: number): InputError {
    return refusalIn(this.name)(cause, line);
  }

  /** The position of the column that goes by one of these names, as `headerKey` gives them. */
  column(names: readonly string[]): number | undefined {
    const found = this.headers.filter((header, at) =>
      [header, this.plainHeaders[at] ?? ""].some((name) => names.includes(headerKey(name))),
    );
    if (found.length > 1) {
      throw this.refusal(
        `the columns ${listOf(found.map(quote))} mean the same; keep only one.`,
        this.headerLine,
      );
    }
    return found[0] === undefined ? undefined : this.headers.indexOf(found[0]);
  }

  /** Leaves out totals and footnotes. `keys` are the columns that a row of data must fill. */
  dropSummaries(keys: number[]): void {
    const odd = new Set(this.rows.filter((row) => isSummaryRow(row, keys, this.rows)));
    if (odd.size === 0) return;
    this.rows = this.rows.filter((row) => !odd.has(row));
    const lines = listOf([...odd].map(({ line }) => String(line)));
    this.notes.push(
      `Left out of ${this.name} as totals or remarks: ${countOf(odd.size, "row")}, on line ${lines}.`,
    );
  }

  /** Writes numbers that serve as ids as the workbook shows them. One shown in only one way is written so throughout. */
  useLabels(columns: number[]): void {
    const shown = new Map<string, Set<string>>();
    for (const row of this.rows) {
      for (const column of columns) {
        const label = row.labels?.[column];
        if (label)
          shown.set(cellAt(row, column), (shown.get(cellAt(row, column)) ?? new Set<string>()).add(label));
      }
    }
    if (shown.size === 0) return;
    for (const row of this.rows) {
      for (const column of columns) {
        const [label, rival] = shown.get(cellAt(row, column)) ?? [];
        row.cells[column] = row.labels?.[column] ?? (label && !rival ? label : cellAt(row, column));
      }
    }
  }

  /** The position of the column that the user named, if one was named. */
  mapped(name: string | undefined): number | undefined {
    if (name === undefined) return undefined;
    const column = this.headers.includes(name) ? this.headers.indexOf(name) : this.column([headerKey(name)]);
    if (column !== undefined) return column;
    throw this.refusal(`there is no column ${quote(name)}, only ${listOf(this.headers.map(quote))}.`);
  }

  /** The positions of the named columns besides those that were understood. */
  others(understood: (number | undefined)[]): number[] {
    return this.headers.flatMap((header, column) =>
      header === "" || understood.includes(column) ? [] : [column],
    );
  }

  attributes(row: Row, columns: number[]): Record<string, string> {
    return Object.fromEntries(columns.map((column) => [this.headers[column]!, cellAt(row, column)]));
  }

  private checkWidth({ cells, line }: Row): void {
    if (cells.findLastIndex(Boolean) < this.headers.length) return;
    const cause = `the row has ${countOf(cells.length, "cell")}, but the header has ${this.headers.length}.`;
    throw this.refusal(`${cause} Put quotes round a cell that holds the separator.`, line);
  }
}

export function cellAt(row: Row, column: number | undefined): string {
  return column === undefined ? "" : (row.cells[column] ?? "");
}

export function refusalIn(name: string): (cause: string, line?: number) => InputError {
  return (cause, line) => new InputError(`${name}${line === undefined ? "" : `, line ${line}`}: ${cause}`);
}
