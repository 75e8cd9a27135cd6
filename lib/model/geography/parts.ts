import { dropsBySite } from "../drops";
import type { Link, Network, Position } from "../network";
import { countOf, describeSite, formatMetres } from "../wording";
import { findCrossing, findGaps, type Gap } from "./gaps";

/** In metres. */
const STREET_WIDTH = 10;

/**
 * For each site, a number that it shares with all the sites that links join it to, whatever their direction. Only
 * the root joins lines by its drops; another site with several is in the root's part if one of them leads there.
 */
function partsOf(network: Network, root: string): Map<string, number> {
  const { sites, links } = network;
  const positions = new Map(sites.map((site, position) => [site.id, position]));
  const leaders = Int32Array.from(sites.keys());
  const leaderOf = (id: string): number => {
    let site = positions.get(id)!;
    while (leaders[site] !== site) site = leaders[site] = leaders[leaders[site]!]!;
    return site;
  };
  const join = ({ from, to }: Link): void => void (leaders[leaderOf(from)] = leaderOf(to));
  for (const link of links) if (!link.drop || link.to === root) join(link);
  for (const own of dropsBySite(network).values()) {
    const drops = own.map((link) => links[link]!);
    join(drops.find(({ from }) => leaderOf(from) === leaderOf(root)) ?? drops[0]!);
  }
  return new Map(sites.map(({ id }) => [id, leaderOf(id)]));
}

/**
 * Says how many parts a network falls into and, if it was drawn as lines, what would join the part of `root` to
 * those of the `wanted` sites. Undefined if they are all in one part.
 */
export function describeParts(network: Network, root: string, wanted: string[]): string | undefined {
  const parts = partsOf(network, root);
  const apart = wanted.filter((site) => parts.get(site) !== parts.get(root));
  if (apart.length === 0) return undefined;
  const count = `The network is in ${countOf(new Set(parts.values()).size, "separate part")}.`;
  if (!network.drawn || network.coordinates !== "degrees") return count;

  const crossing = findCrossing(network, parts, root);
  const { gaps, reachesAll } = findGaps(network, parts, root, apart);
  const [first] = gaps;
  const advice =
    crossing &&
    ` Lines of different parts cross without meeting, as at ${describePlace(crossing)}. If they do meet on the ground, ` +
      'split them at their crossings in your GIS (in QGIS, "Split with lines", with the layer as both inputs).';
  // A snap that is wider than a street would add links across blocks, and still not join the crossings.
  if (!first || (advice && first.metres > STREET_WIDTH)) return count + (advice ?? "");
  const widest = gaps.reduce((most, gap) => (gap.metres > most.metres ? gap : most));
  const rest = !reachesAll
    ? " There are more gaps beyond it."
    : snapFor(widest) > snapFor(first)
      ? ` It takes --snap ${snapFor(widest)} to reach every terminal.`
      : "";
  return (
    `${count} The narrowest gap around the root's part is ${formatMetres(first.metres)} wide, at ` +
    `${describeSite(first.site)} (${describePlace(first.site.position!)}); ` +
    `--snap ${snapFor(first)} closes it.${rest}${advice ?? ""}`
  );
}

/** What a sweep with the file's own root and terminals would find, for a note before there is any sweep. */
export function noteOnParts(network: Network): string | undefined {
  const wanted = network.terminals ?? network.sites.map((site) => site.id);
  const root = network.root ?? wanted[0]!;
  const report = describeParts(network, root, wanted);
  if (report) return report;
  const count = new Set(partsOf(network, root).values()).size;
  return count > 1
    ? `The network is in ${count} separate parts, but all terminals are in the root's.`
    : undefined;
}

function describePlace([lon, lat]: Position): string {
  return `latitude ${lat.toFixed(6)}, longitude ${lon.toFixed(6)}`;
}

/** A round figure a little above the gap, which the file's own projection may measure otherwise. */
function snapFor({ metres }: Gap): number {
  const least = Math.max(metres * 1.01, 0.11);
  const step = 10 ** (Math.floor(Math.log10(least)) - 1);
  return Number((Math.ceil(least / step) * step).toPrecision(2));
}
