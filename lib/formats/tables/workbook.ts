import { read, type CellObject, type WorkBook } from "@e965/xlsx";
import { unzipSync, zipSync } from "fflate";
import { InputError } from "@/lib/errors";
import { checkUnpackedSize } from "../limits";
import type { Source } from "../source";
import { cleanCell, filledCells, HEAD_ROWS, type Row, type Sheet } from "./sheet";

const SIGNATURES = { xlsx: [0x50, 0x4b, 0x03, 0x04], xls: [0xd0, 0xcf, 0x11, 0xe0] };
/** A spreadsheet shows this many digits; the rest is the dust of its formulas. */
const SHOWN_DIGITS = 15;

export function workbookFormat({ bytes }: Source): "xlsx" | "xls" | undefined {
  return (["xlsx", "xls"] as const).find((format) =>
    SIGNATURES[format].every((byte, at) => bytes[at] === byte),
  );
}

export function workbookSheets(source: Source): Sheet[] {
  const book = open(source);
  return book.SheetNames.map((title) => {
    const rows: Row[] = [];
    const data: CellObject[][] = book.Sheets[title]?.["!data"] ?? [];
    data.forEach((cells, at) => {
      const row: Row = { cells: [], numeric: [], line: at + 1 };
      cells.forEach((cell, column) => {
        row.cells[column] = textOf(cell);
        row.numeric![column] = cell.t === "n" && cell.v !== undefined;
      });
      if (filledCells(row) > 0) rows.push(row);
    });
    const head = rows
      .slice(0, HEAD_ROWS)
      .map((row) => ({ ...row, cells: Array.from(row.cells, (cell) => cell ?? "") }));
    return { source, title, head, rowsAfter: (header) => rows.filter((row) => row.line > header.line) };
  });
}

function open(source: Source): WorkBook {
  try {
    const bytes = workbookFormat(source) === "xlsx" ? unpacked(source) : source.bytes;
    return read(bytes, { dense: true, cellDates: true, cellHTML: false, cellText: false });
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
  // A sheet that is cut short would be read up to the cut.
  for (const [path, bytes] of Object.entries(parts)) {
    const ending = new TextDecoder().decode(bytes.subarray(-200));
    if (/^xl\/worksheets\/[^/]+\.xml$/.test(path) && !/worksheet>\s*$/.test(ending)) throw new Error(path);
  }
  return zipSync(parts, { level: 0 });
}

/** Dates and errors become text that is no number, so they cannot pass for a figure. */
function textOf({ t: type, v: value, f: formula }: CellObject): string {
  if (type === "e") return "#ERROR";
  if (value === undefined) return formula ? `=${formula}` : "";
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? "#ERROR";
  if (typeof value !== "number") return cleanCell(String(value)).normalize();
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(SHOWN_DIGITS)));
}
