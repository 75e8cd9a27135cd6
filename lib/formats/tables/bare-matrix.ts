import type { Header } from "./headers";
import { isNoRoute, isUnknown } from "./placeholders";
import type { Row, Sheet } from "./sheet";
import { cellAt } from "./table";
import { parseWritten } from "./written-number";

/** A square of figures whose rows have no names, with a header and names made up for it. */
export function findBareMatrix(sheets: Sheet[], stated: boolean): Header | undefined {
  for (const sheet of sheets) {
    const start = sheet.head.findIndex(holdsFigures);
    if (start < 0 || !sheet.head.slice(start).every(holdsFigures)) continue;
    // Only a square is worth reading to its end.
    const widest = Math.max(...sheet.head.slice(start).map(widthOf));
    if (widest < (stated ? 2 : 3) || sheet.head.length - start > widest + 1) continue;
    const rows = sheet.rowsAfter({ cells: [], line: sheet.head[start]!.line - 1 });
    const size = rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);
    // One row more is the number of sites, or their numbers.
    const above = rows.length === size + 1 ? rows.shift() : sheet.head[start - 1];
    if (rows.length !== size) continue;
    if (hasNumberedEdges(rows)) {
      if (!edgesLookLikeFigures(rows)) continue;
      throw sheet.source.refusal(
        'the first row could be the numbers of sites, or figures. Write "site" in its first cell if they are sites, or 0 if they are figures.',
        rows[0]!.line,
      );
    }
    const names = above && widthOf(above) >= Math.max(2, size - 1) ? above.cells.slice(0, size) : undefined;
    const diagonal = new Set(rows.map((row, at) => cellAt(row, at)));
    const isHollow = [...diagonal].every((cell) => !Number(parseWritten(cell)?.point ?? 0));
    if (!isHollow && (names || !stated)) continue;
    if (names && (new Set(names.filter(Boolean)).size < size || (!stated && !isSymmetric(rows)))) continue;
    return withNames(sheet, rows, names);
  }
  return undefined;
}

function holdsFigures({ cells }: Row): boolean {
  return cells.every((cell) => isUnknown(cell) || isNoRoute(cell) || /^x$/i.test(cell) || parseWritten(cell));
}

function widthOf({ cells }: Row): number {
  return cells.findLastIndex(Boolean) + 1;
}

function isSymmetric(rows: Row[]): boolean {
  return rows.every((row, down) => rows.every((other, at) => cellAt(row, at) === cellAt(other, down)));
}

/** Whether the first row and column are the numbers of sites. Those of a symmetric matrix agree as well. */
function hasNumberedEdges([top, ...rows]: Row[]): boolean {
  const across = rows.map((_, at) => cellAt(top!, at + 1));
  if (cellAt(top!, 0) !== "")
    return (
      across.length > 1 &&
      across.every((cell, at) => cell === String(at + 1) && cell === cellAt(rows[at]!, 0))
    );
  const areIds = across.every((cell) => /^\d+$/.test(cell)) && new Set(across).size === across.length;
  return areIds || rows.some((row, at) => cellAt(row, at + 1) !== "");
}

/** With a blank diagonal, only their order and size tell the numbers of sites from the figures of a symmetric matrix. */
function edgesLookLikeFigures(rows: Row[]): boolean {
  if (rows.some((row, at) => cellAt(row, at) !== "") || !isSymmetric(rows)) return false;
  const [edge = [], ...inner] = rows.map(({ cells }) => cells.slice(1).filter(Boolean).map(Number));
  const figures = inner.flat();
  const isAmongFigures = (value: number): boolean =>
    figures.some((figure) => figure <= value) && figures.some((figure) => figure >= value);
  return edge.some((value, at) => value < edge[at - 1]!) && edge.some(isAmongFigures);
}

function withNames(sheet: Sheet, rows: Row[], given: string[] | undefined): Header {
  const names = given ?? rows.map((_, at) => String(at + 1));
  const named = rows.map(({ cells, line, numeric = [], units = [] }, at): Row => ({
    cells: [names[at]!, ...Array.from(cells, (cell = "") => cell)],
    numeric: [false, ...numeric],
    units: [undefined, ...units],
    line,
  }));
  const note = given
    ? `The rows of ${sheet.source.name} have no names, so they are taken to be in the order of its columns.`
    : `${sheet.source.name} names no sites, so they are numbered from 1 to ${names.length}. To name them, add a first row and a first column.`;
  return {
    sheet: { ...sheet, notes: [...(sheet.notes ?? []), note], rowsAfter: () => named },
    row: { cells: ["", ...names], line: rows[0]!.line },
  };
}
