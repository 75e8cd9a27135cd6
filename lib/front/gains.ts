/**
 * The registry of what a design may earn. A question's `Scale` may have one of these as its goal, and its points then
 * have a figure of that name. Keys, schemas, exports and pages follow from this list; add to its end.
 */
export const GAINS = ["revenue"] as const;

export type Gain = (typeof GAINS)[number];

/** A point has a gain only where it is the goal. */
export type Gains = Partial<Record<Gain, number>>;

export function perGain<Value>(valueOf: (gain: Gain) => Value): Record<Gain, Value> {
  return Object.fromEntries(GAINS.map((gain) => [gain, valueOf(gain)])) as Record<Gain, Value>;
}

/** The gain that a point has, if any. */
export function gainOf(point: Gains): Gain | undefined {
  return GAINS.find((gain) => point[gain] !== undefined);
}

export function isGain(figure: string): figure is Gain {
  return GAINS.some((gain) => gain === figure);
}
