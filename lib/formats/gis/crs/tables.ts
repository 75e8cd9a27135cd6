import type { Site } from "@/lib/model/network";
import { quote } from "@/lib/model/wording";
import type { Source } from "../../source";
import { DEGREES, degreesOf, notesOnProjection, onGlobe, type Projection } from "./projection";

/** Converts the sites' positions, and returns the notes that say so. */
export function moveToDegrees(sites: Site[], projection: Projection, source: Source): string[] {
  const placed = sites.filter(({ position }) => position);
  const system =
    projection.inUnits && placed.every(({ position }) => onGlobe(position!)) ? DEGREES : projection;
  for (const site of placed)
    site.position = degreesOf(site.position!, system, source, `the site ${quote(site.id)}`);
  return system === DEGREES
    ? [`The x and y of ${source.name} are taken as longitude and latitude.`]
    : notesOnProjection(system, placed[0]!.position!, source.name);
}
