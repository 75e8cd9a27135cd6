// What the options about loads say of each site and link, still in decimals.
import { cellOf } from "@/lib/model/columns";
import { add, formatDecimal, multiply, parseDecimal, ZERO, type Decimal } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import { ColumnChoice } from "@/lib/model/figures/column-choice";
import { demandColumns, TRAFFIC, trafficFrom } from "@/lib/model/figures/demands";
import { measureAmounts, measureLengths } from "@/lib/model/figures/measures";
import type { Network } from "@/lib/model/network";
import type { Figure } from "@/lib/model/options/value-types";
import { parseFigure } from "@/lib/model/units";
import { countOf, describeSite, listOf, placeOfLink, placeOfSite, quote } from "@/lib/model/wording";
import type { Problem } from "../kind";
import type { LoadRequest } from "./options";

/** A figure for each site or link, and what was assumed on the way. */
export interface Terms<Value = Decimal> {
  values: Value[];
  notes: string[];
}

const ONE: Decimal = { digits: 1n, places: 0 };

/** By site; 0 for all but terminals. */
export function demandsOf({ network, instance }: Problem, roots: number[], asked?: string): Terms {
  const terminals = new Set(instance.terminals);
  const perTerminal = (demandOf: (site: number) => Decimal): Decimal[] =>
    network.sites.map((_, site) => (terminals.has(site) ? demandOf(site) : ZERO));
  const total = (values: Decimal[]): string => formatDecimal(values.reduce(add, ZERO));
  const column = siteColumns(network).named(asked ?? "demand");

  if (column === undefined && asked === TRAFFIC && network.traffic) {
    const { amounts, note } = trafficFrom(network, roots);
    const values = perTerminal((site) => amounts.get(network.sites[site]!.id) ?? ZERO);
    const idle = instance.terminals.filter((site) => values[site]!.digits === 0n).length;
    const rest = idle > 0 ? ` It is 0 for ${countOf(idle, "terminal")}.` : "";
    return { values, notes: [`${note}: ${total(values)} in all.${rest}`] };
  }
  if (column === undefined) {
    if (asked !== undefined) throw noColumn("--demand", network, "sites", asked);
    const offered = demandColumns(network).map(quote);
    const remedy = offered.length > 0 ? `Choose from ${listOf(offered)} with` : "Change it with";
    return {
      values: perTerminal(() => ONE),
      notes: [`Each terminal has a demand of 1. ${remedy} --demand.`],
    };
  }

  const values = perTerminal((position) => {
    const site = network.sites[position]!;
    const what = column.toLowerCase() === "demand" ? "" : ` (column ${quote(column)})`;
    const subject = (): string =>
      `${placeOfSite(network, site)}: the demand${what} of the terminal ${describeSite(site)}`;
    return parseFigure(cellOf(site, column), subject);
  });
  const unserved = network.sites.filter(
    (site, position) => !terminals.has(position) && Number(cellOf(site, column)) > 0,
  );
  const rest = `It counts only for terminals, so not for ${listOf(unserved.map(describeSite))}.`;
  const note = `The demand is the sites' column ${quote(column)}: ${total(values)} in all.`;
  return { values, notes: [unserved.length > 0 ? `${note} ${rest}` : note] };
}

/** By link, what a unit of load costs on it. */
export function loadPricesOf(network: Network, request: LoadRequest): Terms {
  if (request.loadCost === undefined) return { values: network.links.map(() => ZERO), notes: [] };
  const perKm = asNumber(request.loadCost, "--load-cost");
  if (!perKm) {
    const column = String(request.loadCost);
    const { values, notes } = measureAmounts(network, column, request, "--load-cost");
    return { values, notes: [...notes, `A link also costs its ${quote(column)} for each unit of its load.`] };
  }
  const { values, notes } = lengthsFor("--load-cost with a number", network, request);
  return {
    values: values.map((km) => multiply(km, perKm)),
    notes: [...notes, `A link also costs ${formatDecimal(perKm)} per km for each unit of its load.`],
  };
}

/** By link, in km. */
export function lengthsFor(option: string, network: Network, request: LoadRequest): Terms {
  try {
    return measureLengths(network, request);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${option} needs each link's length. ${error.message}`);
  }
}

/** By link; nothing for no limit. */
export function capacitiesOf(network: Network, asked?: Figure): Terms<Decimal | undefined> {
  const same = asked === undefined ? undefined : asNumber(asked, "--capacity");
  if (asked === undefined || same) {
    const notes = same ? [`No link may carry more than ${formatDecimal(same)}.`] : [];
    return { values: network.links.map(() => same), notes };
  }
  const column = new ColumnChoice(network).named(String(asked));
  if (column === undefined) throw noColumn("--capacity", network, "links", String(asked));
  const values = network.links.map((link) => {
    const cell = cellOf(link, column).trim();
    return cell ? parseFigure(cell, () => `${placeOfLink(network, link)}: the capacity`) : undefined;
  });
  const limited = countOf(values.filter(Boolean).length, "link");
  return { values, notes: [`The column ${quote(column)} limits the load of ${limited}.`] };
}

/** By site; Infinity for no limit. */
export function fanOutsOf(network: Network, asked?: Figure): Terms<number> {
  if (asked === undefined) return { values: network.sites.map(() => Infinity), notes: [] };
  if (asNumber(asked, "--fan-out")) {
    const most = wholeNumber(String(asked), "--fan-out");
    const note = `At most ${countOf(most, "link")} may leave a site away from the root.`;
    return { values: network.sites.map(() => most), notes: [note] };
  }
  const column = siteColumns(network).named(String(asked));
  if (column === undefined) throw noColumn("--fan-out", network, "sites", String(asked));
  const values = network.sites.map((site) => {
    const cell = cellOf(site, column).trim();
    return cell
      ? wholeNumber(cell, `${placeOfSite(network, site)}: the fan-out of ${describeSite(site)}`)
      : Infinity;
  });
  const limited = countOf(values.filter(Number.isFinite).length, "site");
  return { values, notes: [`The sites' column ${quote(column)} limits the links that leave ${limited}.`] };
}

/** Nothing where the value names a column. */
function asNumber(value: Figure, flag: string): Decimal | undefined {
  return parseDecimal(String(value)) && parseFigure(String(value), flag);
}

function wholeNumber(text: string, subject: string): number {
  const { digits, places } = parseFigure(text, subject);
  if (places > 0) throw new InputError(`${subject} is not a whole number: ${text}.`);
  return Number(digits);
}

function siteColumns({ format, sites }: Network): ColumnChoice {
  return new ColumnChoice({ format, links: sites });
}

function noColumn(flag: string, network: Network, owners: "sites" | "links", name: string): InputError {
  const columns = new ColumnChoice({ format: network.format, links: network[owners] }).numeric();
  const offered = flag === "--demand" && network.traffic ? [...columns, TRAFFIC] : columns;
  const remedy = offered.length > 0 ? `Choose from ${listOf(offered.map(quote))}` : "They have no figures";
  return new InputError(
    `${flag}: the ${owners} of ${network.name} have no column ${quote(name)}. ${remedy}.`,
  );
}
