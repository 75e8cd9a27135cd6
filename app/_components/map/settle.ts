import type { Network } from "@/lib/model/network";
import { boundsOf, type Place, type Places } from "@/lib/report/drawing/project";

const ROUNDS = 30;
/** How far a site stands off the middle of its neighbours, as a share of the network's extent. */
const STAND_OFF = 0.012;
/** Turning by this angle never gives the same direction twice. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * Adds the sites that `known` lacks, each amid its neighbours, and moves no known one. Sites that no chain of
 * links joins to a known one go in a row underneath.
 */
export function settleSites(network: Network, known: Places): Places {
  const loose = new Map(network.sites.flatMap(({ id }) => (known.has(id) ? [] : [[id, [] as string[]]])));
  if (loose.size === 0) return known;
  for (const { from, to } of network.links) {
    loose.get(from)?.push(to);
    loose.get(to)?.push(from);
  }
  const places = new Map(known);
  for (let calm = 0; calm < ROUNDS; calm++) {
    for (const [id, neighbours] of loose) {
      const around = neighbours.map((other) => places.get(other)).filter((place) => place !== undefined);
      if (around.length === 0) continue;
      if (!places.has(id)) calm = 0;
      const mean = (axis: 0 | 1): number =>
        around.reduce((sum, place) => sum + place[axis], 0) / around.length;
      places.set(id, [mean(0), mean(1)]);
    }
  }

  const { left, top, right, bottom } = boundsOf(known);
  const extent = Math.max(right - left, top - bottom) || 1;
  const gap = STAND_OFF * extent;
  const strays = [...loose.keys()].filter((id) => !places.has(id));
  [...loose.keys()].forEach((id, index) => {
    const place = places.get(id);
    const angle = index * GOLDEN_ANGLE;
    if (place) places.set(id, [place[0] + gap * Math.cos(angle), place[1] + gap * Math.sin(angle)]);
  });
  const inRow = (index: number): Place => [left + (extent * (index + 0.5)) / strays.length, bottom - 5 * gap];
  strays.forEach((id, index) => places.set(id, inRow(index)));
  return places;
}
