import { cellOf, type Quantity } from "../columns";
import { add, formatDecimal, multiply, parseDecimal, round, ZERO, type Decimal } from "../decimal";
import { InputError } from "../errors";
import type { Link, Network } from "../network";
import { mostPlaces } from "../units";
import { countOf, listOf, placeOfLink, quote } from "../wording";
import { assumed, type Assumptions } from "./assumptions";
import { ColumnChoice } from "./column-choice";
import { cellFigures, columnFigures, isBlankIn, withBlanksAsZero } from "./column-figures";
import { unitOfColumn } from "./column-units";
import { addEquipment, equipmentColumns } from "./equipment";
import { claimOf, isRoundTrip, paymentOf } from "./header-meaning";
import { lengthsInKm } from "./lengths";
import {
  annuityOf,
  describeLifetime,
  NO_COST,
  presentValues,
  type Lifetime,
  type LifetimeChoice,
} from "./lifetime";
import { pricesByKind } from "./price-list";
import { finePlaces, formatStep } from "./resolution";

export type Measured = "cost" | "delay";

/** What each figure is counted in, where that is known. */
export type Units = Partial<Record<Measured, string>>;

/** Each choice is a column, `length` or `hops`; the delay may also be `cost` or `reach`. */
export type MeasureChoice = Partial<Record<Measured, string>> & Assumptions & LifetimeChoice & OtherUses;

/** The options that may take a column for something else, or need lengths. */
interface OtherUses {
  limit?: string[];
  loadCost?: string | number;
  capacity?: string | number;
  cables?: object;
  modules?: boolean;
}

/** A cost and a delay for each link, and the assumptions behind them. */
export interface Measures {
  cost: Decimal[];
  delay: Decimal[];
  /** With `--monthly`, the parts of the cost. */
  lifetime?: Lifetime;
  units: Units;
  notes: string[];
}

interface Figures {
  values: Decimal[];
  unit?: string;
  /** With `--monthly`, whether a link's one-off cost is 0 only because the file gives none. */
  isUnstated?: (link: Link) => boolean;
}

const FIBRE_MS_PER_KM = "0.0049";
/** Lengths with no more places than this are priced as they are. */
const EXACT_LENGTH_PLACES = 4;

export function measureLinks(network: Network, choice: MeasureChoice): Measures {
  if (network.links.length === 0) return { cost: [], delay: [], units: {}, notes: [] };
  return new Gauge(network, choice).measureBoth();
}

/** Each link's amount of what `--limit` holds down: a column, `length` or `hops`. */
export function measureAmounts(
  network: Network,
  name: string,
  assumptions: Assumptions,
  flag = "--limit",
): { values: Decimal[]; notes: string[] } {
  return lengthGauge(network, assumptions).amounts(name, flag);
}

/** Each link's length in km, as loads and cables are priced by it. */
export function measureLengths(
  network: Network,
  assumptions: Assumptions,
): { values: Decimal[]; notes: string[] } {
  return lengthGauge(network, assumptions).pricedLengths();
}

function lengthGauge(network: Network, assumptions: Assumptions): Gauge {
  const { routeFactor, defaultLength, estimatePositions, firstEdition } = assumptions;
  return new Gauge(network, { routeFactor, defaultLength, estimatePositions, firstEdition });
}

/** What a sweep uses unless told otherwise: a column, `length` or `hops`. Undefined where the user has to choose. */
export function defaultMeasure(
  network: Network,
  quantity: Measured,
  choice: MeasureChoice = {},
): string | undefined {
  return new Gauge(network, choice).proposal(quantity);
}

export function hasLengths(network: Network, columns = new ColumnChoice(network)): boolean {
  return network.coordinates === "degrees" || columns.candidates("length").length > 0;
}

