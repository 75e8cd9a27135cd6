/** A unit as a power of ten of a plain one. */
function splitUnit(unit: string): { plain: string; power: number } {
  const [, prefix = "", plain = unit] = /^([nµmkM]?)(s|m|[A-Z]{3})$/.exec(unit) ?? [];
  return { plain, power: { n: -9, µ: -6, m: -3, k: 3, M: 6 }[prefix] ?? 0 };
}

/**
 * The powers of ten that turn figures in each of these units into the first. Undefined unless they differ by scale
 * alone, as kEUR and EUR do. A unit that is not stated matches only another such.
 */
export function powersToFirst(units: (string | undefined)[]): number[] | undefined {
  const split = units.map((unit) => splitUnit(unit ?? ""));
  if (split.some(({ plain }) => plain !== split[0]!.plain)) return undefined;
  return split.map(({ power }) => power - split[0]!.power);
}

/** Moves the decimal point, where a product would leave float dust and so break a tie. */
export function timesTenTo(value: number, power: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + power}`);
}
