import { loadPackage } from "../packages/load";
import { fieldsFrom, siteFields, textOf, treeFields, type Value } from "./fields";
import { isFigure, isLabelColumn } from "./numbers";
import { frontRows, linkRows, tabulate, type Rows } from "./rows";
import { BILL, OWN, type DescribedTree, type Writer } from "./writer";

const MAX_CELL_LENGTH = 32_767;
const CUT = " … (too long for a cell)";

export const excelWriter = {
  mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  tree: (tree): Uint8Array =>
    toWorkbook({
      Links: linkRows(tree, "in brief"),
      Sites: siteRows(tree),
      ...ownSheets(tree),
      Summary: tabulate([], [treeFields(tree)]),
      Quantities: billRows(tree),
      Notes: noteRows(tree.notes),
    }),
  front: (front): Uint8Array => toWorkbook({ Front: frontRows(front), Notes: noteRows(front.notes) }),
} satisfies Writer;

function siteRows(tree: DescribedTree): Rows {
  const records = tree.sites.map(
    (site) => new Map([...fieldsFrom({ id: site.id }), ...siteFields(site, tree)]),
  );
  return tabulate(["id", "name", "role"], records);
}

function billRows(tree: DescribedTree): Rows {
  const lines = tree[BILL]?.() ?? [];
  return tabulate(
    [],
    lines.map(({ kind, state, links, km, oneOff, monthly, cost, demand, costPerDemand }) =>
      fieldsFrom({
        kind,
        state,
        link_count: links,
        length_km: km,
        one_off_cost: oneOff,
        monthly_cost: monthly,
        cost,
        demand,
        cost_per_unit_of_demand: costPerDemand,
      }),
    ),
  );
}

function ownSheets(tree: DescribedTree): Record<string, Rows> {
  const sheets = Object.entries(tree[OWN]?.sheets?.(tree) ?? {});
  return Object.fromEntries(
    sheets.map(([title, rows]) => [
      title,
      tabulate(
        [],
        rows.map((row) => fieldsFrom(row)),
      ),
    ]),
  );
}

function noteRows(notes: string[]): Rows {
  return [["note"], ...notes.map((note) => [note])];
}

function toWorkbook(sheets: Record<string, Rows>): Uint8Array {
  const { utils, write } = loadPackage("@e965/xlsx") as typeof import("@e965/xlsx");
  const book = utils.book_new();
  for (const [title, rows] of Object.entries(sheets)) {
    const header = rows[0]!.map(String);
    const isLabel = header.map(isLabelColumn);
    const cells = rows.map((row, line) => row.map((value, at) => toCell(value, line === 0 || isLabel[at]!)));
    const sheet = utils.aoa_to_sheet(cells);
    sheet["!cols"] = header.map((_, at) => ({
      wch: Math.min(60, rows.reduce((widest, row) => Math.max(widest, String(row[at]).length), 6) + 2),
    }));
    utils.book_append_sheet(book, sheet, title);
  }
  return new Uint8Array(write(book, { type: "array", bookType: "xlsx", bookSST: true, compression: true }));
}

/** Text goes into a text cell, which is never a formula. A figure is a number if Excel can hold all its digits. */
function toCell(value: Value, isLabel: boolean): Value | undefined {
  if (typeof value === "boolean") return value;
  const text = textOf(value);
  if (text === "") return undefined;
  if (!isLabel && isFigure(text)) return Number(text);
  // Excel reads _x0041_ as a character's code.
  const escaped = text.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
  return escaped.length > MAX_CELL_LENGTH ? escaped.slice(0, MAX_CELL_LENGTH - CUT.length) + CUT : escaped;
}
