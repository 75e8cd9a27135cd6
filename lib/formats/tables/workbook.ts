import type * as Xlsx from "@e965/xlsx";
import type { CellObject, Range, WorkBook, WorkSheet } from "@e965/xlsx";
import { InputError } from "@/lib/model/errors";
import { countOf, listOf, quote } from "@/lib/model/wording";
import { checkCount, checkUnpackedSize, LIMITS } from "../limits";
import { loadPackage } from "../packages/load";
import type { Source } from "../source";
import { shownBy } from "./number-format";
import { cleanCell, HEAD_ROWS, type Row, type Sheet } from "./sheet";

const SIGNATURES = { xlsx: [0x50, 0x4b, 0x03, 0x04], xls: [0xd0, 0xcf, 0x11, 0xe0] };
/** A spreadsheet shows this many digits; the rest is the dust of its formulas. */
const SHOWN_DIGITS = 15;
/** The size of a sheet in Excel. */
const GRID = { rows: 2 ** 20, columns: 2 ** 14 };

export function workbookFormat({ bytes }: Source): "xlsx" | "xls" | undefined {
  return (["xlsx", "xls"] as const).find((format) =>
    SIGNATURES[format].every((byte, at) => bytes[at] === byte),
  );
}

export function workbookSheets(source: Source): Sheet[] {
  const book = open(source);
  let span = 0;
  return book.SheetNames.map((title, position) => {
    const sheet: WorkSheet = book.Sheets[title] ?? {};
    const rows: Row[] = [];
    // The arrays have holes, so only their keys are walked: one far cell makes them very long.
    for (const [at, cells] of Object.entries((sheet["!data"] ?? []) as CellObject[][])) {
      const row = rowOf(cells, Number(at) + 1);
      if (row.cells.length === 0) continue;
      if (!(row.line <= GRID.rows) || row.cells.length > GRID.columns)
        throw source.refusal(`row ${row.line} of the sheet ${quote(title)} has a cell outside Excel's grid.`);
      checkCount("cells", (span += row.cells.length), source.name);
      rows.push(row);
    }
    const filled = fillMerged(rows, sheet["!merges"] ?? []);
    const hidden = Boolean(book.Workbook?.Sheets?.[position]?.Hidden);
    const notes = [
      filled > 0 &&
        `Merged cells of the sheet ${title} count for each of their rows: ${countOf(filled, "cell")} filled.`,
      hidden && `The sheet ${quote(title)} is hidden, and is read all the same.`,
      ...notesOnHidden(sheet, rows, title),
    ].filter((note) => note !== false);
    const head = rows
      .slice(0, HEAD_ROWS)
      .map((row) => ({ ...row, cells: Array.from(row.cells, (cell) => cell ?? "") }));
    return {
      source,
      title,
      hidden,
      head,
      notes,
      rowsAfter: (header) => rows.filter((row) => row.line > header.line),
    };
  });
}

function rowOf(cells: CellObject[], line: number): Row {
  const row: Row = { cells: [], numeric: [], line };
  for (const [key, cell] of Object.entries(cells)) {
    const [column, text] = [Number(key), textOf(cell)];
    if (text === "") continue;
    row.cells[column] = text;
    row.numeric![column] = cell.t === "n" && cell.v !== undefined;
    if (!row.numeric![column] || typeof cell.z !== "string" || cell.z === "General") continue;
    const { unit, label } = shownBy(cell.z, cell.v as number);
    (row.units ??= [])[column] = unit;
    (row.labels ??= [])[column] = label;
  }
  return row;
}

/** A filter hides rows only for the moment, so what is hidden counts. */
function notesOnHidden(sheet: WorkSheet, rows: Row[], title: string): string[] {
  const { utils } = loadPackage("@e965/xlsx") as typeof Xlsx;
  const lines = rows.filter(({ line }) => sheet["!rows"]?.[line - 1]?.hidden).map(({ line }) => String(line));
  const letters = (sheet["!cols"] ?? []).flatMap((column, at) =>
    column?.hidden && rows.some(({ cells }) => cells[at]) ? [utils.encode_col(at)] : [],
  );
  return Object.entries({ rows: lines, columns: letters })
    .filter(([, names]) => names.length > 0)
    .map(
      ([what, names]) =>
        `The sheet ${quote(title)} has hidden ${what}, which are read like the others: ${listOf(names)}. Delete them to leave them out.`,
    );
}

