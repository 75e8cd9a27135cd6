import { CsvError, parse, type Info } from "csv-parse/sync";
import { headerKey } from "@/lib/network/columns";
import { countOf, listOf, quote } from "@/lib/network/wording";
import type { Source } from "./source";

export interface Row {
  /** Trimmed, and as many as the table has headers. */
  cells: string[];
  line: number;
}

const DELIMITERS = [",", ";", "\t"];

/** Delimited text: a header, then rows. Blank rows are skipped. */
export class Table {
  readonly headers: string[];
  readonly rows: Row[];
  private readonly headerLine: number;

  constructor(private readonly source: Source) {
    const [header, ...rows] = parseRows(source);
    if (!header) throw source.refusal("the file is empty.");
    this.headers = header.cells;
    this.headerLine = header.line;
    const seen = new Set<string>();
    for (const name of this.headers.filter(Boolean)) {
      if (seen.has(name)) throw source.refusal(`two columns are called ${quote(name)}.`, header.line);
      seen.add(name);
    }
    this.rows = rows.map((row) => this.fit(row));
  }

  /** The position of the column that goes by one of these names, as `headerKey` gives them. */
  column(names: readonly string[]): number | undefined {
    const found = this.headers.filter((header) => names.includes(headerKey(header)));
    if (found.length > 1) {
      const cause = `the columns ${listOf(found.map(quote))} mean the same; keep only one.`;
      throw this.source.refusal(cause, this.headerLine);
    }
    return found[0] === undefined ? undefined : this.headers.indexOf(found[0]);
  }

  /** A row's cells by header, without the columns that were understood. */
  attributes(row: Row, understood: (number | undefined)[]): Record<string, string> {
    return Object.fromEntries(
      this.headers.flatMap((header, column) =>
        header === "" || understood.includes(column) ? [] : [[header, row.cells[column]!]],
      ),
    );
  }

  private fit({ cells, line }: Row): Row {
    const width = this.headers.findLastIndex(Boolean) + 1;
    if (cells.slice(width).some(Boolean)) {
      const cause = `the row has ${countOf(cells.length, "cell")}, but the header has ${width}.`;
      throw this.source.refusal(`${cause} Put quotes round a cell that holds the separator.`, line);
    }
    return { cells: this.headers.map((_, column) => cells[column] ?? ""), line };
  }
}

export function cellAt(row: Row, column: number | undefined): string {
  return column === undefined ? "" : row.cells[column]!;
}

/** The first row's cells, as `headerKey` gives them. Any text may be asked. */
export function peekHeaders(source: Source): string[] {
  return firstLine(source).split(delimiterOf(source)).map(headerKey);
}

function firstLine(source: Source): string {
  return /^.*[^\s,;].*$/m.exec(source.text.slice(0, 1 << 16))?.[0] ?? "";
}

function delimiterOf(source: Source): string {
  const unquoted = firstLine(source).replace(/"[^"]*"/g, "");
  const count = (delimiter: string): number => unquoted.split(delimiter).length;
  return DELIMITERS.reduce((best, delimiter) => (count(delimiter) > count(best) ? delimiter : best));
}

function parseRows(source: Source): Row[] {
  const rows: Row[] = [];
  let line = 1;
  try {
    parse(source.text, {
      delimiter: delimiterOf(source),
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      on_record: (record: string[], { lines }: Pick<Info, "lines">): null => {
        const cells = record.map((cell) => cell.trim());
        if (cells.some(Boolean)) rows.push({ cells, line });
        line = lines + 1;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const unclosed = error.code === "CSV_QUOTE_NOT_CLOSED";
    throw source.refusal(unclosed ? "a quote is never closed." : "a quote is out of place.", line);
  }
  return rows;
}
