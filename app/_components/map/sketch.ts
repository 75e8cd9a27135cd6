import type { Network } from "@/lib/model/network";
import type { Place, Places } from "@/lib/report/drawing/project";

/**
 * Rough places, in hops, for the sites connected to the first. A force layout cannot undo large tangles, so it
 * starts from these. Each axis runs between two far-apart sites a and b, and the law of cosines puts a site on it
 * at (|sa|² - |sb|²) / 2|ab|. The second axis uses the distances that the first leaves unexplained.
 */
export function sketchSites({ sites, links }: Network): Places {
  if (!sites[0]) return new Map();
  const neighbours = new Map(sites.map(({ id }) => [id, [] as string[]]));
  for (const { from, to } of links) {
    neighbours.get(from)!.push(to);
    neighbours.get(to)!.push(from);
  }
  const places: Places = new Map(
    [...hopsFrom(sites[0].id, neighbours).keys()].map((id): [string, Place] => [id, [0, 0]]),
  );

  function squaresFrom(origin: string): Map<string, number> {
    const [originX] = places.get(origin)!;
    return new Map(
      [...hopsFrom(origin, neighbours)].map(([id, hops]) => [
        id,
        hops ** 2 - (places.get(id)![0] - originX) ** 2,
      ]),
    );
  }

  for (const axis of [0, 1] as const) {
    // Seen from an end of the first axis, that axis explains every distance; so the search starts halfway along.
    const halfway = farthest(new Map([...places].map(([id, [x]]) => [id, -Math.abs(x)])));
    const fromA = squaresFrom(farthest(squaresFrom(halfway)));
    const b = farthest(fromA);
    const fromB = squaresFrom(b);
    const span = Math.sqrt(Math.max(1, fromA.get(b)!));
    for (const [id, place] of places) place[axis] = (fromA.get(id)! - fromB.get(id)!) / (2 * span);
  }
  return places;
}

function hopsFrom(origin: string, neighbours: Map<string, string[]>): Map<string, number> {
  const hops = new Map([[origin, 0]]);
  for (const [id, count] of hops) {
    for (const neighbour of neighbours.get(id)!) if (!hops.has(neighbour)) hops.set(neighbour, count + 1);
  }
  return hops;
}

function farthest(distances: Map<string, number>): string {
  return [...distances].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}
