// A bridge often has a vertex right above the road that it crosses. It meets other levels only where one of the two ends.
import { metresBetween } from "./frame";
import type { Mesh, MeshNode, Spot } from "./mesh";

/** Two ends carry on each other's way if the cosine of the angle between their lines is below this. */
const ONWARD = -0.5;

/** The spots at one place, in groups that meet: one, unless lines run on through the place at several levels. */
export function byLevel(mesh: Mesh, spots: Spot[]): Spot[][] {
  const levelOf = ({ path }: Spot): number => mesh.levels[path]!;
  const levels = [...new Set(spots.map(levelOf))];
  if (levels.length < 2) return [spots];
  const through = levels.filter((level) =>
    runsThrough(
      mesh,
      spots.filter((spot) => levelOf(spot) === level),
    ),
  );
  if (through.length < 2) return [spots];
  const nearestTo = (own: number): number =>
    through.reduce((best, level) => (Math.abs(level - own) < Math.abs(best - own) ? level : best));
  return through.map((level) => spots.filter((spot) => nearestTo(levelOf(spot)) === level));
}

/** Whether the lines of a node run on over or under the path at `spot`. */
export function passesBy(mesh: Mesh, { stops }: MeshNode, spot: Spot): boolean {
  return stops.every(({ path }) => mesh.levels[path] !== mesh.levels[spot.path]) && runsThrough(mesh, stops);
}

function runsThrough(mesh: Mesh, spots: Spot[]): boolean {
  const headings = spots.map((spot) => headingFromEnd(mesh, spot));
  return headings.some((a) => !a || headings.some((b) => b && a[0] * b[0] + a[1] * b[1] < ONWARD));
}

/** The direction in which a path leaves the end at `spot`, or undefined if that is no end. */
function headingFromEnd(
  { paths, frame, tolerance }: Mesh,
  { path, position }: Spot,
): [number, number] | undefined {
  const vertices = paths[path]!;
  const isHere = (vertex: Spot["position"]): boolean => metresBetween(frame, vertex, position) <= tolerance;
  const [starts, ends] = [isHere(vertices[0]!), isHere(vertices.at(-1)!)];
  if (starts === ends) return undefined;
  const next = starts
    ? vertices.find((vertex) => !isHere(vertex))!
    : vertices.findLast((vertex) => !isHere(vertex))!;
  const [xScale, yScale] = frame.scaleAt(position);
  const metres = metresBetween(frame, position, next);
  return [((next[0] - position[0]) * xScale) / metres, ((next[1] - position[1]) * yScale) / metres];
}
