import { headerKey } from "@/lib/model/columns";
import type { SentFile } from "@/lib/model/options/sent-file";
import { listOf, quote } from "@/lib/model/wording";
import type { OwnFile } from "@/lib/questions/own-file";
import { checkFileSize } from "./limits";
import { decodeFile } from "./sent-file";
import { Source } from "./source";
import { textSheets } from "./tables/delimited";
import { plainFigures } from "./tables/figures";
import { addsUp, isTotalLabel } from "./tables/odd-rows";
import { cellAt, Table } from "./tables/table";
import { workbookFormat, workbookSheets } from "./tables/workbook";

/** Opens the file of one of a question's options. */
export function openOwnFile(sent: SentFile): OwnFile {
  const file = decodeFile(sent);
  checkFileSize(file.bytes.length, file.name);
  const source = new Source(file);
  const isWorkbook = workbookFormat(source) !== undefined;
  const notes: string[] = [];
  let unused: string[] = [];
  return {
    name: source.name,
    text: isWorkbook ? undefined : source.text,
    notes: () => [...source.notes, ...notes],
    unusedColumns: () => unused,
    place: (line) => source.place(line),
    table<Column extends string>(
      columns: Record<Column, RegExp>,
      figures: Column[],
      optional: Column[] = [],
    ) {
      const patterns = Object.entries<RegExp>(columns);
      const header = (isWorkbook ? workbookSheets(source) : textSheets(source))
        .flatMap((sheet) => sheet.head.map((row) => ({ sheet, row })))
        .find(({ row }) =>
          patterns.every(
            ([name, pattern]) =>
              optional.includes(name as Column) || row.cells.some((cell) => pattern.test(headerKey(cell))),
          ),
        );
      if (!header) return undefined;
      const table = new Table(header);
      const keys = [...header.row.cells, ...table.headers].map(headerKey);
      const positions = new Map(
        patterns.map(([name, pattern]) => [name, table.column(keys.filter((key) => pattern.test(key)))]),
      );
      const last = table.rows.at(-1);
      if (last?.cells.some(isTotalLabel) && addsUp(last, table.rows)) {
        table.rows.pop();
        notes.push(`Line ${last.line} of ${table.name} is left out as a total.`);
      }
      plainFigures(
        table,
        figures.flatMap((name) => positions.get(name) ?? []),
      );
      notes.push(...table.notes);
      const used = new Set(positions.values());
      unused = table.headers.filter(
        (_, column) => !used.has(column) && table.rows.some((row) => /^\D{0,4}\d/.test(cellAt(row, column))),
      );
      if (unused.length > 0)
        notes.push(
          `${table.name}: the answer takes no account of the figures in ${listOf(unused.map(quote))}.`,
        );
      return table.rows.map((row) => {
        const cells = Object.fromEntries(
          Array.from(positions, ([name, column]) => [name, column === undefined ? "" : cellAt(row, column)]),
        );
        return {
          place: `${table.name}, line ${row.line}`,
          line: row.line,
          cells: cells as Record<Column, string>,
        };
      });
    },
  };
}
