import { around, distance } from "geokdbush";
import KDBush from "kdbush";

/** Longitude and latitude. */
export type Place = [number, number];
type Pair = [number, number];

/** Pairs of indices that join each place to its `count` nearest, and all places into one whole. */
export function nearPairs(places: Place[], count: number): Pair[] {
  const pairs = new Map<number, Pair>();
  const leaders = places.map((_, at) => at);
  const leaderOf = (at: number): number => {
    while (leaders[at] !== at) at = leaders[at] = leaders[leaders[at]!]!;
    return at;
  };
  const join = (a: number, b: number): void => {
    const pair: Pair = a < b ? [a, b] : [b, a];
    pairs.set(pair[0] * places.length + pair[1], pair);
    leaders[leaderOf(a)] = leaderOf(b);
  };

  // Sites in one spot hang on the first, or they would use up each other's neighbours.
  const spots = new Map<string, number>();
  places.forEach((place, at) => {
    const first = spots.get(String(place));
    if (first === undefined) spots.set(String(place), at);
    else join(first, at);
  });
  const distinct = [...spots.values()];
  nearestAmong(places, distinct, count).forEach((near, at) =>
    near.forEach((other) => join(distinct[at]!, distinct[other]!)),
  );

  // Each round at least halves the number of clusters.
  for (;;) {
    const byLeader = new Map<number, number[]>();
    for (const at of distinct) {
      const cluster = byLeader.get(leaderOf(at));
      if (cluster) cluster.push(at);
      else byLeader.set(leaderOf(at), [at]);
    }
    const clusters = [...byLeader.values()];
    if (clusters.length <= 1) return [...pairs.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    const delegates = clusters.map((cluster) => cluster[0]!);
    nearestAmong(places, delegates, 1).forEach(([other], at) => {
      const far = closest(places, clusters[other!]!, delegates[at]!);
      const near = closest(places, clusters[at]!, far);
      join(near, closest(places, clusters[other!]!, near));
    });
  }
}

/** For each member, the positions in `members` of its nearest others. */
function nearestAmong(places: Place[], members: number[], count: number): number[][] {
  const index = new KDBush(members.length, 16);
  for (const member of members) index.add(...places[member]!);
  index.finish();
  return members.map((member, at) =>
    around(index, ...places[member]!, count, Infinity, (other: number) => other !== at),
  );
}

function closest(places: Place[], members: number[], to: number): number {
  const gap = (member: number): number => distance(...places[member]!, ...places[to]!);
  return members.reduce((best, member) => (gap(member) < gap(best) ? member : best));
}
