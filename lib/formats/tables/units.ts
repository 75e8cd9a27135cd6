import { headerKey } from "@/lib/network/columns";
import { formatDecimal, multiply, parseDecimal } from "@/lib/network/decimal";

/** Each unit in km, and each in ms. */
export const LENGTH_UNITS = new Map([
  ...["km", "kms", "kilometers", "kilometres"].map((unit) => [unit, "1"] as const),
  ...["m", "meter", "metre", "meters", "metres"].map((unit) => [unit, "0.001"] as const),
  ...["mi", "mile", "miles"].map((unit) => [unit, "1.609344"] as const),
  ...["ft", "feet"].map((unit) => [unit, "0.0003048"] as const),
]) as ReadonlyMap<string, string>;
export const TIME_UNITS: ReadonlyMap<string, string> = new Map(
  Object.entries({ s: "1e3", ms: "1e0", us: "1e-3", µs: "1e-3", μs: "1e-3", ns: "1e-6" }),
);

export function unitInHeader(header: string, units: ReadonlyMap<string, string>): string | undefined {
  return headerKey(header)
    .split(" ")
    .find((word) => units.has(word));
}

/** A figure times a factor, exactly. Text that is no figure is left for the message of whoever needs it. */
export function scaled(text: string, factor: string): string {
  const value = parseDecimal(text);
  return value && value.digits >= 0n ? formatDecimal(multiply(value, parseDecimal(factor)!)) : text;
}
