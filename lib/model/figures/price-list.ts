import { cellOf } from "../columns";
import { exceeds, formatDecimal, type Decimal } from "../decimal";
import { InputError } from "../errors";
import type { Network } from "../network";
import { foldName } from "../spelling";
import { countOf, listOf, quote } from "../wording";
import { assumed, type Assumptions } from "./assumptions";
import type { ColumnChoice } from "./column-choice";

/** Each link's price per km, by its value in the column that `--price-by` names. */
export function pricesByKind(
  network: Network,
  columns: ColumnChoice,
  { priceBy, prices, pricePerKm }: Assumptions,
): { rates: Decimal[]; notes: string[] } {
  if (priceBy === undefined)
    throw new InputError("--prices needs --price-by, the column that holds its values.");
  if (prices === undefined)
    throw new InputError("--price-by needs --prices, as in --prices road=90,verge=35.");
  const column = columns.named(priceBy);
  if (column === undefined) {
    const offer = columns.all.length > 0 ? ` Choose from ${listOf(columns.all.map(quote))}.` : "";
    throw new InputError(`--price-by: ${network.name} has no column ${quote(priceBy)}.${offer}`);
  }

  const kinds = network.links.map((link) => (link.drop ? "drop" : cellOf(link, column)));
  const counts = new Map<string, number>();
  for (const kind of kinds) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const names = Object.keys(prices);
  const unused = new Set(names);
  const listed = (kind: string): Decimal | undefined => {
    const name = names.includes(kind) ? kind : names.find((other) => foldName(other) === foldName(kind));
    if (name === undefined) return undefined;
    unused.delete(name);
    return assumed(prices[name]!);
  };

  const otherwise = pricePerKm === undefined ? undefined : assumed(pricePerKm);
  const rates = new Map<string, Decimal>();
  const unpriced = new Map<string, number>();
  let mixed = 0;
  for (const [kind, count] of counts) {
    const members = listed(kind) ? [kind] : kindsOf(kind);
    if (members.length > 1) mixed += count;
    for (const member of members) {
      if (!listed(member)) unpriced.set(member, (unpriced.get(member) ?? 0) + count);
      const [rate, highest] = [listed(member) ?? otherwise, rates.get(kind)];
      if (rate && (!highest || exceeds(rate, highest))) rates.set(kind, rate);
    }
  }
  const others = listOf(
    [...unpriced].map(
      ([kind, count]) => `${kind === "" ? "a blank" : quote(kind)} (${countOf(count, "link")})`,
    ),
  );
  if (unpriced.size > 0 && !otherwise) {
    throw new InputError(
      `--prices has no price for these values of ${quote(column)}: ${others}. Add them, or give --price-per-km for all others.`,
    );
  }

  const used = names.filter((name) => !unused.has(name)).map((name) => `${name} ${prices[name]}`);
  const notes = [
    used.length > 0 &&
      `The price per km goes by the column ${quote(column)}: ${listOf(used)}. Change it with --prices.`,
    otherwise &&
      unpriced.size > 0 &&
      `The price of ${formatDecimal(otherwise)} per km is used for ${others}.`,
    mixed > 0 && `The highest price is used for ${countOf(mixed, "link")} with several values.`,
    unused.size > 0 && `No link has these values of --prices: ${listOf([...unused].map(quote))}.`,
  ].filter((note) => typeof note === "string");
  return { rates: kinds.map((kind) => rates.get(kind)!), notes };
}

/** OSMnx gives a street that was made of several ways a list, as in `['residential', 'service']`. */
export function kindsOf(kind: string): string[] {
  if (!/^\[.+\]$/.test(kind)) return [kind];
  return kind
    .slice(1, -1)
    .split(",")
    .map((member) => member.trim().replace(/^(['"])(.*)\1$/, "$2"));
}
