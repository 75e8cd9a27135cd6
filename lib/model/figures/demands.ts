import { headerKey } from "../columns";
import { add, type Decimal } from "../decimal";
import type { Network } from "../network";
import { parseFigure } from "../units";
import { ColumnChoice } from "./column-choice";

/** What `--demand` calls the file's demands between pairs of sites. */
export const TRAFFIC = "traffic";

const DEMAND_WORDS = `demands? loads? homes households? houses dwellings premises flats apartments units users
  subscribers customers clients viewers population inhabitants residents traffic bandwidth [kmgt]bps [kmgt]bits? [km]wh?
  fib(re|er)s hh we bedarf haushalte wohneinheiten logements foyers viviendas hogares woningen`;
const DEMAND_HEADER = new RegExp(`(^| )(${DEMAND_WORDS.split(/\s+/).join("|")})( |$)`);
const OTHER_HEADER = /\b(id|code|cost|price|per|delay|latency|capacity|max|limit|type)\b/;

/** What could be given to `--demand`: the sites' columns of numbers that are headed like one, the default first. */
export function demandColumns(network: Pick<Network, "format" | "sites" | "traffic">): string[] {
  const columns = new ColumnChoice({ format: network.format, links: network.sites });
  const likely = columns.numeric().filter((column) => {
    const keys = [headerKey(column), headerKey(column.toLowerCase())];
    return keys.some((key) => DEMAND_HEADER.test(key)) && !OTHER_HEADER.test(keys[0]!);
  });
  return [...new Set([columns.named("demand") ?? [], likely, network.traffic ? TRAFFIC : []].flat())];
}

/**
 * By site id, the file's traffic from the roots. Many files list each pair of sites once, in either order, so a pair
 * with traffic only towards the root counts with that.
 */
export function trafficFrom(
  { sites, traffic = [] }: Network,
  roots: number[],
): { amounts: Map<string, Decimal>; note: string } {
  const amounts = new Map<string, Decimal>();
  const addTo = (sums: Map<string, Decimal>, site: string, amount: Decimal): void =>
    void sums.set(site, add(amount, sums.get(site) ?? { digits: 0n, places: 0 }));
  let isReversed = false;
  for (const root of roots.map((position) => sites[position]!.id)) {
    const [outward, inward] = [new Map<string, Decimal>(), new Map<string, Decimal>()];
    for (const [from, to, text] of traffic) {
      if (from === root) addTo(outward, to, parseFigure(text, "A demand"));
      else if (to === root) addTo(inward, from, parseFigure(text, "A demand"));
    }
    isReversed ||= [...inward.keys()].some((site) => !outward.has(site));
    for (const [site, amount] of new Map([...inward, ...outward])) addTo(amounts, site, amount);
  }
  const origin = roots.length > 1 ? "all the roots" : "the root";
  const reverse = isReversed ? ", or towards it where the file has only that" : "";
  return { amounts, note: `A terminal's demand is the file's traffic from ${origin}${reverse}` };
}
