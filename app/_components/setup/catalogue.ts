import { requireDecimal } from "@/app/_lib/read-number";
import { InputError } from "@/lib/model/errors";
import type { SentFile } from "@/lib/model/options/sent-file";
import { quote } from "@/lib/model/wording";

/** A type of cable, as it was typed. */
export interface CableRow {
  type: string;
  capacity: string;
  price: string;
}

export const NO_CABLE: CableRow = { type: "", capacity: "", price: "" };

/** The `cables` file for some rows; nothing if all are blank. Throws an `InputError` that names the row. */
export function catalogueFile(rows: CableRow[]): SentFile | undefined {
  const lines = rows.flatMap(({ type, capacity, price }, at) => {
    if ((type + capacity + price).trim() === "") return [];
    if (type.trim() === "") throw new InputError(`Give cable ${at + 1} a type, such as 48f.`);
    const figure = (typed: string, name: string): string => {
      if (typed.trim() === "") throw new InputError(`Give the cable ${quote(type.trim())} a ${name}.`);
      return requireDecimal(typed, `The ${name} of the cable ${quote(type.trim())}`);
    };
    return `"${type.trim().replaceAll('"', '""')}",${figure(capacity, "capacity")},${figure(price, "price per km")}\n`;
  });
  return lines.length > 0
    ? { fileName: "catalogue.csv", content: `type,capacity,price per km\n${lines.join("")}` }
    : undefined;
}
