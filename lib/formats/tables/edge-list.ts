import { headerKey } from "@/lib/model/columns";
import { countOf } from "@/lib/model/wording";
import { plainId } from "./ends";
import { endHeaders, type Header } from "./headers";
import { filledCells, HEAD_ROWS, type Row, type Sheet } from "./sheet";
import { COMMENT, wordsOfLine } from "./spaced";
import { parseWritten } from "./written-number";

interface Named {
  cells: string[];
  rows: Row[];
  note?: string;
}

/** A list of links that starts without a header, with one made up for it. `lone` is what a single figure is. */
export function findEdgeList(sheets: Sheet[], lone: "cost" | "delay" = "cost"): Header | undefined {
  for (const sheet of sheets) {
    const list = listIn(sheet);
    if (!list) continue;
    const { rows, counts, commented } = list;
    if (counts && Number(counts.cells[1]) !== rows.length) {
      const cause = `the file announces ${countOf(Number(counts.cells[1]), "link")} but lists ${rows.length}.`;
      throw sheet.source.refusal(cause, counts.line);
    }
    const named: Named = commented ? { cells: commented, rows } : withoutNames(rows, sheet, lone);
    const notes = [...(sheet.notes ?? []), ...(named.note ? [named.note] : [])];
    return {
      sheet: { ...sheet, notes, rowsAfter: () => named.rows },
      row: { cells: named.cells, line: list.line },
    };
  }
  return undefined;
}

function listIn(sheet: Sheet): { rows: Row[]; line: number; counts?: Row; commented?: string[] } | undefined {
  const rowsFrom = (line: number): Row[] =>
    sheet.rowsAfter({ cells: [], line: line - 1 }).filter((row) => !isComment(row));
  // The head of a spaced text lacks the rows that could be no header.
  const head = (sheet.delimiter === " " ? rowsFrom(1).slice(0, HEAD_ROWS) : sheet.head).filter(
    (row) => filledCells(row) > 1 && !isComment(row),
  );
  const counts = countsLine(head);
  const first = head[counts ? 1 : 0];
  if (!first || !looksLikeLink(first, sheet)) return undefined;
  const rows = rowsFrom(first.line);
  const commented = commentedHeader(sheet, first);
  if (!commented && !isByPosition(sheet) && !meetsAnother(first, rows)) return undefined;
  return { rows, line: first.line, counts, commented };
}

