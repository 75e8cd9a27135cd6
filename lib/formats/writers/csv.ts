import { stringify } from "csv-stringify/sync";
import { textOf, type Value } from "./fields";
import { frontRows, linkRows, type Rows } from "./rows";
import type { Writer } from "./writer";

export const csvWriter = {
  mediaType: "text/csv; charset=utf-8",
  tree: (tree): string => toCsv(linkRows(tree, "in full")),
  front: (front): string => toCsv(frontRows(front)),
} satisfies Writer;

/** Semicolons and tabs are quoted too: a spreadsheet may split there, and find a formula behind them. */
function toCsv(rows: Rows): string {
  const text = stringify(
    rows.map((row) => row.map(toCell)),
    { quoted_match: /[;\t\r]/ },
  );
  // Without a byte-order mark, Excel reads UTF-8 as the system's code page.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

/** A negative number stays a number; any other text that could open a formula gets an apostrophe. */
function toCell(value: Value): string {
  return typeof value === "string" ? value.replace(/^(?='*[=+\-@\t\r\n＝＋－＠])/, "'") : textOf(value);
}
