import { headerKey, type Quantity } from "@/lib/model/columns";
import { divide, formatDecimal, multiply, parseDecimal } from "@/lib/model/decimal";
import { TIME_POWERS, TIME_WORDS } from "@/lib/model/figures/column-units";
import { LENGTH_UNITS } from "@/lib/model/figures/length-units";

/** Each unit in seconds. */
export const TIME_UNITS: ReadonlyMap<string, string> = new Map(
  [...TIME_WORDS].map(([word, unit]) => [word, `1e${TIME_POWERS.get(unit)}`]),
);

const MONEY = /\p{Sc}|\b[km]?(eur|euros?|usd|gbp|chf|jpy|cny|inr|cad|aud|sek|nok|dkk|pln|czk|zar|brl)\b/iu;
const QUOTIENT_PLACES = 15;

export function unitInHeader(header: string, units: ReadonlyMap<string, string>): string | undefined {
  return headerKey(header)
    .split(" ")
    .findLast((word) => units.has(word));
}

/** A unit as it may be typed, such as `(in km)` or `mi.`, made plain. */
export function withoutBrackets(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/\.$/, "")
    .replace(/^[([](.*)[)\]]$/s, "$1")
    .replace(/^in /, "")
    .trim();
}

/** What a unit measures, if the text is one. A rate such as `EUR/km` measures what stands before the stroke. */
export function kindOfUnit(text: string): Quantity | "angle" | undefined {
  const [unit = "", per] = text.toLowerCase().split(/\s*(?:\/|\bper\b)\s*/);
  if (TIME_UNITS.has(unit)) return "delay";
  if (LENGTH_UNITS.has(unit)) return per === undefined ? "length" : undefined;
  if (/^(°|º|dd|(dec(imal|\.)? )?deg(rees?)?)( ?([nsew]|north|east))?$/.test(unit)) return "angle";
  return (unit.length <= 12 && MONEY.test(unit)) || (unit === "" && LENGTH_UNITS.has(per ?? ""))
    ? "cost"
    : undefined;
}

/** A figure in another unit. Text that is no figure is left for the message of whoever needs it. */
export function scaled(text: string, factor: string, divisor = "1"): string {
  const value = parseDecimal(text);
  if (!value || value.digits < 0n) return text;
  const product = multiply(value, parseDecimal(factor)!);
  return formatDecimal(divisor === "1" ? product : divide(product, parseDecimal(divisor)!, QUOTIENT_PLACES));
}