/** The flag of a given rate that derives this quantity. */
function rateFor(
  quantity: Measured,
  { pricePerKm, pricePerLink, delayPerKm, priceBy, prices }: Assumptions,
): string | undefined {
  if (quantity === "delay") return delayPerKm === undefined ? undefined : "--delay-per-km";
  if (priceBy !== undefined || prices !== undefined) return "--price-by";
  if (pricePerKm !== undefined) return "--price-per-km";
  return pricePerLink === undefined ? undefined : "--price-per-link";
}

class Gauge {
  private readonly notes = new Set<string>();
  private readonly columns: ColumnChoice;
  private readonly used = new Set<string>();
  private lengths?: Decimal[];

  constructor(
    private readonly network: Network,
    private readonly choice: MeasureChoice,
  ) {
    this.columns = new ColumnChoice(network, choice.firstEdition);
  }

  measureBoth(): Measures {
    const { network, choice } = this;
    const { lifetime, ...cost } = this.overLifetime(this.measure("cost"));
    const delayIsCost = choice.delay === "cost" && !this.columns.named("cost") && !rateFor("delay", choice);
    const { values, unit } = delayIsCost ? cost : this.measure("delay");

    const skipsEquipment = choice.delay === "cost" && choice.delayPerHop === undefined;
    const { delays, notes } = skipsEquipment
      ? { delays: values, notes: [] }
      : addEquipment(network, values, unit, choice);
    if (skipsEquipment && equipmentColumns(network).length > 0) {
      this.notes.add("The sites' equipment delay is not added, as the delay is the cost.");
    }
    const aboutLengths =
      choice.routeFactor ?? choice.defaultLength ?? (choice.estimatePositions || undefined);
    if (!this.lengths && !this.pricesLoadByLength() && aboutLengths !== undefined) {
      this.notes.add(
        "The options about lengths are not used, as neither cost nor delay is derived from length.",
      );
    }

    this.noteUnused();

    const delayUnit = unit === "hops" && choice.delayPerHop !== undefined ? undefined : unit;
    const units = { ...(cost.unit && { cost: cost.unit }), ...(delayUnit && { delay: delayUnit }) };
    return {
      cost: cost.values,
      delay: delays,
      ...(lifetime && { lifetime }),
      units,
      notes: [...this.notes, ...notes],
    };
  }

  amounts(name: string, flag: string): { values: Decimal[]; notes: string[] } {
    if (name === "hops") return { values: this.each(assumed(1)), notes: [] };
    if (name === "length")
      return { values: this.rounded(this.lengthsInKm(), 2).values, notes: [...this.notes] };
    const column = this.columns.named(name);
    if (column === undefined) throw this.noColumn(flag, name);
    return { values: this.read(column, column), notes: [...this.notes] };
  }

  pricedLengths(): { values: Decimal[]; notes: string[] } {
    const lengths = this.lengthsInKm();
    if (mostPlaces(lengths) <= EXACT_LENGTH_PLACES) return { values: lengths, notes: [...this.notes] };
    const { values, step } = this.rounded(lengths, 3);
    return {
      values,
      notes: [
        ...this.notes,
        `For the price of loads and cables, lengths are rounded per link to ${step} km.`,
      ],
    };
  }

  proposal(quantity: Measured): string | undefined {
    if (rateFor(quantity, this.choice)) return "length";
    const candidates = this.candidates(quantity);
    if (candidates.length > 0) return candidates.length === 1 ? candidates[0] : undefined;
    if (quantity === "cost" && this.choice.monthly !== undefined) return NO_COST;
    if (hasLengths(this.network, this.columns) || this.choice.defaultLength !== undefined) return "length";
    return this.unexplained(quantity).length > 0 ? undefined : "hops";
  }

