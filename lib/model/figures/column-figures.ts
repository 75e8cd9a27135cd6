import { cellOf } from "../columns";
import {
  add,
  divide,
  formatDecimal,
  multiply,
  parseDecimal,
  round,
  subtract,
  ZERO,
  type Decimal,
} from "../decimal";
import type { Link, Network } from "../network";
import { mostPlaces, parseFigure } from "../units";
import { countOf, placeOfLink, quote } from "../wording";
import { kmOfRate } from "./header-meaning";
import { finePlaces, formatStep } from "./resolution";

const WORKING_PLACES = 15;
/** Rates times lengths with no more places than this are kept as they are. */
const EXACT_PLACES = 4;

/** Whether each link's figure is simply what stands in its cell. */
export function isPlainColumn(network: Network, column: string): boolean {
  if (network.pieceColumns?.includes(column)) return true;
  return !kmOfRate(column) && !network.links.some((link) => link.portion ?? isAdded(link));
}

/** The cells of a column as they stand. `what` names the figure in a refusal. */
export function cellFigures(network: Network, column: string, what: string): Decimal[] {
  return network.links.map((link) => figureOf(network, link, column, what));
}

/** Whether a link of the file has nothing in a column. */
export function isBlankIn(column: string, link: Link): boolean {
  return !isAdded(link) && cellOf(link, column) === "";
}

export function withBlanksAsZero(network: Network, column: string): Network {
  const links = network.links.map((link) =>
    isBlankIn(column, link) ? { ...link, attributes: { ...link.attributes, [column]: "0" } } : link,
  );
  return { ...network, links };
}

/**
 * Each link's figure from a column. A rate is multiplied by the length, the pieces of a split line share its
 * figure, and a link that the reader added takes the mean rate of the others.
 */
export function columnFigures(
  network: Network,
  column: string,
  what: string,
  lengthsInKm: () => Decimal[],
): { values: Decimal[]; notes: string[] } {
  if (isPlainColumn(network, column)) return { values: cellFigures(network, column, what), notes: [] };
  const { links } = network;
  const notes: string[] = [];
  const per = kmOfRate(column);
  // A link that closes a gap has the text of the line that it extends, of which only a rate holds for it.
  const isLacking = (link: Link): boolean => isAdded(link) && (!per || cellOf(link, column) === "");
  const cells = links.map((link) => (isLacking(link) ? undefined : figureOf(network, link, column, what)));
  const { values, places } = per ? timesLength(cells, lengthsInKm(), per) : shared(cells, links);
  const pieces = links.filter((link) => link.portion).length;
  if (per) {
    notes.push(
      `The column ${quote(column)} is a rate, so it is multiplied by each link's length and rounded to ${formatStep(places)}.`,
    );
  } else if (pieces > 0) {
    notes.push(`${countOf(pieces, "piece")} of split lines share their line's ${quote(column)} by length.`);
  }

  const lacking = values.filter((value) => !value).length;
  if (lacking === 0) return { values: values as Decimal[], notes };
  const lengths = lengthsInKm();
  const km = lengths.filter((_, at) => values[at]).reduce(add, ZERO);
  const total = values.filter((value) => value !== undefined).reduce(add, ZERO);
  const rate = km.digits === 0n ? ZERO : divide(total, km, WORKING_PLACES);
  const filled = values.map((value, at) => value ?? multiply(rate, lengths[at]!));
  const fine = finePlaces(filled, places);
  notes.push(
    `The column ${quote(column)} has no figure for ${countOf(lacking, "added link")} (drops and closed gaps), ` +
      `so the mean of the other links is used: ${Number(Number(formatDecimal(rate)).toPrecision(6))} per km.`,
  );
  return { values: filled.map((value) => round(value, fine)), notes };
}

interface Rounded {
  values: (Decimal | undefined)[];
  places: number;
}

function timesLength(rates: (Decimal | undefined)[], lengths: Decimal[], per: Decimal): Rounded {
  const exact = rates.map((rate, at) => rate && divide(multiply(rate, lengths[at]!), per, WORKING_PLACES));
  const known = exact.filter((value) => value !== undefined);
  const needed = mostPlaces(known);
  const places = finePlaces(known, needed <= EXACT_PLACES ? Math.max(2, needed) : 2);
  return { values: exact.map((value) => value && round(value, places)), places };
}

/** Rounds at the cuts and not per piece, so that a line's pieces add up to its figure. */
function shared(wholes: (Decimal | undefined)[], links: Link[]): Rounded {
  const upTo = (whole: Decimal, share: number): Decimal => multiply(whole, parseDecimal(share.toFixed(12))!);
  const rough = wholes.flatMap((whole, at) => {
    const [start, end] = links[at]!.portion ?? [0, 1];
    return whole ? [upTo(whole, Math.abs(end - start))] : [];
  });
  const places = finePlaces(rough, mostPlaces(wholes.filter((whole) => whole !== undefined)));
  const values = wholes.map((whole, at) => {
    const { portion } = links[at]!;
    if (!whole || !portion) return whole;
    const cut = (share: number): Decimal => round(upTo(whole, share), places);
    return subtract(cut(Math.max(...portion)), cut(Math.min(...portion)));
  });
  return { values, places };
}

function isAdded(link: Link): boolean {
  return link.drop ?? link.closesGap ?? false;
}

function figureOf(network: Network, link: Link, column: string, what: string): Decimal {
  return parseFigure(cellOf(link, column), () => `${placeOfLink(network, link)}: the ${what}`);
}