function isComment({ cells }: Row): boolean {
  return /^(#(?!\d)|%|\/\/)/.test(cells[0] ?? "");
}

/** Benchmarks often open with the numbers of sites and links. */
function countsLine([first, second]: Row[]): Row | undefined {
  if (!first || !second || filledCells(first) !== 2 || filledCells(second) === 2) return undefined;
  return first.cells.slice(0, 2).every((cell) => /^\d+$/.test(cell)) ? first : undefined;
}

function isByPosition({ source }: Sheet): boolean {
  return Object.values(source.options.linkColumns ?? {}).some((header) => /^column \d+$/i.test(header));
}

/** The names by which `--link-columns` knows the columns, if the links have no header. */
export function columnsByPosition(sheets: Sheet[]): string[] | undefined {
  const list = sheets.map(listIn).find(Boolean);
  return list && !list.commented ? numbered(list.rows) : undefined;
}

function numbered(rows: Row[]): string[] {
  const width = rows.reduce((most, row) => Math.max(most, row.cells.findLastIndex(Boolean) + 1), 0);
  return Array.from({ length: width }, (_, at) => `column ${at + 1}`);
}

function looksLikeLink({ cells }: Row, sheet: Sheet): boolean {
  const named = sheet.source.options.linkColumns?.from;
  if (named) return isByPosition(sheet) && !cells.some((cell) => headerKey(cell) === headerKey(named));
  // A name before a fraction is a site with its position.
  if (!cells[0] || !cells[1]) return false;
  if (/^-?\d+[.,]\d+$/.test(cells[1]) && !cells.slice(0, 2).every((cell) => /^\d+$/.test(plainId(cell))))
    return false;
  return cells[2]?.startsWith("{") === true || cells.slice(2).every((cell) => !cell || parseWritten(cell));
}

/** A header's words never come again as sites, whereas a link of a network meets another. */
function meetsAnother(first: Row, rows: Row[]): boolean {
  if (rows.length === 1) return filledCells(first) > 2;
  // In a wide row an id may come before the ends.
  const width = first.cells.length > 4 ? 3 : 2;
  const ends = first.cells.slice(0, width);
  return rows.some(
    ({ cells }) =>
      first.cells.some((cell, at) => cell !== cells[at]) &&
      cells.slice(0, width).some((cell) => ends.includes(cell)),
  );
}

/** The headers in a comment above the first link, as in `# from to cost (EUR)`. */
function commentedHeader({ source, title, delimiter }: Sheet, first: Row): string[] | undefined {
  if (title !== undefined || !delimiter) return undefined;
  return source.text
    .split("\n", first.line - 1)
    .filter((line) => COMMENT.test(line))
    .map((line) => line.replace(COMMENT, "").replace(/^(columns|format|fields):\s*/i, ""))
    .flatMap((line) => [
      wordsOfLine(line.replaceAll(",", " ").replace(/ (?=[([])/g, "")),
      line.split(delimiter).map((cell) => cell.trim()),
    ])
    .findLast(
      (cells) => cells.length === first.cells.length && endHeaders({ cells, line: 0 }, source.options),
    );
}

function withoutNames(rows: Row[], sheet: Sheet, lone: string): Named {
  if (rows.some((row) => row.cells[2]?.startsWith("{"))) return fromDictionaries(rows, sheet);
  const columns = numbered(rows);
  const width = columns.length;
  if (isByPosition(sheet)) {
    // Unless they are given another job, the first two columns stay the ends.
    const mapped = sheet.source.options.linkColumns!;
    const taken = Object.values(mapped).map(headerKey);
    for (const [at, end] of (["from", "to"] as const).entries())
      if (!mapped[end] && at < width && !taken.includes(columns[at]!)) columns[at] = end;
    return { cells: columns, rows };
  }
  if (width > 4) {
    throw sheet.source.refusal(
      `there is no header, so the ${width} columns are unknown. Add one, or give --link-columns "from=column 1,to=column 2,cost=column 3,delay=column 4".`,
      rows[0]!.line,
    );
  }
  const cells = ["from", "to", width === 3 ? lone : "cost", "delay"].slice(0, width);
  return {
    cells,
    rows,
    note: `${sheet.source.name} has no header, so its columns are taken as: ${cells.join(", ")}. Say otherwise as in --link-columns "from=column 1,to=column 2,delay=column 3".`,
  };
}

/** NetworkX writes a link's attributes as a Python dictionary: `A B {'weight': 3}`. */
function fromDictionaries(rows: Row[], { source, delimiter }: Sheet): Named {
  const entries = rows.map(({ cells, line }) => {
    const text = cells.slice(2).join(delimiter) || "{}";
    if (!/^\{.*\}$/.test(text))
      throw source.refusal("the link's attributes must stand between { and }.", line);
    const pairs = text.matchAll(
      /(['"])([^'"]+)\1: *(?:(['"])(.*?)\3|np\.\w+\(([^)]*)\)|(\[[^\]]*\]|[^,}]+))/g,
    );
    return new Map(Array.from(pairs, (pair) => [pair[2]!, (pair[4] ?? pair[5] ?? pair[6]!).trim()]));
  });
  const keys = [...new Set(entries.flatMap((entry) => [...entry.keys()]))];
  return {
    cells: ["from", "to", ...keys],
    rows: rows.map(({ cells, line }, at) => {
      const values = keys.map((key) => entries[at]!.get(key) ?? "");
      return {
        cells: [...cells.slice(0, 2), ...values],
        line,
        numeric: [false, false, ...values.map((value) => /^[\d.]+$/.test(value))],
      };
    }),
  };
}
