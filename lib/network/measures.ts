import { InputError } from "@/lib/errors";
import { assumed, type Assumptions } from "./assumptions";
import { unitOfColumn } from "./column-units";
import { cellOf, linkColumns, usualColumns, type Quantity } from "./columns";
import { add, formatDecimal, multiply, round, type Decimal } from "./decimal";
import { addEquipment, equipmentColumns } from "./equipment";
import { lengthsInKm } from "./lengths";
import type { Network } from "./network";
import { parseFigure } from "./units";
import { listOf, placeOfLink, quote } from "./wording";

export type Measured = "cost" | "delay";

/** What each figure is counted in, where that is known. */
export type Units = Partial<Record<Measured, string>>;

/** Each choice is a column, `length` or `hops`; the delay may also be `cost`. */
export type MeasureChoice = Partial<Record<Measured, string>> & Assumptions;

/** A cost and a delay for each link, and the assumptions behind them. */
export interface Measures {
  cost: Decimal[];
  delay: Decimal[];
  units: Units;
  notes: string[];
}

interface Figures {
  values: Decimal[];
  unit?: string;
}

const FIBRE_MS_PER_KM = "0.0049";

export function measureLinks(network: Network, choice: MeasureChoice): Measures {
  if (network.links.length === 0) return { cost: [], delay: [], units: {}, notes: [] };
  return new Gauge(network, choice).measureBoth();
}

/** What a sweep uses unless told otherwise: a column, `length` or `hops`. Undefined where several columns compete. */
export function defaultMeasure(
  network: Network,
  quantity: Measured,
  assumptions: Assumptions = {},
): string | undefined {
  if (rateFor(quantity, assumptions)) return "length";
  const usual = usualColumns(linkColumns(network), quantity);
  if (usual.length > 0) return usual.length === 1 ? usual[0] : undefined;
  return hasLengths(network) || assumptions.defaultLength !== undefined ? "length" : "hops";
}

export function hasLengths(network: Network): boolean {
  return network.coordinates === "degrees" || usualColumns(linkColumns(network), "length").length > 0;
}

/** The flag of a given rate that derives this quantity. */
function rateFor(
  quantity: Measured,
  { pricePerKm, pricePerLink, delayPerKm }: Assumptions,
): string | undefined {
  if (quantity === "delay") return delayPerKm === undefined ? undefined : "--delay-per-km";
  if (pricePerKm !== undefined) return "--price-per-km";
  return pricePerLink === undefined ? undefined : "--price-per-link";
}

class Gauge {
  private readonly notes = new Set<string>();
  private readonly columns: string[];
  private lengths?: Decimal[];

  constructor(
    private readonly network: Network,
    private readonly choice: MeasureChoice,
  ) {
    this.columns = linkColumns(network);
  }

  measureBoth(): Measures {
    const { network, choice } = this;
    const cost = this.measure("cost");
    const delayIsCost = choice.delay === "cost" && !this.columnNamed("cost") && !rateFor("delay", choice);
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
    if (!this.lengths && aboutLengths !== undefined) {
      this.notes.add(
        "The options about lengths are not used, as neither cost nor delay is derived from length.",
      );
    }

    const delayUnit = unit === "hops" && choice.delayPerHop !== undefined ? undefined : unit;
    const units = { ...(cost.unit && { cost: cost.unit }), ...(delayUnit && { delay: delayUnit }) };
    return { cost: cost.values, delay: delays, units, notes: [...this.notes, ...notes] };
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

    const column = this.columnNamed(name) ?? (name === quantity ? this.usualColumn(quantity) : undefined);
    if (column !== undefined)
      return { values: this.read(column, quantity), unit: unitOfColumn(this.network, column, quantity) };
    const offer = listOf([...new Set([...this.columns, "length", "hops"])].map(quote));
    throw new InputError(
      `--${quantity}: ${this.network.name} has no column ${quote(name)}. Choose from ${offer}.`,
    );
  }

  private byDefault(quantity: Measured): string {
    if (rateFor(quantity, this.choice)) return "length";
    const column = this.usualColumn(quantity);
    if (column !== undefined) {
      if (column.toLowerCase() !== quantity)
        this.notes.add(`The ${quantity} is the column ${quote(column)}.`);
      return column;
    }
    const name = defaultMeasure(this.network, quantity, this.choice)!;
    if (name === "length") {
      this.notes.add(
        `The file has no ${quantity} column, so the ${quantity} follows from each link's length.`,
      );
      return name;
    }
    this.notes.add(`The file has no ${quantity}s, so the ${quantity} is counted in hops: 1 per link.`);
    if (this.network.coordinates === "plane") {
      this.notes.add("The sites' positions are taken as a drawing's, so they give no lengths.");
    }
    return name;
  }

  private costByLength(): Figures {
    const { pricePerKm, pricePerLink } = this.choice;
    if (!rateFor("cost", this.choice)) {
      const values = this.lengthsInKm().map((km) => round(km, 2));
      this.notes.add("The cost is the length in km, rounded per link to 0.01.");
      return { values, unit: "km" };
    }
    const perKm = assumed(pricePerKm ?? (this.choice.cost === "length" ? 1 : 0));
    const perLink = assumed(pricePerLink ?? 0);
    if (perKm.digits === 0n) {
      this.notes.add(`The cost is ${formatDecimal(perLink)} per link.`);
      return { values: this.each(perLink) };
    }
    // A price in thousands or millions needs more places than one in whole coins.
    const places = Math.max(2, perKm.places + (perKm.digits < 10n ** BigInt(perKm.places) ? 2 : 0));
    const values = this.lengthsInKm().map((km) => add(round(multiply(km, perKm), places), perLink));
    this.notes.add(
      `The cost is ${formatDecimal(perKm)} per km, rounded per link to ${formatDecimal({ digits: 1n, places })}, ` +
        `plus ${formatDecimal(perLink)} per link.`,
    );
    return { values };
  }

  private delayByLength(): Figures {
    const perKm = assumed(this.choice.delayPerKm ?? FIBRE_MS_PER_KM);
    const values = this.lengthsInKm().map((km) => round(multiply(km, perKm), 3));
    this.notes.add(`The delay is in ms, at ${formatDecimal(perKm)} per km, rounded per link to 0.001.`);
    return { values, unit: "ms" };
  }

  private lengthsInKm(): Decimal[] {
    if (this.lengths) return this.lengths;
    const { lengths, notes } = lengthsInKm(this.network, this.usualColumn("length"), this.choice);
    for (const note of notes) this.notes.add(note);
    return (this.lengths = lengths);
  }

  private columnNamed(name: string): string | undefined {
    if (this.columns.includes(name)) return name;
    const alike = this.columns.filter((column) => column.toLowerCase() === name.toLowerCase());
    return alike.length === 1 ? alike[0] : undefined;
  }

  private usualColumn(quantity: Quantity): string | undefined {
    const candidates = usualColumns(this.columns, quantity);
    if (candidates.length <= 1) return candidates[0];
    const remedy = quantity === "length" ? "keep only one" : `choose one with --${quantity}`;
    throw new InputError(
      `${this.network.name}: the ${quantity} could be any of ${listOf(candidates.map(quote))}; ${remedy}.`,
    );
  }

  private read(column: string, quantity: Measured): Decimal[] {
    const what = column.toLowerCase() === quantity ? quantity : `${quantity} (column ${quote(column)})`;
    return this.network.links.map((link) =>
      parseFigure(cellOf(link, column), `${placeOfLink(this.network, link)}: the ${what}`),
    );
  }

  private each(figure: Decimal): Decimal[] {
    return this.network.links.map(() => figure);
  }
}
