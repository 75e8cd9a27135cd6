import { headerKey } from "../columns";
import { add, formatDecimal, multiply, type Decimal } from "../decimal";
import { InputError } from "../errors";
import type { Network, Site } from "../network";
import { parseFigure } from "../units";
import { countOf, describeSite, listOf, quote } from "../wording";
import { assumed, type Assumptions } from "./assumptions";
import { TIME_POWERS, unitOfColumn } from "./column-units";

const DELAY_HEADER = /^((equipment|equip|node|site|processing|switching) )?(delay|latency)( in)?( \S+)?$/;

/** The columns of the sites that hold an equipment delay. A bare `equipment` may as well list models. */
export function equipmentColumns(network: Network): string[] {
  const { sites } = network;
  const columns = new Set(sites.flatMap((site) => Object.keys(site.attributes)));
  return [...columns].filter((column) => {
    const key = headerKey(column);
    if (DELAY_HEADER.test(key)) return true;
    if (key === "equipment") return sites.some((site) => /^[\d.]+$/.test(cellOf(site, column)));
    return key.startsWith("equipment ") && TIME_POWERS.has(unitOfColumn(network, column, "delay") ?? "");
  });
}

/** Adds the delay per hop if one is given, else the sites' own. `unit` is that of `delays`, where known. */
export function addEquipment(
  network: Network,
  delays: Decimal[],
  unit: string | undefined,
  { delayPerHop }: Assumptions,
): { delays: Decimal[]; notes: string[] } {
  const columns = equipmentColumns(network);
  const named = listOf(columns.map(quote));
  if (delayPerHop !== undefined) {
    const perHop = assumed(delayPerHop);
    const instead = columns.length > 0 ? `, in place of the sites' column ${named}` : "";
    return {
      delays: delays.map((delay) => add(delay, perHop)),
      notes: [
        `Equipment adds ${formatDecimal(perHop)} ${unit ?? "units of delay"} per hop${instead}. Change it with --delay-per-hop.`,
      ],
    };
  }

  const [column] = columns;
  if (column === undefined) return { delays, notes: [] };
  if (unit !== undefined && !TIME_POWERS.has(unit)) {
    return { delays, notes: [`The sites' column ${named} is not added, as the delay is not a time.`] };
  }
  if (columns.length > 1) {
    throw new InputError(
      `${network.name}: the sites' equipment delay could be any of ${named}; keep only one, or give --delay-per-hop.`,
    );
  }

  const own = unitOfColumn(network, column, "delay");
  if (unit === undefined && own !== undefined && own !== "ms") {
    throw new InputError(
      `${network.name}: the sites' column ${named} is in ${own}, but the links' delay names no unit. ` +
        'Put one in its header, as in "delay (ms)", or give --delay-per-hop.',
    );
  }
  const [from, to] = [TIME_POWERS.get(own ?? ""), TIME_POWERS.get(unit ?? "")];
  const converts = from !== undefined && to !== undefined;
  const half = assumed(`0.5e${converts ? from - to : 0}`);
  const shares = new Map<string, Decimal>();
  for (const site of network.sites) {
    const cell = cellOf(site, column);
    const subject = `${network.name}: the equipment delay of ${describeSite(site)}`;
    if (cell !== "") shares.set(site.id, multiply(parseFigure(cell, subject), half));
  }
  const none = assumed(0);
  const blank = network.sites.length - shares.size;
  return {
    delays: network.links.map((link, index) =>
      add(delays[index]!, add(shares.get(link.from) ?? none, shares.get(link.to) ?? none)),
    ),
    notes: [
      `Equipment delay is the sites' column ${named}, ` +
        `${converts ? `in ${own}` : `taken to be in ${unit ?? "the unit of the links' delay"}`}. ` +
        "Each link carries half of each end's delay, so a site passed through counts in full, and a path's two ends half. Change it with --delay-per-hop.",
      ...(blank > 0 ? [`The equipment delay is blank for ${countOf(blank, "site")}, and taken as 0.`] : []),
    ],
  };
}

function cellOf(site: Site, column: string): string {
  return Object.hasOwn(site.attributes, column) ? site.attributes[column]!.trim() : "";
}