  private measure(quantity: Measured): Figures {
    const name = this.choice[quantity] ?? this.byDefault(quantity);
    if (name === "length") return quantity === "cost" ? this.costByLength() : this.delayByLength();
    const rate = rateFor(quantity, this.choice);
    if (rate)
      throw new InputError(
        `${rate} and --${quantity} ${quote(name)} both set the ${quantity}; give only one.`,
      );
    if (name === "hops")
      return { values: this.each(assumed(1)), unit: quantity === "cost" ? "links" : "hops" };

    const column = this.columns.named(name) ?? (name === quantity ? this.usualColumn(quantity) : undefined);
    if (column === undefined) {
      if (quantity === "cost" && name === NO_COST && this.choice.monthly !== undefined)
        return { values: this.each(ZERO), isUnstated: (link) => !link.drop && !link.closesGap };
      if (quantity === "delay" && name === "reach") return this.reach();
      throw this.noColumn(`--${quantity}`, name);
    }
    if (quantity === "delay" && isRoundTrip(column)) {
      this.notes.add(
        `The column ${quote(column)} is a round trip, and so is every delay here: it is not halved. Change it with --delay.`,
      );
    }
    const what = column.toLowerCase() === quantity ? quantity : `${quantity} (column ${quote(column)})`;
    const unit = unitOfColumn(this.network, column, quantity);
    if (quantity === "delay" || this.choice.monthly === undefined)
      return { values: this.read(column, what), unit };
    const values = this.readPart(column, what, "one-off");
    return { values, unit, isUnstated: (link) => isBlankIn(column, link) };
  }

  private overLifetime(oneOff: Figures): Figures & { lifetime?: Lifetime } {
    const { network, choice } = this;
    if (choice.monthly === undefined || choice.years === undefined) return oneOff;
    const column = this.columns.named(choice.monthly);
    if (column === undefined) {
      const offer = this.columns.numeric().map(quote);
      const remedy = offer.length > 0 ? `Choose from ${listOf(offer)}` : "It has no column of numbers";
      throw new InputError(`--monthly: ${network.name} has no column ${quote(choice.monthly)}. ${remedy}.`);
    }
    const unit = unitOfColumn(network, column, "cost");
    if (unit && oneOff.unit && unit !== oneOff.unit) {
      throw new InputError(
        `--monthly: the column ${quote(column)} is in ${unit}, but the one-off cost is in ${oneOff.unit}. Give both in one unit.`,
      );
    }
    const what = `monthly cost (column ${quote(column)})`;
    const unpriced = network.links.find((link) => isBlankIn(column, link) && oneOff.isUnstated?.(link));
    if (unpriced) {
      throw new InputError(
        `${placeOfLink(network, unpriced)}: the ${what} is missing, and so is the one-off cost. Give one of them, or 0 for a free link.`,
      );
    }
    const monthly = this.readPart(column, what, "monthly");
    const lifetime = { oneOff: oneOff.values, monthly, annuity: annuityOf(choice) };
    this.notes.add(describeLifetime(column, choice));
    return { values: presentValues(lifetime), unit: unit ?? oneOff.unit, lifetime };
  }

  private byDefault(quantity: Measured): string {
    if (rateFor(quantity, this.choice)) return "length";
    const column = this.usualColumn(quantity);
    if (column !== undefined) {
      if (column.toLowerCase() !== quantity)
        this.notes.add(`The ${quantity} is the column ${quote(column)}. Choose another with --${quantity}.`);
      return column;
    }
    const name = this.proposal(quantity);
    if (name === undefined) {
      const open = this.unexplained(quantity).map(quote);
      throw new InputError(
        `${this.network.name} has no column called ${quantity}, but the numbers in ${listOf(open)} could be the ${quantity}. ` +
          `Choose with --${quantity} ${open[0]}, or count links with --${quantity} hops.`,
      );
    }
    if (name === NO_COST) {
      this.notes.add("No column holds a one-off cost, so there is none. Choose one with --cost.");
      return name;
    }
    if (name === "length") {
      this.notes.add(
        `The file has no ${quantity} column, so the ${quantity} follows from each link's length.`,
      );
      return name;
    }
    this.notes.add(
      `The file has no ${quantity}s, so the ${quantity} is counted in hops: 1 per link. Change it with --${quantity}.`,
    );
    if (this.network.coordinates === "plane") {
      this.notes.add("The sites' positions are taken as a drawing's, so they give no lengths.");
    }
    return name;
  }

