import type { Gain } from "@/lib/front/gains";
import { headerKey } from "@/lib/model/columns";
import { floorToUnits, type Decimal } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import { MAX_TOTAL } from "@/lib/model/instance";
import type { Network } from "@/lib/model/network";
import { parseFigure, scaleToUnits } from "@/lib/model/units";
import { describeSite, listOf, quote } from "@/lib/model/wording";

/** A limit in whole units. It admits the same trees as the whole unit below it, and no tree passes `MAX_TOTAL`. */
export function limitInUnits(limit: Decimal, decimals: number): number {
  return Math.min(Number(floorToUnits(limit, decimals)), MAX_TOTAL);
}

export function optionInUnits(value: string | number, flag: string, decimals: number): number {
  return limitInUnits(parseFigure(String(value), flag), decimals);
}

/** The links' costs and some further costs in one unit. Nothing if they have too many digits for exact arithmetic. */
export function withLinkCosts(
  linkCosts: Float64Array,
  places: number,
  further: Decimal[],
): { links: Float64Array; further: Float64Array; decimals: number } | undefined {
  const own = Array.from(linkCosts, (cost) => ({ digits: BigInt(cost), places }));
  const scaled = scaleToUnits([...own, ...further], MAX_TOTAL);
  if (!scaled || scaled.roundedTo !== undefined) return undefined;
  const { units, decimals } = scaled;
  return { links: units.slice(0, own.length), further: units.slice(own.length), decimals };
}

export interface SiteFigures {
  column: string;
  /** By position; nothing for a blank. */
  values: (Decimal | undefined)[];
}

/** The sites' column whose header, as `headerKey` gives it, matches a pattern. */
export function siteFigures(network: Network, header: RegExp): SiteFigures | undefined {
  const [column, rival] = siteColumns(network, header);
  if (column === undefined) return undefined;
  if (rival !== undefined) {
    throw new InputError(
      `${network.name}: the sites' columns ${listOf([column, rival].map(quote))} mean the same; keep only one.`,
    );
  }
  const values = network.sites.map((site) => {
    const text = site.attributes[column] ?? "";
    return text === ""
      ? undefined
      : parseFigure(text, `${network.name}: the ${column} of ${describeSite(site)}`);
  });
  return { column, values };
}

/** The sites' columns whose headers match a pattern, whatever they hold. */
export function siteColumns(network: Network, header: RegExp): string[] {
  const all = new Set(network.sites.flatMap((site) => Object.keys(site.attributes)));
  return [...all].filter((name) => header.test(headerKey(name)));
}

/** The sites' column of what they earn. */
export function gainFigures(network: Network, gain: Gain): SiteFigures | undefined {
  return siteFigures(network, new RegExp(`^${gain}s?( |$)`));
}
