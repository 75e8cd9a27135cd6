import { cellOf } from "@/lib/model/columns";
import { greatCircleKm } from "@/lib/model/geography/great-circle";
import type { Network, Position, Site } from "@/lib/model/network";
import { quote } from "@/lib/model/wording";
import { chosenProjection, onGlobe } from "../gis/crs/projection";
import { moveToDegrees } from "../gis/crs/tables";
import type { Source } from "../source";
import { unplaceZeros } from "../tables/placeholders";

/**
 * Why a format's `x` and `y` might be degrees: its specification says so (though files break it), or only the
 * links' lengths could show it.
 */
export type Evidence = "specification" | "lengths";

/** Sites that have a stated latitude and longitude already hold them; `drawn` has every `x` and `y`. */
export function settlePositions(
  network: Network,
  drawn: Map<Site, Position>,
  evidence: Evidence,
  source: Source,
): void {
  const stated = network.sites.some((site) => site.position);
  if (!stated && drawn.size === 0) return;
  if (!stated) for (const [site, position] of drawn) site.position = position;
  const projection = stated ? undefined : chosenProjection(source);
  if (projection ?? (stated && source.options.positions !== "plane"))
    network.notes.push(...unplaceZeros(network.sites, network.name));
  if (projection) {
    network.notes.push(...moveToDegrees(network.sites, projection, source));
    network.coordinates = "degrees";
    return;
  }
  const outside = network.sites.find(({ position }) => position && !onGlobe(position));

  const chosen = source.options.positions;
  if (chosen === "degrees" && outside) {
    throw source.refusal(
      `the site ${quote(outside.id)} lies at ${outside.position!.join(", ")}, which is not a longitude and latitude.`,
    );
  }
  if (chosen) {
    network.coordinates = chosen;
    return;
  }
  const doubt = outside
    ? `the site ${quote(outside.id)} lies outside the range of degrees`
    : stated
      ? undefined
      : doubtAbout(network, [...drawn.values()], evidence);
  network.coordinates = doubt ? "plane" : "degrees";
  if (!doubt) network.notes.push(...unplaceZeros(network.sites, network.name));
  if (doubt) {
    const wayOn = outside ? "" : " If they are degrees, give --positions degrees.";
    network.notes.push(`Positions are taken as a drawing, not as degrees: ${doubt}.${wayOn}`);
  } else if (!stated) {
    network.notes.push(
      "Positions are taken as longitude and latitude. If they are a drawing, give --positions plane.",
    );
  }
}

function doubtAbout(network: Network, positions: Position[], evidence: Evidence): string | undefined {
  if (positions.every((position) => position.every(Number.isInteger))) return "all are whole numbers";
  if (positions.every(([x, y]) => Math.abs(x) <= 1 && Math.abs(y) <= 1)) return "all lie between -1 and 1";
  if (evidence === "lengths" && !lengthsFitGlobe(network))
    return "nothing in the file shows them to be degrees";
  return undefined;
}

/** Whether most links are about as long as the great circle between their ends, or a plausible detour. */
function lengthsFitGlobe({ sites, links }: Network): boolean {
  const positions = new Map(sites.map((site) => [site.id, site.position]));
  const fitting = links.filter((link) => {
    const [from, to] = [positions.get(link.from), positions.get(link.to)];
    const ratio = from && to ? Number(cellOf(link, "length")) / greatCircleKm(from, to) : 0;
    return ratio > 0.9 && ratio < 2;
  });
  return fitting.length > 0.75 * links.length;
}
