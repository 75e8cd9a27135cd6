import { InputError } from "@/lib/errors";
import { cellOf, linkColumns, usualColumns, type Quantity } from "./columns";
import { multiply, round, type Decimal } from "./decimal";
import { greatCircleKm } from "./geography";
import type { Network } from "./network";
import { parseFigure } from "./units";
import { describeSite, listOf, placeOfLink, quote } from "./wording";

/** A cost and a delay for each link, and the assumptions behind them. */
export interface Measures {
  cost: Decimal[];
  delay: Decimal[];
  notes: string[];
}

const ONE: Decimal = { digits: 1n, places: 0 };
const FIBRE_MS_PER_KM: Decimal = { digits: 49n, places: 4 };

/** Each choice is a column, `length` or `hops`; the delay may also be `cost`. */
export function measureLinks(network: Network, choice: { cost?: string; delay?: string }): Measures {
  const gauge = new Gauge(network);
  const cost = gauge.measure("cost", choice.cost);
  const delayIsCost = choice.delay === "cost" && !gauge.columnNamed("cost");
  const delay = delayIsCost ? cost : gauge.measure("delay", choice.delay);
  return { cost, delay, notes: [...gauge.notes] };
}

class Gauge {
  readonly notes = new Set<string>();
  private readonly columns: string[];

  constructor(private readonly network: Network) {
    this.columns = linkColumns(network);
  }

  measure(quantity: "cost" | "delay", choice: string | undefined): Decimal[] {
    if (this.network.links.length === 0) return [];
    if (choice === undefined) return this.byDefault(quantity);
    if (choice === "hops") return this.network.links.map(() => ONE);
    if (choice === "length") return this.byLength(quantity);
    const column = this.columnNamed(choice) ?? (choice === quantity ? this.usualColumn(quantity) : undefined);
    if (column !== undefined) return this.read(column, quantity);
    throw new InputError(
      `--${quantity}: ${this.network.name} has no column ${quote(choice)}. ${this.offer()}`,
    );
  }

  columnNamed(name: string): string | undefined {
    if (this.columns.includes(name)) return name;
    const alike = this.columns.filter((column) => column.toLowerCase() === name.toLowerCase());
    return alike.length === 1 ? alike[0] : undefined;
  }

  private byDefault(quantity: "cost" | "delay"): Decimal[] {
    const column = this.usualColumn(quantity);
    if (column !== undefined) {
      if (column.toLowerCase() !== quantity)
        this.notes.add(`The ${quantity} is the column ${quote(column)}.`);
      return this.read(column, quantity);
    }
    if (this.usualColumn("length") !== undefined || this.network.coordinates === "degrees") {
      this.notes.add(
        `The file has no ${quantity} column, so the ${quantity} follows from each link's length.`,
      );
      return this.byLength(quantity);
    }
    if (quantity === "cost") {
      throw new InputError(`${this.network.name} has no cost column; name one with --cost. ${this.offer()}`);
    }
    this.notes.add("The file has no delays, so the delay is counted in hops: 1 per link.");
    return this.measure(quantity, "hops");
  }

  private usualColumn(quantity: Quantity): string | undefined {
    const candidates = usualColumns(this.columns, quantity);
    if (candidates.length <= 1) return candidates[0];
    const remedy = quantity === "length" ? "keep only one" : `choose one with --${quantity}`;
    throw new InputError(
      `${this.network.name}: the ${quantity} could be any of ${listOf(candidates.map(quote))}; ${remedy}.`,
    );
  }

  private byLength(quantity: "cost" | "delay"): Decimal[] {
    const lengths = this.lengthsInKm();
    if (quantity === "cost") {
      this.notes.add("The cost is the length in km, rounded per link to 0.01.");
      return lengths.map((km) => round(km, 2));
    }
    this.notes.add("The delay is in ms, at 0.0049 per km, rounded per link to 0.001.");
    return lengths.map((km) => round(multiply(km, FIBRE_MS_PER_KM), 3));
  }

  private lengthsInKm(): Decimal[] {
    const { network } = this;
    const column = this.usualColumn("length");
    if (column !== undefined) {
      this.notes.add(`Lengths are the column ${quote(column)}, taken as km.`);
      return this.read(column, "length");
    }
    if (network.coordinates !== "degrees") {
      throw new InputError(
        `${network.name} gives no lengths: it needs a column "length" in km, or sites with latitude and longitude.`,
      );
    }
    this.notes.add("Lengths are great-circle distances between the sites.");
    const sites = new Map(network.sites.map((site) => [site.id, site]));
    return network.links.map((link) => {
      const subject = `${placeOfLink(network, link)}: the length`;
      const positionOf = (id: string): [number, number] => {
        const site = sites.get(id)!;
        if (site.position) return site.position;
        throw new InputError(`${subject} is unknown, as ${describeSite(site)} has no coordinates.`);
      };
      return parseFigure(greatCircleKm(positionOf(link.from), positionOf(link.to)).toFixed(6), subject);
    });
  }

  private read(column: string, quantity: Quantity): Decimal[] {
    const what = column.toLowerCase() === quantity ? quantity : `${quantity} (column ${quote(column)})`;
    return this.network.links.map((link) =>
      parseFigure(cellOf(link, column), `${placeOfLink(this.network, link)}: the ${what}`),
    );
  }

  private offer(): string {
    return `Choose from ${listOf([...new Set([...this.columns, "length", "hops"])].map(quote))}.`;
  }
}
