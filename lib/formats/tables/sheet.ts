import type { Source } from "../source";

export interface Row {
  /** Trimmed. */
  cells: string[];
  line: number;
  /** Which cells a workbook holds as numbers: their point is never a thousands separator. */
  numeric?: boolean[];
  /** Units that are stated apart from the cells: by a number format, or in a column of units. */
  units?: (string | undefined)[];
  /** How a workbook shows numbers that serve as ids, such as `0007`. */
  labels?: (string | undefined)[];
  /** Set where a merged cell reaches down into this row. */
  merged?: true;
}

/** Rows of cells, from a text file or a workbook, in which a header has yet to be found. None is blank. */
export interface Sheet {
  source: Source;
  /** A workbook's name for it. */
  title?: string;
  hidden?: boolean;
  /** The separator of a text file. */
  delimiter?: string;
  /** The first rows, enough to hold titles and the header. */
  head: Row[];
  /** Assumptions made about its cells. */
  notes?: string[];
  /** A header without cells stands for a line that is no row. */
  rowsAfter(header: Row): Row[];
}

export const HEAD_ROWS = 50;

export function nameOfSheet({ source, title }: Sheet): string {
  return title === undefined ? source.name : `${source.name} (sheet ${title})`;
}

export function filledCells(row: Row): number {
  return row.cells.filter(Boolean).length;
}

/** Whether only narrower rows, such as titles, stand above this one of a sheet's head. */
export function isWidestSoFar({ head }: Sheet, at: number): boolean {
  return head.slice(0, at).every((above) => filledCells(above) < filledCells(head[at]!));
}

/** Trims a cell, and drops the invisible characters that come with pasted text. */
export function cleanCell(cell: string): string {
  return cell.replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, "").trim();
}
