import { columnsOf, usualColumns, type Quantity } from "../columns";
import type { Link, Network } from "../network";
import { claimOf, CLAIMS, isUnrelated, namesFigure, type Claim } from "./header-meaning";

interface Census {
  /** Cells that hold a digit. */
  withDigits: number;
  numbers: number;
  /** Whether there is a number besides 0 and 1, which flags and default weights are made of. */
  varies: boolean;
}

type Row = Pick<Link, "attributes" | "drop" | "closesGap">;

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Decides, for every format alike, which of the links' columns hold the cost, the delay and the length. */
export class ColumnChoice {
  readonly all: string[];
  private counted?: Map<string, Census>;

  /** In the first edition only a header's opening word counts. */
  constructor(
    private readonly network: Pick<Network, "format" | "statedColumns"> & { links: Row[] },
    private readonly firstEdition = false,
  ) {
    this.all = columnsOf(network.links);
  }

  /**
   * The columns with the surest claim to a quantity. Between several, the user has to choose.
   * @param taken A column with another job, which only the quantity's very name can overrule.
   * @param isBarred Tells the columns that are out of the question, whatever their names.
   */
  candidates(quantity: Quantity, taken?: string, isBarred?: (column: string) => boolean): string[] {
    if (this.firstEdition) return usualColumns(this.all, quantity);
    const stated = quantity === "length" ? undefined : this.network.statedColumns?.[quantity];
    if (stated !== undefined && !isBarred?.(stated)) return [stated];
    const claims = this.all.map((column) => {
      const claim = isBarred?.(column) ? undefined : claimOf(column, quantity);
      return column === taken && claim !== "exact" ? undefined : claim;
    });
    for (const claim of CLAIMS) {
      const found = this.all.filter((column, at) => claims[at] === claim && this.bearsOut(column, claim));
      if (found.length > 0) return found;
    }
    // A column that is named for the quantity and holds no figure is a mistake, which reading it will show.
    return this.all.filter(
      (_, at) => claims[at] === "bare" || (claims[at] === "leading" && quantity !== "length"),
    );
  }

  /** The column that the user means: by its name, in any letter case, or without the unit in its brackets. */
  named(name: string): string | undefined {
    if (this.all.includes(name)) return name;
    const folded = name.toLowerCase();
    const alike = this.all.filter((column) => column.toLowerCase() === folded);
    if (alike.length === 0 && !this.firstEdition && name !== "cost" && name !== "delay")
      alike.push(...this.all.filter((column) => column.toLowerCase().startsWith(`${folded} (`)));
    return alike.length === 1 ? alike[0] : undefined;
  }

  /** The columns that mostly hold numbers. */
  numeric(): string[] {
    return this.all.filter((column) => {
      const { numbers, withDigits } = this.census(column);
      return numbers > 0 && numbers * 2 >= withDigits;
    });
  }

  /** Columns of numbers whose headers do not tell what they are, so that they could be a cost or a delay. */
  unexplained(): string[] {
    if (this.firstEdition) return [];
    return this.all.filter((column) => {
      if (claimOf(column, "cost") === "weight") return this.bearsOut(column, "weight");
      return (
        !namesFigure(column) && !isUnrelated(column) && this.isFilled(column) && this.census(column).varies
      );
    });
  }

  /** The weaker a header's claim, the more its cells must show. */
  private bearsOut(column: string, claim: Claim): boolean {
    if (claim === "exact") return true;
    if (claim === "hinted") return this.isFilled(column);
    // REPETITA defines its weight as a routing metric.
    if (claim === "weight") return this.network.format !== "repetita" && this.census(column).varies;
    return this.census(column).withDigits > 0;
  }

  private isFilled(column: string): boolean {
    const own = this.network.links.filter((link) => !link.drop && !link.closesGap);
    return this.census(column).numbers * 2 >= own.length;
  }

  private census(column: string): Census {
    if (!this.counted) {
      this.counted = new Map(this.all.map((name) => [name, { withDigits: 0, numbers: 0, varies: false }]));
      for (const { attributes } of this.network.links) {
        for (const name in attributes) {
          const [census, text] = [this.counted.get(name)!, attributes[name]!];
          if (/\d/.test(text)) census.withDigits++;
          if (!NUMBER.test(text)) continue;
          census.numbers++;
          census.varies ||= Number(text) !== 0 && Number(text) !== 1;
        }
      }
    }
    return this.counted.get(column)!;
  }
}
