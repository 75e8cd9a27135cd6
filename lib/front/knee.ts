import type { Figures } from "./choice";

/** Below this share of the chart, a bend is rounding and not a knee. */
const LEAST_BEND = 1e-9;

/**
 * The point farthest below the straight line from the fastest tree to the cheapest, which does not depend on
 * the units. A front that nowhere dips below that line has no knee.
 */
export function kneeOf<P extends Figures>(points: P[]): P | undefined {
  const [fastest, cheapest] = [points[0], points.at(-1)];
  if (!fastest || !cheapest) return undefined;
  let knee: P | undefined;
  let deepest = LEAST_BEND;
  for (const point of points.slice(1, -1)) {
    const saved = (fastest.cost - point.cost) / (fastest.cost - cheapest.cost);
    const slowed = (point.delay - fastest.delay) / (cheapest.delay - fastest.delay);
    if (saved - slowed > deepest) [knee, deepest] = [point, saved - slowed];
  }
  return knee;
}