  private costByLength(): Figures {
    const { pricePerKm, pricePerLink } = this.choice;
    const flag = rateFor("cost", this.choice);
    if (!flag) {
      const { values, step } = this.rounded(this.lengthsInKm(), 2);
      this.notes.add(
        `The cost is the length in km, rounded per link to ${step}. Change it with --price-per-km.`,
      );
      return { values, unit: "km" };
    }
    const perKm = assumed(pricePerKm ?? (this.choice.cost === "length" ? 1 : 0));
    const perLink = assumed(pricePerLink ?? 0);
    const byKind = flag === "--price-by" ? pricesByKind(this.network, this.columns, this.choice) : undefined;
    if (!byKind && perKm.digits === 0n) {
      this.notes.add(`The cost is ${formatDecimal(perLink)} per link. Change it with --price-per-link.`);
      return { values: this.each(perLink) };
    }
    const rates = byKind?.rates ?? this.each(perKm);
    // A price in thousands or millions needs more places than one in whole coins.
    const places = [...new Set(rates)].reduce(
      (most, rate) => Math.max(most, rate.places + (rate.digits < 10n ** BigInt(rate.places) ? 2 : 0)),
      2,
    );
    const { values, step } = this.rounded(
      this.lengthsInKm().map((km, at) => multiply(km, rates[at]!)),
      places,
    );
    for (const note of byKind?.notes ?? []) this.notes.add(note);
    this.notes.add(
      `The cost is ${byKind ? "the length times the price" : formatDecimal(perKm)} per km, rounded per link to ${step}, ` +
        `plus ${formatDecimal(perLink)} per link.${byKind ? "" : " Change it with --price-per-km."}`,
    );
    return { values: values.map((value) => add(value, perLink)) };
  }

  private delayByLength(): Figures {
    const perKm = assumed(this.choice.delayPerKm ?? FIBRE_MS_PER_KM);
    const { values, step } = this.rounded(
      this.lengthsInKm().map((km) => multiply(km, perKm)),
      3,
    );
    this.notes.add(
      `The delay is in ms, at ${formatDecimal(perKm)} per km, rounded per link to ${step}. Change it with --delay-per-km.`,
    );
    return { values, unit: "ms" };
  }

  private reach(): Figures {
    const { values, step } = this.rounded(this.lengthsInKm(), 3);
    this.notes.add(
      `The delay is the reach: the path's length in km, rounded per link to ${step}. Change it with --delay.`,
    );
    return { values, unit: "km" };
  }

  private rounded(figures: Decimal[], least: number): { values: Decimal[]; step: string } {
    const places = this.choice.firstEdition ? least : finePlaces(figures, least);
    return { values: figures.map((figure) => round(figure, places)), step: formatStep(places) };
  }

  private lengthsInKm(): Decimal[] {
    if (this.lengths) return this.lengths;
    const column = this.usualColumn("length");
    if (column !== undefined) this.used.add(column);
    const { lengths, notes } = lengthsInKm(this.network, column, this.choice);
    for (const note of notes) this.notes.add(note);
    return (this.lengths = lengths);
  }

  private pricesLoadByLength(): boolean {
    const { cables, loadCost } = this.choice;
    return cables !== undefined || parseDecimal(String(loadCost)) !== undefined;
  }

  /** The price of load is no cost, nor is a bare weight with another job, nor with `--monthly` any recurring price. */
  private candidates(quantity: Quantity): string[] {
    // Otherwise a link's first module would be paid for twice.
    if (quantity === "cost" && this.choice.modules && this.columns.all.includes("setup_cost"))
      return ["setup_cost"];
    const taken = this.taken("cost");
    const priced =
      this.choice.loadCost === undefined ? undefined : this.columns.named(String(this.choice.loadCost));
    const isOneOff = quantity === "cost" && this.choice.monthly !== undefined;
    const monthly = isOneOff ? this.columns.named(this.choice.monthly!) : undefined;
    const isRecurring = (column: string): boolean =>
      isOneOff && (column === monthly || paymentOf(column) === "recurring");
    const found = this.columns
      .candidates(quantity, quantity === "cost" ? priced : undefined, isRecurring)
      .filter((column) => claimOf(column, quantity) !== "weight" || !taken.includes(column));
    if (found.length > 0 || !isOneOff) return found;
    return this.columns.numeric().filter((column) => paymentOf(column) === "once" && !taken.includes(column));
  }

