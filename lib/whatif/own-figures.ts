// An edit gives one link a cost or a delay of its own: the whole link's, in the unit that the sweep counts in.
import { cellOf, linkColumns } from "@/lib/model/columns";
import { formatDecimal, type Decimal } from "@/lib/model/decimal";
import { ColumnChoice } from "@/lib/model/figures/column-choice";
import { isPlainColumn, withBlanksAsZero } from "@/lib/model/figures/column-figures";
import { unitOfColumn } from "@/lib/model/figures/column-units";
import { defaultMeasure, measureAmounts, measureLinks, type Measured } from "@/lib/model/figures/measures";
import type { Link, Network } from "@/lib/model/network";
import { quote } from "@/lib/model/wording";
import type { SweepRequest } from "@/lib/options/request";

/** A network, and a request that fits it. */
export interface Version {
  network: Network;
  request: SweepRequest;
}

/** The column that a figure is read from; nothing where it is derived. */
export function columnFor({ network, request }: Version, quantity: Measured): string | undefined {
  const name = request[quantity] ?? defaultMeasure(network, quantity, request) ?? quantity;
  if (name === "length" || name === "hops") return undefined;
  const columns = new ColumnChoice(network);
  return columns.named(name) ?? (name === quantity ? columns.candidates(quantity)[0] : undefined);
}

/**
 * A column whose cells are the links' own figures, and nothing else. If the sweep has none, as with a rate per km,
 * its figures are written out into a new one. The `edited` links may lack what the figures are derived from.
 */
export function ownColumn(version: Version, quantity: Measured, edited: (link: Link) => boolean): string {
  const { network, request } = version;
  const source = columnFor(version, quantity);
  const columns = new ColumnChoice(network);
  const otherUses = [
    quantity === "cost" && columnFor(version, "delay"),
    quantity === "delay" && columnFor(version, "cost"),
    request.loadCost !== undefined && columns.named(String(request.loadCost)),
    request.monthly !== undefined && columns.named(request.monthly),
    ...columns.candidates("length"),
  ];
  if (source !== undefined && isPlainColumn(network, source) && !otherUses.includes(source)) return source;

  const basis = source ?? (request.priceBy && columns.named(request.priceBy));
  const links = network.links.filter(
    (link) => !(edited(link) && basis && !link.drop && cellOf(link, basis) === ""),
  );
  const { values, unit } = figuresOf({ network: { ...network, links }, request }, quantity, source);
  const column = addColumn(network, links, quantity, { values, unit });
  network.statedColumns = { ...network.statedColumns, [quantity]: column };
  request[quantity] = column;
  if (quantity === "cost") {
    if (request.priceBy) network.kindColumn = request.priceBy;
    for (const key of ["priceBy", "prices", "pricePerKm", "pricePerLink"] as const) delete request[key];
  }
  return column;
}

/** The same for the monthly cost. Nothing if the sweep has none. */
export function ownMonthlyColumn({ network, request }: Version): string | undefined {
  const source = request.monthly && new ColumnChoice(network).named(request.monthly);
  if (!source || isPlainColumn(network, source)) return source;
  const figures = figuresOf({ network, request }, "cost", source);
  return (request.monthly = addColumn(network, network.links, "monthly cost", figures));
}

function addColumn(network: Network, links: Link[], what: string, { values, unit }: Figures): string {
  let column = `${what === "cost" ? "price" : what}${unit ? ` (${unit})` : ""}`;
  // A number in the header would hide its unit.
  while (linkColumns(network).some((name) => name.toLowerCase() === column.toLowerCase()))
    column = `new ${column}`;
  links.forEach((link, at) => (link.attributes[column] = formatDecimal(values[at]!)));
  network.notes.push(
    `Edited: the column ${quote(column)} holds the ${what}s that were derived for the sweep.`,
  );
  network.pieceColumns = [...(network.pieceColumns ?? []), column];
  return column;
}

interface Figures {
  values: Decimal[];
  unit?: string;
}

/** Without the delay of equipment, which a sweep adds on top. */
function figuresOf({ network, request }: Version, quantity: Measured, source: string | undefined): Figures {
  if (source !== undefined) {
    const mayBeBlank = quantity === "cost" && request.monthly !== undefined;
    return {
      values: measureAmounts(mayBeBlank ? withBlanksAsZero(network, source) : network, source, request)
        .values,
      unit: unitOfColumn(network, source, quantity),
    };
  }
  const { cost, lifetime, units } = measureLinks(network, request);
  return { values: lifetime?.oneOff ?? cost, unit: units.cost };
}
