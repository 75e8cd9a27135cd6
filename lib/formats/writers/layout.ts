import { geoCentroid, geoMercator } from "d3-geo";
import type { DescribedTree } from "./writer";

export type Place = [x: number, y: number];

/** Places within a box whose corner is at 0, 0. */
export interface Layout {
  places: Map<string, Place>;
  /** On a map, the courses of the links that have one. */
  routes: Map<string, Place[]>;
  isMap: boolean;
  width: number;
  height: number;
}

const MAP_SIZE = 900;
const ROW_HEIGHT = 44;

/** A map if every site has degrees, else columns by the number of links from the root. */
export function layOut(tree: DescribedTree, columnWidth: number): Layout {
  const positions =
    tree.coordinates === "degrees" ? tree.sites.flatMap(({ position }) => (position ? [position] : [])) : [];
  const isMap = positions.length === tree.sites.length && new Set(positions.map(String)).size > 1;
  const { places, routes } = isMap
    ? onMap(tree)
    : { places: inColumns(tree, columnWidth), routes: new Map<string, Place[]>() };
  const drawn = [...places.values(), ...[...routes.values()].flat()];
  const extent = (axis: 0 | 1): number => drawn.reduce((most, place) => Math.max(most, place[axis]), 0);
  return { places, routes, isMap, width: extent(0), height: extent(1) };
}

function onMap({ sites, links }: DescribedTree): Pick<Layout, "places" | "routes"> {
  // Mercator puts the poles at infinity.
  const offPoles = ([lon, lat]: Place): Place => [lon, Math.max(-85, Math.min(85, lat))];
  const coordinates = [
    ...sites.map((site) => site.position!),
    ...links.flatMap((link) => link.route ?? []),
  ].map(offPoles);
  const shape = { type: "MultiPoint" as const, coordinates };
  const project = geoMercator()
    .rotate([-geoCentroid(shape)[0] || 0, 0])
    .fitSize([MAP_SIZE, MAP_SIZE], shape);
  const [left, top] = [0, 1].map((axis) =>
    coordinates.reduce((least, position) => Math.min(least, project(position)![axis]!), Infinity),
  );
  const place = (position: Place): Place => {
    const [x, y] = project(offPoles(position))!;
    return [x - left! || 0, y - top! || 0];
  };
  return {
    places: new Map(sites.map(({ id, position }) => [id, place(position!)])),
    routes: new Map(links.flatMap(({ id, route }) => (route ? [[id, route.map(place)]] : []))),
  };
}

/** A site shares its row with its first child, and every further child opens a row, so a tree's links never cross. */
export function inColumns(
  { sites, links }: { sites: { id: string }[]; links: { from: string; to: string }[] },
  columnWidth: number,
): Map<string, Place> {
  const neighbours = new Map<string, string[]>();
  for (const { from, to } of links) {
    for (const [site, other] of [
      [from, to],
      [to, from],
    ] as const)
      (neighbours.get(site) ?? neighbours.set(site, []).get(site)!).push(other);
  }
  const children = new Map<string, string[]>();
  const tops: string[] = [];
  for (const { id: top } of sites) {
    if (children.has(top)) continue;
    tops.push(top);
    children.set(top, []);
    const reached = [top];
    for (const site of reached) {
      for (const other of neighbours.get(site) ?? []) {
        if (children.has(other)) continue;
        children.set(other, []);
        children.get(site)!.push(other);
        reached.push(other);
      }
    }
  }
  const places = new Map<string, Place>();
  const waiting = tops.toReversed().map((id) => ({ id, depth: 0 }));
  let row = 0;
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    places.set(next.id, [next.depth * columnWidth, row * ROW_HEIGHT]);
    const below = children.get(next.id) ?? [];
    if (below.length === 0) row++;
    for (const id of below.toReversed()) waiting.push({ id, depth: next.depth + 1 });
  }
  return places;
}
