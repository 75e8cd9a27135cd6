import { cellOf } from "@/lib/model/columns";
import { parseDecimal } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import { ColumnChoice } from "@/lib/model/figures/column-choice";
import { claimOf, kmOfRate } from "@/lib/model/figures/header-meaning";
import { LENGTH_UNITS, lengthUnitOf } from "@/lib/model/figures/length-units";
import type { Network } from "@/lib/model/network";
import { listOf, placeOfLink, quote } from "@/lib/model/wording";
import type { ReadOptions } from "../read-options";
import { splitReverseCosts } from "./directions";
import { plainFigures, type FigureTable } from "./figures";
import { areStreetsInMetres, twinWithUnit } from "./length-evidence";
import { applyUnitColumns, isUnitHeader } from "./unit-columns";
import { scaled } from "./units";

/** Treats the attributes of a graph's or a layer's links as a table's columns are treated. */
export function settleAttributes(network: Network, options: ReadOptions): void {
  if (network.links.length === 0) return;
  const inKm = plainAttributes(network, options);
  splitReverseCosts(network);
  const columns = new ColumnChoice(network);
  const [cost, delay, length] = (["cost", "delay", "length"] as const).map((quantity) => {
    const name = options.linkColumns?.[quantity];
    const column = name === undefined ? undefined : columns.named(name);
    if (name === undefined || column !== undefined) return column;
    if (quantity === "length" && network.lengthsInKm) return undefined;
    throw new InputError(
      `${network.name}: there is no column ${quote(name)}, only ${listOf(columns.all.map(quote))}.`,
    );
  });
  stateFigures(network, { cost, delay });
  settleLengths(network, options, inKm, length);
}

/** Reads values such as `2 ms`, `1,5` and `3 mi`. Returns the lengths that named their units. */
function plainAttributes(network: Network, options: ReadOptions): string[] {
  const { links } = network;
  const choice = new ColumnChoice(network);
  const lengths = network.lengthsInKm ? [] : choice.candidates("length");
  const isTimed = (column: string): boolean => /^[\d.,]+ ?(ms|[uµμ]s)$/.test(cellOf(links[0]!, column));
  const isFigure = (column: string): boolean =>
    (["cost", "delay"] as const).some((quantity) => (claimOf(column, quantity) ?? "hinted") !== "hinted");
  const columns = choice.all.filter(
    (column) => lengths.includes(column) || isFigure(column) || isTimed(column) || isUnitHeader(column),
  );
  const isPlain = (text: string): boolean => text === "" || parseDecimal(text) !== undefined;
  if (links.every((link) => columns.every((column) => isPlain(cellOf(link, column))))) return [];

  const table: FigureTable = {
    name: network.name,
    headers: [...columns],
    rows: links.map((link, at) => {
      const cells = columns.map((column) => cellOf(link, column));
      return { cells, line: at, numeric: cells.map((cell) => cell !== "" && isPlain(cell)) };
    }),
    options,
    delimiter: ",",
    notes: network.notes,
    refusal: (cause, at) =>
      new InputError(`${at === undefined ? network.name : placeOfLink(network, links[at]!)}: ${cause}`),
  };
  const spent = applyUnitColumns(table, [...columns.keys()]);
  const inKm = plainFigures(
    table,
    [...columns.keys()].filter((column) => !spent.includes(column)),
  );
  links.forEach(({ attributes }, at) => {
    columns.forEach((name, column) => {
      if (!Object.hasOwn(attributes, name)) return;
      if (spent.includes(column) || table.headers[column] !== name) delete attributes[name];
      if (!spent.includes(column)) attributes[table.headers[column]!] = table.rows[at]!.cells[column]!;
    });
  });
  return inKm;
}

/** Applies `--link-columns cost=…,delay=…` to the links' attributes. */
export function stateFigures(network: Network, columns: { cost?: string; delay?: string }): void {
  for (const quantity of ["cost", "delay"] as const) {
    const column = columns[quantity];
    if (column === undefined) continue;
    // A rate stays under its own header, which says what it is per.
    if (kmOfRate(column)) network.statedColumns = { ...network.statedColumns, [quantity]: column };
    else copyColumn(network, column, quantity, (text) => text);
    network.notes.push(`The ${quantity} is the column ${quote(column)}.`);
  }
}

/**
 * Gives lengths in another unit than km, or in a column that the user named, the name `length`. `inKm` lists the
 * columns whose cells named their units, and are converted already.
 */
export function settleLengths(
  network: Network,
  { lengthUnit }: ReadOptions,
  inKm: string[] = [],
  named?: string,
): void {
  if (network.lengthsInKm) return;
  const candidates = named === undefined ? new ColumnChoice(network).candidates("length") : [named];
  const [first, rival] = candidates;
  if (first === undefined) return;
  if (rival !== undefined) {
    if (lengthUnit === undefined) return;
    throw new InputError(
      `${network.name}: the length could be any of ${listOf(candidates.map(quote))}; choose with --link-columns length=HEADER.`,
    );
  }
  const unitOf = (header: string): string | undefined =>
    lengthUnitOf(header) ?? (inKm.includes(header) ? "km" : undefined) ?? lengthUnit;
  const twin = (named ?? unitOf(first)) === undefined ? twinWithUnit(network, first) : undefined;
  const column = twin ?? first;
  const isGuessed = unitOf(column) === undefined && areStreetsInMetres(network, column);
  const unit = isGuessed ? "m" : unitOf(column);
  if (unit !== undefined) network.lengthsInKm = true;
  const factor = LENGTH_UNITS.get(unit ?? "km")!;
  if (factor === "1" && (named ?? twin) === undefined) return;
  copyColumn(network, column, "length", (text) => (factor === "1" ? text : scaled(text, factor)));
  network.notes.push(
    `The length is the column ${quote(column)}${factor === "1" ? "" : `, converted from ${unit} to km`}.` +
      (twin
        ? ` Unlike ${quote(first)}, it names its unit; choose another with --link-columns length=HEADER.`
        : "") +
      (isGuessed
        ? " It names no unit, but OpenStreetMap's tools give metres; --length-unit says otherwise."
        : ""),
  );
}

/** Moves the columns that bear a name out of the way of another that is to have it. */
export function vacate({ links }: Network, name: string, except?: string): void {
  for (const { attributes } of links) {
    for (const column of Object.keys(attributes)) {
      if (column === except || column.toLowerCase() !== name.toLowerCase()) continue;
      attributes[`file's ${column}`] = attributes[column]!;
      delete attributes[column];
    }
  }
}

function copyColumn(network: Network, column: string, name: string, convert: (text: string) => string): void {
  vacate(network, name, column);
  const target = column.toLowerCase() === name ? column : name;
  for (const link of network.links) link.attributes[target] = convert(cellOf(link, column));
}
