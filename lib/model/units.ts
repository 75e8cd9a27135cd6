import { floorToUnits, formatDecimal, parseDecimal, round, type Decimal } from "./decimal";
import { InputError } from "./errors";
import { quote } from "./wording";

/** Figures as whole numbers of 10^-`decimals`. */
export interface Scaled {
  units: Float64Array;
  decimals: number;
  /** The number of places that the figures were rounded to, if they had to be. */
  roundedTo?: number;
}

const MAX_DECIMALS = 30;

/**
 * Scales figures by the least power of ten that makes them all whole. Where their sum would then pass
 * `maxTotal`, places are rounded away; where even whole figures pass it, the answer is `undefined`.
 */
export function scaleToUnits(figures: Decimal[], maxTotal: number): Scaled | undefined {
  const needed = mostPlaces(figures);
  for (let places = Math.min(needed, MAX_DECIMALS); places >= 0; places--) {
    const rounded = figures.map((figure) => round(figure, places));
    const decimals = mostPlaces(rounded);
    const units = rounded.map((figure) => floorToUnits(figure, decimals));
    if (units.reduce((sum, value) => sum + value, 0n) > BigInt(maxTotal)) continue;
    return {
      units: Float64Array.from(units, Number),
      decimals,
      ...(places < needed && { roundedTo: places }),
    };
  }
  return undefined;
}

export function mostPlaces(figures: Decimal[]): number {
  return figures.reduce((most, figure) => Math.max(most, figure.places), 0);
}

/** Back in the input's unit, by way of text: a division would leave float dust. */
export function fromUnits(units: number, decimals: number): number {
  return decimals === 0 ? units : Number(`${units}e-${decimals}`);
}

/** The way back, for a figure that `fromUnits` gave. */
export function toUnits(figure: number, decimals: number): number {
  return Math.round(figure * 10 ** decimals);
}

export function formatUnits(units: number, decimals: number): string {
  return formatDecimal({ digits: BigInt(units), places: decimals });
}

/** A figure of a result as plain text, never with an exponent. */
export function formatFigure(figure: number): string {
  return formatDecimal(parseFigure(String(figure), "A figure"));
}

/** With trailing zeros up to so many places, so that the decimal points of a column line up. */
export function formatPadded(figure: number, decimals: number): string {
  const [whole, fraction = ""] = formatFigure(figure).split(".");
  return decimals === 0 && fraction === "" ? whole! : `${whole}.${fraction.padEnd(decimals, "0")}`;
}

/**
 * Reads a cost, delay or length.
 * @param subject Opens the message of a refusal, as in `a.csv, line 3: the cost`. In a long loop, give a function.
 */
export function parseFigure(text: string, subject: string | (() => string)): Decimal {
  const value = parseDecimal(text);
  if (value && value.digits >= 0n) return value;
  const opening = typeof subject === "string" ? subject : subject();
  if (text.trim() === "") throw new InputError(`${opening} is missing.`);
  throw new InputError(
    value ? `${opening} is negative: ${text}.` : `${opening} is not a number: ${quote(text)}.`,
  );
}
