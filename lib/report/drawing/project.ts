import type { Network, Position } from "@/lib/model/network";

/** A place on the map, with y growing upwards. On the earth it is in metres of Web Mercator. */
export type Place = [x: number, y: number];
/** Places by site id. */
export type Places = Map<string, Place>;

export interface Size {
  width: number;
  height: number;
}

/** Mercator sends the poles to infinity. */
const MAX_LATITUDE = 85;
const EARTH_RADIUS = 6_378_137;
export const WORLD_WIDTH = 2 * Math.PI * EARTH_RADIUS;

/** A longitude beyond 180° lands on the next copy of the world. */
export function mercator([longitude, latitude]: Position): Place {
  const radians = (Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, latitude)) * Math.PI) / 180;
  return [(longitude / 360) * WORLD_WIDTH, EARTH_RADIUS * Math.asinh(Math.tan(radians))];
}

/** The same meridian, within half a turn of another. */
export function near(longitude: number, other: number): number {
  return longitude + 360 * Math.round((other - longitude) / 360);
}

/** The places of those sites that have coordinates. */
export function projectSites(network: Network): Places {
  const { sites, coordinates } = network;
  if (coordinates === "none") return new Map();
  const project = projectorOf(network);
  return new Map(sites.flatMap(({ id, position }) => (position ? [[id, project(position)]] : [])));
}

function projectorOf({ coordinates, sites, links }: Network): (position: Position) => Place {
  if (coordinates === "plane") return (position) => position;
  const longitudes: number[] = [];
  for (const { position } of sites) if (position) longitudes.push(position[0]);
  for (const { route = [] } of links) for (const [longitude] of route) longitudes.push(longitude);
  const middle = near(middleLongitude(Float64Array.from(longitudes).sort()), 0);
  return ([longitude, latitude]) => mercator([near(longitude, middle), latitude]);
}

/** The meridian opposite the widest empty stretch, so that a network across the date line stays whole. */
function middleLongitude(sorted: Float64Array): number {
  let widest = 0;
  let middle = 0;
  sorted.forEach((west, index) => {
    const gap = (sorted[index + 1] ?? sorted[0]! + 360) - west;
    if (gap > widest) [widest, middle] = [gap, west + gap / 2 - 180];
  });
  return middle;
}

/** The course of each link that has one, by id, at the scale of `projectSites`. */
export function projectRoutes(network: Network): Map<string, Place[]> {
  const project = projectorOf(network);
  return new Map(network.links.flatMap(({ id, route }) => (route ? [[id, route.map(project)]] : [])));
}

export function boundsOf(places: Places | Place[]): Record<"left" | "top" | "right" | "bottom", number> {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of places.values()) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  return { left, top, right, bottom };
}

/** Scales and centres the places to fill `size`, keeping their proportions. */
export function fitPlaces(places: Places, { width, height }: Size, margin: number): Places {
  const { left, top, right, bottom } = boundsOf(places);
  const room = (length: number): number => Math.max(1, length - 2 * margin);
  const tightest = Math.min(room(width) / (right - left), room(height) / (top - bottom));
  const scale = Number.isFinite(tightest) ? tightest : 1;
  const move = ([x, y]: Place): Place => [
    width / 2 + (x - (left + right) / 2) * scale,
    height / 2 + (y - (top + bottom) / 2) * scale,
  ];
  return new Map([...places].map(([id, place]) => [id, move(place)]));
}
