import type { Decimal } from "../decimal";
import { parseFigure } from "../units";

type Figure = number | string;

/** What a planner may say about figures that a file lacks. */
export interface Assumptions {
  routeFactor?: Figure;
  delayPerKm?: Figure;
  delayPerHop?: Figure;
  pricePerKm?: Figure;
  pricePerLink?: Figure;
  /** A column, and a price per km for each of its values. */
  priceBy?: string;
  prices?: Record<string, Figure>;
  defaultLength?: Figure;
  estimatePositions?: boolean;
  /** Set for a sweep that version 0.1.0 stored: columns go by their opening word, and the scale is fixed. */
  firstEdition?: true;
  /** Set for a sweep that was stored before version 0.2.0. Its designs keep the rules that it was started under. */
  earlierRules?: true;
}

export function assumed(figure: Figure): Decimal {
  return parseFigure(String(figure), "An assumed figure");
}