  private usualColumn(quantity: Quantity): string | undefined {
    const candidates = this.candidates(quantity);
    if (candidates.length <= 1) return candidates[0];
    const remedy =
      quantity === "length"
        ? "keep only one, or choose with --link-columns length=HEADER"
        : `choose one with --${quantity}`;
    throw new InputError(
      `${this.network.name}: the ${quantity} could be any of ${listOf(candidates.map(quote))}; ${remedy}.`,
    );
  }

  /** The columns that the request names for anything but this quantity. */
  private taken(quantity?: Measured): (string | undefined)[] {
    const { cost, delay, priceBy, limit = [], loadCost, capacity, monthly } = this.choice;
    const limited = limit.map((text) => text.slice(0, text.lastIndexOf("=")).trim());
    return [
      quantity !== "cost" && cost,
      quantity !== "delay" && delay,
      priceBy,
      loadCost,
      capacity,
      monthly,
      ...limited,
    ].map((name) => (name ? this.columns.named(String(name)) : undefined));
  }

  private unexplained(quantity: Measured): string[] {
    const taken = this.taken(quantity);
    if (quantity === "delay" && this.choice.cost === undefined && !rateFor("cost", this.choice))
      taken.push(...this.candidates("cost"));
    return this.columns.unexplained().filter((column) => !taken.includes(column));
  }

  private noteUnused(): void {
    if (this.choice.firstEdition) return;
    const { links } = this.network;
    const taken = [...this.taken(), ...(this.pricesLoadByLength() ? this.candidates("length") : [])];
    const repeatsUsed = (column: string): boolean =>
      [...this.used].some((used) => links.every((link) => cellOf(link, used) === cellOf(link, column)));
    const unused = this.columns.numeric().filter((column) => {
      if (["file_id", "file's length"].includes(column) || taken.includes(column) || repeatsUsed(column))
        return false;
      // The reader has said which column it made `length` of.
      return !this.network.notes.some((note) => note.startsWith(`The length is the column ${quote(column)}`));
    });
    if (unused.length > 0) {
      this.notes.add(
        `These columns of numbers count for neither cost nor delay: ${listOf(unused.map(quote))}.`,
      );
    }
  }

  /** A link that would be owned has no lease, and one that would be leased may have no one-off cost. */
  private readPart(column: string, what: string, part: "one-off" | "monthly"): Decimal[] {
    const blanks = this.network.links.filter((link) => isBlankIn(column, link)).length;
    if (blanks === 0) return this.read(column, what);
    this.notes.add(
      `The ${part} cost in the column ${quote(column)} is blank, and so 0, for ${countOf(blanks, "link")}.`,
    );
    return this.read(column, what, withBlanksAsZero(this.network, column));
  }

  private read(column: string, what: string, network = this.network): Decimal[] {
    this.used.add(column);
    if (this.choice.firstEdition || column === "length") return cellFigures(network, column, what);
    const { values, notes } = columnFigures(network, column, what, () => this.lengthsInKm());
    for (const note of notes) this.notes.add(note);
    return values;
  }

  private noColumn(flag: string, name: string): InputError {
    const offer = listOf([...new Set([...this.columns.all, "length", "hops"])].map(quote));
    return new InputError(
      `${flag}: ${this.network.name} has no column ${quote(name)}. Choose from ${offer}.`,
    );
  }

  private each(figure: Decimal): Decimal[] {
    return this.network.links.map(() => figure);
  }
}
