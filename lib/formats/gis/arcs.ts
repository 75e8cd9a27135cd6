import type { Position } from "@/lib/model/network";

/** Chords of two degrees fall short of their arc by one part in 20,000. */
const STEP = Math.PI / 90;

/** A circular string as a plain line. Each arc runs through three positions, and starts where the last one ended. */
export function cutArcs(positions: Position[]): Position[] {
  const path = positions.slice(0, 1);
  for (let at = 2; at < positions.length; at += 2)
    path.push(...arcAfter(positions[at - 2]!, positions[at - 1]!, positions[at]!));
  return path;
}

function arcAfter(start: Position, middle: Position, end: Position): Position[] {
  const [bx, by, cx, cy] = [middle[0] - start[0], middle[1] - start[1], end[0] - start[0], end[1] - start[1]];
  const [turn, bb, cc] = [2 * (bx * cy - by * cx), bx * bx + by * by, cx * cx + cy * cy];
  const isCircle = cc === 0;
  if (!isCircle && Math.abs(turn) <= 1e-9 * cc) return [middle, end];
  const [x, y] = isCircle ? [bx / 2, by / 2] : [(cy * bb - by * cc) / turn, (bx * cc - cx * bb) / turn];
  const [radius, sense] = [Math.hypot(x, y), turn < 0 ? -1 : 1];
  const angleOf = (position: Position): number =>
    Math.atan2(position[1] - start[1] - y, position[0] - start[0] - x);
  // The middle stays a vertex, as another line may end on it.
  const stretch = (from: Position, to: Position): Position[] => {
    const sweep = (sense * (angleOf(to) - angleOf(from)) + 2 * Math.PI) % (2 * Math.PI);
    const steps = Math.ceil(sweep / STEP);
    const between = Array.from({ length: steps - 1 }, (_, step): Position => {
      const angle = angleOf(from) + (sense * sweep * (step + 1)) / steps;
      return [start[0] + x + radius * Math.cos(angle), start[1] + y + radius * Math.sin(angle)];
    });
    return [...between, to];
  };
  return [...stretch(start, middle), ...stretch(middle, end)];
}
