// A polygon may be a road that closes on itself, a building that is to be served, or no part of the network.
import KDBush from "kdbush";
import { headerKey } from "@/lib/model/columns";
import type { Position } from "@/lib/model/network";
import { tagOf, type Feature, type Layer } from "./layer";

const ROAD_TAGS = ["highway", "junction", "railway"];
/** Values of those tags that stand for a surface, and not for a way round it. */
const SURFACES = /^(|no|platform|services|rest_area|station)$/i;
const ROUNDABOUT = /^(roundabout|traffic circle|kreisverkehr|rond.point|giratoire|rotonde|rotonda)$/i;

/** Exports of OpenStreetMap write a closed road, such as a roundabout, as a polygon. */
export function isRoadRing(feature: Feature): boolean {
  if (tagOf(feature, "area") === "yes" || tagOf(feature, "building") !== "") return false;
  return (
    ROAD_TAGS.some((tag) => !SURFACES.test(tagOf(feature, tag))) ||
    [...feature.fields.values()].some((text) => ROUNDABOUT.test(text))
  );
}

/**
 * A layer's polygons as sites at their centres: those that have a role, and if `all` are wanted, the others unless they
 * hold one of the layer's points, as a boundary or a building with its address does.
 */
export function areasAsSites(layer: Layer, all: boolean): Feature[] {
  if (layer.areas.length === 0) return [];
  const points = layer.features.flatMap(({ point }) => (point ? [point] : []));
  const tree = new KDBush(points.length);
  for (const [x, y] of points) tree.add(x, y);
  tree.finish();
  const holdsPoint = (ring: Position[]): boolean =>
    tree.range(...boxOf(ring)).some((at) => isInside(points[at]!, ring));
  return layer.areas
    .filter((area) => hasRole(area) || (all && !area.rings!.some(holdsPoint)))
    .map((area) => ({ ...area, point: centreOf(area.rings!) }));
}

function hasRole({ fields }: Feature): boolean {
  return [...fields].some(
    ([name, text]) => /^(root|terminal)$/i.test(text.trim()) && headerKey(name) === "role",
  );
}

/** The centre of gravity of the largest ring. */
function centreOf(rings: Position[][]): Position {
  const measured = rings.map((ring) => {
    const [x0, y0] = ring[0]!;
    let [area, x, y] = [0, 0, 0];
    for (let at = 2; at < ring.length; at++) {
      const [ax, ay, bx, by] = [
        ring[at - 1]![0] - x0,
        ring[at - 1]![1] - y0,
        ring[at]![0] - x0,
        ring[at]![1] - y0,
      ];
      const triangle = ax * by - ay * bx;
      [area, x, y] = [area + triangle, x + (triangle * (ax + bx)) / 3, y + (triangle * (ay + by)) / 3];
    }
    const centre: Position = area === 0 ? [x0, y0] : [x0 + x / area, y0 + y / area];
    return { size: Math.abs(area), centre };
  });
  return measured.reduce((largest, ring) => (ring.size > largest.size ? ring : largest)).centre;
}

function boxOf(ring: Position[]): [number, number, number, number] {
  return ring.reduce<[number, number, number, number]>(
    ([west, south, east, north], [x, y]) => [
      Math.min(west, x),
      Math.min(south, y),
      Math.max(east, x),
      Math.max(north, y),
    ],
    [Infinity, Infinity, -Infinity, -Infinity],
  );
}

function isInside([x, y]: Position, ring: Position[]): boolean {
  const crossed = ring.filter(([ax, ay], at) => {
    const [bx, by] = ring.at(at - 1)!;
    return ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay);
  });
  return crossed.length % 2 === 1;
}
