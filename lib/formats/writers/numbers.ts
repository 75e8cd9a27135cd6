import { headerKey } from "@/lib/model/columns";
import type { Fields } from "./fields";

/** As many as a double holds. */
const MAX_DIGITS = 15;
const LABEL_COLUMN = /(^| )(id|from|to|name|path|links|root|network|open|customer|facility|kind|code|ref)$/;

/** Whether a column names things, so that its `1.10` is not 1.1. */
export function isLabelColumn(header: string): boolean {
  return LABEL_COLUMN.test(headerKey(header));
}

/** Whether a number would lose nothing of this text: neither a leading zero nor a digit. */
export function isFigure(text: string): boolean {
  return /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text) && text.replace(/^[-0.]+|\./g, "").length <= MAX_DIGITS;
}

/** Turns each column that holds only figures and blanks into numbers, as a layer's fields have one type each. */
export function withNumbers<Row extends { fields: Fields }>(rows: Row[]): Row[] {
  const isNumeric = new Map<string, boolean>();
  for (const { fields } of rows) {
    for (const [name, value] of fields) {
      if (value === "" || isNumeric.get(name) === false) continue;
      const fits = typeof value === "number" || (typeof value === "string" && isFigure(value));
      isNumeric.set(name, fits && (isNumeric.has(name) || !isLabelColumn(name)));
    }
  }
  for (const { fields } of rows) {
    for (const [name, value] of fields) {
      if (!isNumeric.get(name)) continue;
      if (value === "") fields.delete(name);
      else fields.set(name, Number(value));
    }
  }
  return rows;
}
