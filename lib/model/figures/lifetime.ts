import { add, formatDecimal, multiply, round, type Decimal } from "../decimal";
import { countOf, quote } from "../wording";
import { assumed } from "./assumptions";

/** What `--cost` calls it where links have no one-off cost. */
export const NO_COST = "none";

/** The column of monthly payments, for how long they are made, and the yearly discount rate in percent. */
export interface LifetimeChoice {
  monthly?: string;
  years?: number;
  discount?: number | string;
}

/** The parts of each link's cost. */
export interface Lifetime {
  oneOff: Decimal[];
  monthly: Decimal[];
  /** The present value of paying 1 at the end of every month. */
  annuity: Decimal;
}

const CENT_PLACES = 2;
const PLACES = 36;
const ONE = 10n ** BigInt(PLACES);

/** Each link's one-off cost plus the present value of its payments, to the cent. */
export function presentValues({ oneOff, monthly, annuity }: Lifetime): Decimal[] {
  return oneOff.map((once, link) => round(add(once, multiply(monthly[link]!, annuity)), CENT_PLACES));
}

/**
 * The sum of (1 + rate)^(-m/12) over the months m. It is worked out in whole numbers, since a stored sweep is posed
 * anew by servers and browsers, whose powers of floats may differ in the last digit.
 */
export function annuityOf({ years = 0, discount = 0 }: LifetimeChoice): Decimal {
  const percent = assumed(discount);
  const hundred = 100n * 10n ** BigInt(percent.places);
  let perMonth = 0n;
  for (let bit = 1n << BigInt(4 * PLACES); bit > 0n; bit >>= 1n)
    if ((perMonth + bit) ** 12n * (hundred + percent.digits) <= ONE ** 12n * hundred) perMonth += bit;
  let digits = 0n;
  for (let month = 0; month < monthsIn(years); month++) digits = ((digits + ONE) * perMonth) / ONE;
  return { digits, places: PLACES };
}

export function monthsIn(years: number): number {
  return Math.round(12 * years);
}

export function describeLifetime(column: string, { years = 0, discount = 0 }: LifetimeChoice): string {
  const percent = assumed(discount);
  const rate = percent.digits > 0n ? `discounted at ${formatDecimal(percent)}% a year` : "not discounted";
  return (
    `The cost is a present value, rounded per link to 0.01: the one-off cost, plus the column ${quote(column)} at ` +
    `the end of each of ${countOf(monthsIn(years), "month")}, ${rate}. Change it with --years and --discount.`
  );
}
