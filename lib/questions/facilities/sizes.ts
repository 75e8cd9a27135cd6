import { InputError } from "@/lib/model/errors";
import { MAX_TOTAL, totalOf } from "@/lib/model/instance";
import { formatUnits, scaleToUnits } from "@/lib/model/units";
import { listOf, quote } from "@/lib/model/wording";
import type { FacilityCosts } from "./costs-file";
import type { Sizes } from "./instance";

const ONE = { digits: 1n, places: 0 };

/** A file's capacities and demands on one scale; nothing if it gives none. */
export function sizesOf(
  { facilities, customers, demands, offers }: FacilityCosts,
  fileName: string,
): Sizes | undefined {
  if (demands.size === 0 && !facilities.some(({ capacity }) => capacity)) return undefined;
  const scaled = scaleToUnits(
    [
      ...customers.map((_, customer) => demands.get(customer)?.demand ?? ONE),
      ...facilities.map(({ capacity = ONE }) => capacity),
    ],
    MAX_TOTAL,
  );
  if (!scaled || scaled.roundedTo !== undefined)
    throw new InputError(
      `${fileName}: the capacities and demands have too many digits for exact arithmetic.`,
    );
  const { units, decimals } = scaled;
  const demand = units.slice(0, customers.length);
  const capacity = units
    .slice(customers.length)
    .map((own, each) => (facilities[each]!.capacity ? own : Infinity));

  const largest = new Float64Array(customers.length);
  for (const { customer, facility } of offers)
    largest[customer] = Math.max(largest[customer]!, capacity[facility]!);
  const tooBig = demand.findIndex((own, customer) => own > largest[customer]!);
  if (tooBig >= 0)
    throw new InputError(
      `${demands.get(tooBig)?.place ?? fileName}: customer ${quote(customers[tooBig]!)} has a demand of ${formatUnits(demand[tooBig]!, decimals)}, ` +
        `but the largest facility that can serve it holds ${formatUnits(largest[tooBig]!, decimals)}. A customer has one facility.`,
    );
  return { capacity, demand, decimals };
}

/** The totals, and what was assumed for blank cells. */
export function describeSizes(
  { facilities, customers, demands }: FacilityCosts,
  { capacity, demand, decimals }: Sizes,
): string[] {
  const total = (figures: Float64Array): string => formatUnits(totalOf(figures), decimals);
  const unlimited = facilities.filter((each) => !each.capacity).map(({ site }) => quote(site));
  const blank = customers.filter((_, customer) => !demands.has(customer)).map(quote);
  const limits =
    unlimited.length === 0
      ? `the facilities hold ${total(capacity)}`
      : `there is no capacity limit${unlimited.length < facilities.length ? ` at ${listOf(unlimited)}` : ""}`;
  const defaulted =
    demands.size === 0
      ? "Each customer has a demand of 1."
      : `No row gives a demand for ${listOf(blank)}, so it is 1.`;
  return [...(blank.length > 0 ? [defaulted] : []), `The demands add up to ${total(demand)}, and ${limits}.`];
}
