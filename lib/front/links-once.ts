import { keyOf } from "./identity";
import type { Point, TreeLink } from "./result";

// Links are nearly all of a big front's bytes, and most trees outlast many updates. A stream of fronts
// therefore leaves out the links that its previous message told, and the receiver puts them back.

export function omitKnownLinks(points: Point[], previous: Point[]): Point[] {
  const known = new Set(previous.map(keyOf));
  return points.map((point) => (known.has(keyOf(point)) ? { ...point, links: [] } : point));
}

/** Gives a function that makes the points of each message whole. It must see every message, in order. */
export function linkRestorer(): (points: Point[]) => Point[] {
  let known = new Map<string, TreeLink[]>();
  return (points) => {
    const whole = points.map((point) =>
      point.links.length > 0 ? point : { ...point, links: known.get(keyOf(point)) ?? [] },
    );
    known = new Map(whole.map((point) => [keyOf(point), point.links]));
    return whole;
  };
}
