import type { Link } from "@/lib/model/network";
import type { Place, Places } from "@/lib/report/drawing/project";

/** How far each further parallel link bows out, and the outermost at most, as a share of its length. */
const BOW = { step: 0.16, most: 0.64, pieces: 12 };

/** A link's lines: one, or more where it crosses the map's edge. */
export type Course = Place[][];

/**
 * Each link's course, in the links' order. The first link between two sites is straight, and further ones bow to
 * alternate sides: two trees may differ only in which of them they use. A link whose short way round the world
 * crosses the map's edge is drawn as two halves. A link with a route that bends follows that.
 */
export function linkCourses(
  links: Link[],
  places: Places,
  worldWidth = Infinity,
  routes = new Map<string, Place[]>(),
): Course[] {
  const numbers = new Map<string, number>();
  const list = [...places.values()];
  for (const id of places.keys()) numbers.set(id, numbers.size);
  const pairs = links.map(({ from, to }) => {
    const [one, other] = [numbers.get(from)!, numbers.get(to)!];
    return Math.min(one, other) * list.length + Math.max(one, other);
  });
  const sorted = Float64Array.from(pairs).sort();
  const parallel = new Map<number, { count: number; drawn: number }>();
  sorted.forEach(
    (pair, at) =>
      pair === sorted[at - 1] &&
      parallel.set(pair, { count: (parallel.get(pair)?.count ?? 1) + 1, drawn: 0 }),
  );

  return links.map((link, at): Course => {
    const route = link.route && routes.get(link.id);
    if (route && route.length > 2) return alongRoute(route, worldWidth);
    const a = list[Math.floor(pairs[at]! / list.length)]!;
    const b = list[pairs[at]! % list.length]!;
    if (Math.abs(b[0] - a[0]) > worldWidth / 2) {
      const [dx, dy] = [(b[0] - a[0] - Math.sign(b[0] - a[0]) * worldWidth) / 2, (b[1] - a[1]) / 2];
      return [
        [a, [a[0] + dx, a[1] + dy]],
        [b, [b[0] - dx, b[1] - dy]],
      ];
    }
    const group = parallel.get(pairs[at]!);
    const rank = group ? group.drawn++ : 0;
    if (rank === 0) return [[a, b]];
    const step = Math.min(BOW.step, BOW.most / Math.floor(group!.count / 2));
    return [bowed(a, b, step * Math.ceil(rank / 2) * (rank % 2 ? 1 : -1))];
  });
}

function bowed([ax, ay]: Place, [bx, by]: Place, bow: number): Place[] {
  return Array.from({ length: BOW.pieces + 1 }, (_, piece) => {
    const share = piece / BOW.pieces;
    const out = 2 * share * (1 - share) * bow;
    return [ax + share * (bx - ax) + out * (by - ay), ay + share * (by - ay) - out * (bx - ax)];
  });
}

function alongRoute(route: Place[], worldWidth: number): Course {
  const lines: Course = [];
  route.forEach((place, at) => {
    const leaps = at === 0 || Math.abs(place[0] - route[at - 1]![0]) > worldWidth / 2;
    if (leaps) lines.push([place]);
    else lines.at(-1)!.push(place);
  });
  return lines;
}
