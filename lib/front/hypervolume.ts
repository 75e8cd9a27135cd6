import type { Figures } from "./dominance";

/** The area that a front dominates, up to `reference`. The points must rise in delay and fall in cost. */
export function hypervolume(points: readonly Figures[], reference: Figures): number {
  const inside = points.filter(({ delay, cost }) => delay < reference.delay && cost < reference.cost);
  return inside.reduce(
    (area, { delay, cost }, index) =>
      area + ((inside[index + 1] ?? reference).delay - delay) * (reference.cost - cost),
    0,
  );
}

/**
 * The box that several fronts are measured in: from their best figures to a tenth of their spread beyond the
 * worst, so that each end of each front counts. Undefined if they have no points.
 */
export function commonBox(
  fronts: readonly (readonly Figures[])[],
): { ideal: Figures; reference: Figures } | undefined {
  const ends = fronts.flatMap((points) => [...points.slice(0, 1), ...points.slice(-1)]);
  if (ends.length === 0) return undefined;
  const least = (figure: keyof Figures): number => Math.min(...ends.map((point) => point[figure]));
  const beyond = (figure: keyof Figures): number => {
    const most = Math.max(...ends.map((point) => point[figure]));
    return Number((most + (most - least(figure) || Math.abs(most) || 1) / 10).toPrecision(15));
  };
  return {
    ideal: { delay: least("delay"), cost: least("cost") },
    reference: { delay: beyond("delay"), cost: beyond("cost") },
  };
}
