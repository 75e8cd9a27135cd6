import { geoMercator, type GeoProjection } from "d3-geo";
import type { Network } from "@/lib/network/network";

/** A place in a drawing, with y growing downwards. */
export type Place = [x: number, y: number];
/** Places by site id. */
export type Places = Map<string, Place>;

export interface Size {
  width: number;
  height: number;
}

/** Mercator sends the poles to infinity. */
const MAX_LATITUDE = 85;

/** The places of those sites that have coordinates, north up, at no particular scale. */
export function projectSites(network: Network): Places {
  const { sites, coordinates } = network;
  if (coordinates === "none") return new Map();
  const located = sites.flatMap(({ id, position }) => (position ? [{ id, position }] : []));
  if (coordinates === "plane") return new Map(located.map(({ id, position: [x, y] }) => [id, [x, -y]]));
  const projection = projectionOf(network);
  return new Map(
    located.map(({ id, position: [longitude, latitude] }) => [
      id,
      projection([longitude, Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, latitude))])!,
    ]),
  );
}

function projectionOf({ sites }: Network): GeoProjection {
  const longitudes = sites.flatMap(({ position }) => (position ? [position[0]] : []));
  return geoMercator().rotate([-middleLongitude(longitudes), 0]);
}

/** The meridian opposite the widest empty stretch, so that a network across the date line stays whole. */
function middleLongitude(longitudes: number[]): number {
  const sorted = longitudes.toSorted((a, b) => a - b);
  let widest = 0;
  let middle = 0;
  sorted.forEach((west, index) => {
    const gap = (sorted[index + 1] ?? sorted[0]! + 360) - west;
    if (gap > widest) [widest, middle] = [gap, west + gap / 2 - 180];
  });
  return middle;
}

export function boundsOf(places: Places): Record<"left" | "top" | "right" | "bottom", number> {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of places.values()) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  return { left, top, right, bottom };
}

/** Scales and centres the places to fill `size`, keeping their proportions. */
export function fitPlaces(places: Places, size: Size, margin: number): Places {
  const { move } = fitOf(places, size, margin);
  return new Map([...places].map(([id, place]) => [id, move(place)]));
}

/** Takes a longitude and latitude to where `fitPlaces` puts a site there. It leaves out what no pan can reach. */
export function fitProjection(network: Network, places: Places, size: Size, margin: number): GeoProjection {
  const { scale, move } = fitOf(places, size, margin);
  const projection = projectionOf(network);
  return projection
    .scale(projection.scale() * scale)
    .translate(move(projection.translate()))
    .clipExtent([
      [-size.width, -size.height],
      [2 * size.width, 2 * size.height],
    ]);
}

function fitOf(
  places: Places,
  { width, height }: Size,
  margin: number,
): { scale: number; move: (place: Place) => Place } {
  const { left, top, right, bottom } = boundsOf(places);
  const room = (length: number): number => Math.max(1, length - 2 * margin);
  const tightest = Math.min(room(width) / (right - left), room(height) / (bottom - top));
  const scale = Number.isFinite(tightest) ? tightest : 1;
  return {
    scale,
    move: ([x, y]) => [
      width / 2 + (x - (left + right) / 2) * scale,
      height / 2 + (y - (top + bottom) / 2) * scale,
    ],
  };
}
