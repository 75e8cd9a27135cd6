import { InputError } from "@/lib/model/errors";
import type { Link, Network } from "@/lib/model/network";
import { countOf, describeSite, listOf } from "@/lib/model/wording";
import { checkCount } from "../limits";
import { replaceSites } from "./join-sites";
import { nearPairs, type Place } from "./near-pairs";
import type { SitesTable } from "./sites";

const DEFAULT_NEIGHBOURS = 5;
/** No place on earth is this many km from a map's origin, so such positions are in metres. */
const MOST_KM = 40_000;

/** A network from sites alone: candidate links between near neighbours, always connected. */
export function proposeLinks(table: SitesTable, name: string, neighbours = DEFAULT_NEIGHBOURS): Network {
  const sites = table.rows.map((row) => row.site);
  if (sites.length < 2)
    throw new InputError(`${table.name}: there are no links, and too few sites to propose any.`);
  const unplaced = sites.filter((site) => !site.position).map(describeSite);
  if (unplaced.length > 0) {
    throw new InputError(
      `${table.name}: no links can be proposed for sites without coordinates: ${listOf(unplaced)}. Place them, or give a table of links.`,
    );
  }
  // Every site brings at least half of its neighbours as links.
  checkCount("links", (sites.length * Math.min(neighbours, sites.length - 1)) / 2, table.name);
  const places = sites.map((site) => site.position!);
  const isPlane = table.coordinates === "plane";
  const inMetres =
    table.inMetres ?? places.every((place) => place.every((value) => Math.abs(value) > MOST_KM));
  const links = nearPairs(isPlane ? nearEquator(places) : places, neighbours).map(([a, b], at): Link => {
    const span = Math.hypot(places[a]![0] - places[b]![0], places[a]![1] - places[b]![1]);
    return {
      id: String(at + 1),
      from: sites[a]!.id,
      to: sites[b]!.id,
      attributes: isPlane ? { length: (inMetres ? span / 1000 : span).toFixed(6) } : {},
    };
  });
  const notes = [
    `The file lists only sites, so ${countOf(links.length, "candidate link")} were proposed: from each site to its ${neighbours} nearest, and between clusters. A front is the best among these; --neighbours gives more.`,
    ...(isPlane
      ? [
          inMetres
            ? "Lengths are straight lines, with x and y taken as m. To put the sites on the map, give --crs."
            : "Lengths are straight lines, with x and y taken as km. If they are degrees, give --positions degrees.",
        ]
      : []),
  ];
  return replaceSites({ name, format: "sites", sites, links, coordinates: table.coordinates, notes }, table);
}

/** Shrinks a plane into a patch of the globe so small that it is flat. */
function nearEquator(places: Place[]): Place[] {
  const [x0, y0] = places[0]!;
  const reach = places.reduce((most, [x, y]) => Math.max(most, Math.abs(x - x0), Math.abs(y - y0)), 0) || 1;
  return places.map(([x, y]) => [(x - x0) / reach / 10, (y - y0) / reach / 10]);
}