/** A cell that is merged over several rows holds for each. Returns how many cells were filled. */
function fillMerged(rows: Row[], merges: Range[]): number {
  const positions = new Map(rows.map((row, at) => [row.line - 1, at]));
  let filled = 0;
  for (const { s: start, e: end } of merges) {
    const at = positions.get(start.r);
    const top = rows[at ?? -1];
    if (!top?.cells[start.c]) continue;
    for (let next = at! + 1; next < rows.length && rows[next]!.line - 1 <= end.r; next++) {
      const row = rows[next]!;
      row.cells[start.c] = top.cells[start.c]!;
      row.numeric![start.c] = top.numeric![start.c]!;
      (row.units ??= [])[start.c] = top.units?.[start.c];
      (row.labels ??= [])[start.c] = top.labels?.[start.c];
      row.merged = true;
      filled++;
    }
  }
  return filled;
}

function open(source: Source): WorkBook {
  try {
    const bytes = workbookFormat(source) === "xlsx" ? unpacked(source) : source.bytes;
    const { read } = loadPackage("@e965/xlsx") as typeof Xlsx;
    // Only with the styles does the library say what is hidden.
    return read(bytes, {
      dense: true,
      cellNF: true,
      cellStyles: true,
      cellDates: true,
      cellHTML: false,
      cellText: false,
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw source.refusal(
      "this is no workbook that can be read: it is cut short, damaged, locked by a password or of another kind.",
    );
  }
}

/** The same archive without compression. No part can grow past its stated size, and their sum is checked first. */
function unpacked(source: Source): Uint8Array {
  let total = 0;
  const { unzipSync, zipSync } = loadPackage("fflate") as typeof import("fflate");
  unzipSync(source.bytes, {
    filter: ({ size, originalSize }) => {
      checkUnpackedSize((total += Math.max(size, originalSize)), source.name);
      return false;
    },
  });
  const parts = unzipSync(source.bytes);
  if (!Object.keys(parts).some((path) => /^xl\/workbook\./i.test(path))) {
    throw source.refusal("this is a packed file, but no Excel workbook. Unpack it, or save it as .xlsx.");
  }
  for (const [path, bytes] of Object.entries(parts)) {
    // Colours are of no use here, and an odd theme would stop the library.
    if (path.startsWith("xl/theme/")) delete parts[path];
    if (!/^xl\/worksheets\/[^/]+\.xml$/.test(path)) continue;
    const xml = new TextDecoder().decode(bytes);
    // A sheet that is cut short would be read up to the cut.
    if (!/worksheet>\s*$/.test(xml.slice(-200))) throw new Error(path);
    parts[path] = new TextEncoder().encode(withoutWideRanges(xml));
  }
  return zipSync(parts, { level: 0 });
}

/** The library fills in every cell of a hyperlink's range, and every column of a range of columns. */
function withoutWideRanges(xml: string): string {
  return xml
    .replace(/<(\w+:)?hyperlink\s[^<>]*>/g, "")
    .replace(/<(\w+:)?col\s[^<>]*>/g, (tag) =>
      tag.replace(/(?<=\smax=["'])\d+/, (last) => String(Math.min(Number(last), LIMITS.columns))),
    );
}

/** Dates and errors become text that is no number, so they cannot pass for a figure. */
function textOf({ t: type, v: value, f: formula }: CellObject): string {
  if (type === "e") return "#ERROR";
  if (value === undefined || type === "z") return formula ? `=${formula}` : "";
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? "#ERROR";
  if (typeof value !== "number") return cleanCell(String(value)).normalize();
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(SHOWN_DIGITS)));
}
