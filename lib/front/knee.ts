import { asMinimised, COST_BY_DELAY, type Rated } from "./axes";

/** Below this share of the chart, a bend is rounding and not a knee. */
const LEAST_BEND = 1e-9;

/**
 * The point farthest on the good side of the straight line between the ends, which does not depend on
 * the units. A front that nowhere bulges past that line has no knee.
 */
export function kneeOf<P extends Rated>(points: P[], axes = COST_BY_DELAY): P | undefined {
  const figures = points.map((point) => asMinimised(point, axes));
  const [fastest, cheapest] = [figures[0], figures.at(-1)];
  if (!fastest || !cheapest) return undefined;
  let knee: P | undefined;
  let deepest = LEAST_BEND;
  for (const [at, point] of figures.slice(1, -1).entries()) {
    const saved = (fastest.cost - point.cost) / (fastest.cost - cheapest.cost);
    const slowed = (point.delay - fastest.delay) / (cheapest.delay - fastest.delay);
    if (saved - slowed > deepest) [knee, deepest] = [points[at + 1], saved - slowed];
  }
  return knee;
}
