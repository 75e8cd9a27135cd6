/** The exact number `digits` × 10^-`places`. */
export interface Decimal {
  digits: bigint;
  places: number;
}

export const ZERO: Decimal = { digits: 0n, places: 0 };

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;
const MAX_LENGTH = 400;
const SHORT_WHOLE = /^\d{1,15}$/;

/** Reads `12`, `-0.5`, `.5` or `1e-3`; anything else gives `undefined`. */
export function parseDecimal(text: string): Decimal | undefined {
  if (SHORT_WHOLE.test(text)) return { digits: BigInt(Number(text)), places: 0 };
  const match = text.length <= MAX_LENGTH ? NUMBER.exec(text.trim()) : null;
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  return shortest({
    digits: BigInt(`${sign}${whole}${fraction}`),
    places: fraction.length - Number(exponent),
  });
}

/** The same number with the fewest places that is not negative. */
function shortest({ digits, places }: Decimal): Decimal {
  if (places < 0) return { digits: digits * 10n ** BigInt(-places), places: 0 };
  while (places > 0 && digits % 10n === 0n) {
    digits /= 10n;
    places--;
  }
  return { digits, places };
}

/** How many whole units of 10^-`places` fit into a number that is not negative. */
export function floorToUnits(value: Decimal, places: number): bigint {
  if (places === value.places) return value.digits;
  if (places > value.places) return value.digits * 10n ** BigInt(places - value.places);
  return value.digits / 10n ** BigInt(value.places - places);
}

/** Rounds a number that is not negative, halves up. */
export function round(value: Decimal, places: number): Decimal {
  if (value.places <= places) return value;
  return shortest({ digits: (floorToUnits(value, places + 1) + 5n) / 10n, places });
}

export function add(a: Decimal, b: Decimal): Decimal {
  const places = Math.max(a.places, b.places);
  return shortest({ digits: floorToUnits(a, places) + floorToUnits(b, places), places });
}

export function multiply(a: Decimal, b: Decimal): Decimal {
  return shortest({ digits: a.digits * b.digits, places: a.places + b.places });
}

export function subtract(a: Decimal, b: Decimal): Decimal {
  return add(a, { digits: -b.digits, places: b.places });
}

/** The quotient of numbers that are not negative, rounded to so many places. */
export function divide(a: Decimal, b: Decimal, places: number): Decimal {
  const digits = floorToUnits(a, places + 1 + b.places) / b.digits;
  return round({ digits, places: places + 1 }, places);
}

export function exceeds(a: Decimal, b: Decimal): boolean {
  const places = Math.max(a.places, b.places);
  return floorToUnits(a, places) > floorToUnits(b, places);
}

/** Plain text without an exponent, for a number that is not negative. */
export function formatDecimal(value: Decimal): string {
  const { digits, places } = shortest(value);
  const text = digits.toString().padStart(places + 1, "0");
  return places === 0 ? text : `${text.slice(0, -places)}.${text.slice(-places)}`;
}
