import type { Decimal } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import { parseFigure } from "@/lib/model/units";
import { quote } from "@/lib/model/wording";
import type { OwnFile } from "../own-file";

/** The cables on offer, as their file gives them. */
export interface Catalogue {
  name: string;
  /** A price is per km. `place` says where the file has the type. */
  types: { name: string; capacity: Decimal; price: Decimal; place: string }[];
  /** By link, what a price is multiplied by, where that is not the length. */
  factors?: Decimal[];
  notes: string[];
}

const COLUMNS = {
  type: /^((cable )?type|cable( name)?|name)$/,
  capacity: /^capacity( |$)/,
  "price per km": /^(price|cost)( \p{L}{1,4})?( per)? km( \p{L}{3,4})?$/u,
};

export function readCatalogue(file: OwnFile): Catalogue {
  const rows = file.table(COLUMNS, ["capacity", "price per km"]);
  if (!rows) throw lacksColumns(file);
  if (rows.length === 0) throw new InputError(`${file.place()}: the catalogue lists no cable.`);
  const lines = new Map<string, number>();
  const types = rows.map(({ cells, place, line }) => {
    const name = cells.type.replace(/\s+/g, " ");
    if (name === "") throw new InputError(`${place}: the cable's type is missing.`);
    const first = lines.get(name.toLowerCase());
    if (first) throw new InputError(`${place}: the type ${quote(name)} is already on line ${first}.`);
    lines.set(name.toLowerCase(), line);
    const capacity = parseFigure(cells.capacity, `${place}: the capacity of ${quote(name)}`);
    if (capacity.digits === 0n)
      throw new InputError(`${place}: the capacity of ${quote(name)} is 0, so it holds nothing.`);
    const price = parseFigure(cells["price per km"], `${place}: the price per km of ${quote(name)}`);
    return { name, capacity, price, place };
  });
  return { name: file.name, types, notes: file.notes() };
}

function lacksColumns(file: OwnFile): InputError {
  const lacking = Object.entries(COLUMNS).filter(([, header]) => !file.table({ header }, []));
  const which = lacking.map(([name]) => quote(name)).join(" or ");
  return new InputError(
    `${file.place()}: ${which ? `there is no column ${which}. A` : "a"} catalogue of cables needs a header ` +
      'row with "type", "capacity" and "price per km".',
  );
}
