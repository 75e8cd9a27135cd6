import { headerKey } from "@/lib/model/columns";
import { formatDecimal, type Decimal } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import { parseFigure } from "@/lib/model/units";
import { quote } from "@/lib/model/wording";
import { earlierRule } from "../kind";
import type { OwnFile } from "../own-file";

/** What it costs to open facilities, and to serve customers from them. */
export interface FacilityCosts {
  /** `site` is an id or a name; `place` says where the file has it. */
  facilities: { site: string; place: string; opening: Decimal; capacity?: Decimal }[];
  customers: string[];
  /** By customer, where a row gives one. `place` is that row's. */
  demands: Map<number, { demand: Decimal; place: string }>;
  /** By positions in those lists. A pair that is not listed cannot be served. */
  offers: { customer: number; facility: number; cost: Decimal }[];
  notes: string[];
}

/** Customers times facilities. */
export const MAX_PAIRS = 4_000_000;

const COLUMNS = {
  site: /^(facility|site)( id)?$/,
  customer: /^(customer( id)?|client)$/,
  cost: /^(cost|price)( |$)/,
};

const SIZES = { capacity: /^capacity( |$)/, demand: /^demand( |$)/ };

const refusal = (place: string, cause: string): InputError => new InputError(`${place}: ${cause}`);

/**
 * Reads a table with the columns facility, customer and cost, or UflLib's text.
 * @param heedsSizes Whether a table's capacities and demands count.
 */
export function readFacilityCosts(source: OwnFile, heedsSizes: boolean): FacilityCosts {
  const costs = /^\s*(FILE:.*\n\s*)?\d+[ \t]+\d+[ \t]*\n/.test(source.text ?? "")
    ? readUflLib(source)
    : readTable(source, heedsSizes);
  checkPairs(source, costs.facilities.length, costs.customers.length);
  return { ...costs, notes: [...source.notes(), ...costs.notes] };
}

function checkPairs(source: OwnFile, facilities: number, customers: number): void {
  if (facilities * customers <= MAX_PAIRS) return;
  throw refusal(
    source.place(),
    `${facilities} facilities times ${customers} customers is more than the limit of ${MAX_PAIRS}.`,
  );
}

/** A row without a customer gives a facility's opening cost and capacity. */
function readTable(source: OwnFile, heedsSizes: boolean): FacilityCosts {
  const table = heedsSizes
    ? source.table({ ...COLUMNS, ...SIZES }, ["cost", "capacity", "demand"], ["capacity", "demand"])
    : source.table(COLUMNS, ["cost"]);
  if (!table)
    throw refusal(
      source.place(),
      'expected a table with the columns "facility", "customer" and "cost", or UflLib text.',
    );
  const seen = new Map<string, number>();
  const rows = table.map(({ cells: { site, customer, cost, ...sizes }, place, line }) => {
    const { capacity, demand } = { capacity: "", demand: "", ...sizes };
    if (site === "") throw refusal(place, "the facility is missing.");
    const pair = JSON.stringify([site, customer]);
    if (seen.has(pair)) throw refusal(place, `this cost is already on line ${seen.get(pair)}.`);
    seen.set(pair, line);
    return { site, customer, place, capacity, demand, cost: parseFigure(cost, `${place}: the cost`) };
  });

  const facilities = rows
    .filter((row) => row.customer === "")
    .map(({ site, place, cost, capacity, demand }) => {
      if (sizeIn(demand, `${place}: the demand`)?.digits)
        throw refusal(place, "this row has a demand but no customer. Give the demand in a customer's rows.");
      return { site, place, opening: cost, capacity: sizeIn(capacity, `${place}: the capacity`) };
    });
  const facilityAt = new Map(facilities.map(({ site }, position) => [site, position]));
  const customerAt = new Map<string, number>();
  const demands: FacilityCosts["demands"] = new Map();
  const offers = rows
    .filter((row) => row.customer !== "")
    .map(({ site, customer, place, cost, ...row }) => {
      const facility = facilityAt.get(site);
      if (facility === undefined) {
        throw refusal(
          place,
          `facility ${quote(site)} has no opening cost. Give it in a row without a customer.`,
        );
      }
      if (!customerAt.has(customer)) customerAt.set(customer, customerAt.size);
      const position = customerAt.get(customer)!;
      const capacity = sizeIn(row.capacity, `${place}: the capacity`);
      if (capacity && !isSame(capacity, facilities[facility]!.capacity))
        throw refusal(
          place,
          `the capacity of ${quote(site)} belongs in its row without a customer, which gives ${textOf(facilities[facility]!.capacity)}.`,
        );
      const demand = sizeIn(row.demand, `${place}: the demand`);
      const earlier = demands.get(position);
      if (demand && earlier && !isSame(demand, earlier.demand))
        throw refusal(
          place,
          `customer ${quote(customer)} has a demand of ${textOf(demand)} here, but of ${textOf(earlier.demand)} in ${earlier.place}.`,
        );
      if (demand && !earlier) demands.set(position, { demand, place });
      return { customer: position, facility, cost };
    });
  if (offers.length === 0) throw refusal(source.place(), "no row names a customer.");
  const isUnheeded =
    !heedsSizes &&
    source
      .unusedColumns()
      .some((header) => Object.values(SIZES).some((size) => size.test(headerKey(header))));
  const notes = isUnheeded
    ? [earlierRule(`took no account of the capacities and demands in ${source.name}`)]
    : [];
  return { facilities, customers: [...customerAt.keys()], demands, offers, notes };
}

function sizeIn(cell: string, subject: string): Decimal | undefined {
  return cell === "" ? undefined : parseFigure(cell, subject);
}

function isSame(one: Decimal, other: Decimal | undefined): boolean {
  return !!other && one.digits * 10n ** BigInt(other.places) === other.digits * 10n ** BigInt(one.places);
}

function textOf(size: Decimal | undefined): string {
  return size ? formatDecimal(size) : "none";
}

/** Two counts; per facility a capacity and an opening cost; per customer a demand and a cost at each facility. */
function readUflLib(source: OwnFile): FacilityCosts {
  const words = source
    .text!.split("\n")
    .flatMap((text, index) =>
      text.startsWith("FILE:") ? [] : (text.match(/\S+/g) ?? []).map((word) => ({ word, line: index + 1 })),
    );
  const [facilityCount, customerCount] = [Number(words[0]!.word), Number(words[1]!.word)];
  checkPairs(source, facilityCount, customerCount);
  const expected = 2 + 2 * facilityCount + customerCount * (facilityCount + 1);
  if (words.length !== expected) {
    throw refusal(
      source.place(),
      `${facilityCount} facilities and ${customerCount} customers take ${expected} figures, but there are ${words.length}.`,
    );
  }
  const costAt = (index: number): Decimal =>
    parseFigure(words[index]!.word, `${source.place(words[index]!.line)}: the cost`);
  const facilities = Array.from({ length: facilityCount }, (_, each) => ({
    site: String(each + 1),
    place: source.place(words[3 + 2 * each]!.line),
    opening: costAt(3 + 2 * each),
  }));
  const customers = Array.from({ length: customerCount }, (_, each) => String(each + 1));
  const offers = customers.flatMap((_, customer) => {
    const first = 3 + 2 * facilityCount + customer * (facilityCount + 1);
    return facilities.map((_, facility) => ({ customer, facility, cost: costAt(first + facility) }));
  });
  return {
    facilities,
    customers,
    demands: new Map(),
    offers,
    notes: [`In ${source.name}, facility i is site i. Capacities and demands are not used.`],
  };
}
