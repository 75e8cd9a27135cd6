import type { OptionTable, ValueType } from "@/lib/model/options/option";
import { factor, figure, SWITCH, text, type Figure } from "@/lib/model/options/value-types";

const MEASURE = text("X", "must be a column, length or hops");

const PRICES: ValueType<Record<string, Figure>, Record<string, Figure>> = {
  schema: (z) =>
    z.record(z.string(), figure().schema(z), "must give a price for each value, as in { road: 90 }"),
  syntax: "pairs",
  placeholder: "A=X,B=Y,...",
  isNumber: true,
};

/** What a link's cost and delay are, and how to work them out where the file has none. */
export const FIGURE_OPTIONS = {
  cost: {
    type: MEASURE,
    label: "Cost of a link",
    help: "A column, `length` (in km) or `hops` (1 per link). With `--monthly` it is the one-off cost, and may be `none`.",
    default: "the cost column, else the length, else hops",
  },
  delay: {
    type: MEASURE,
    label: "Delay of a link",
    help: "A column, `length` (as ms of fibre), `reach` (the path's length in km), `hops` or `cost`.",
    default: "the delay column, else the length, else hops",
  },
  pricePerKm: {
    type: figure(),
    label: "Price per km",
    help: "The cost is the link's length times this price. With `--price-by` it is the price of all other values.",
  },
  pricePerLink: {
    type: figure(),
    label: "Price per link",
    help: "A fixed price for each link, alone or on top of a price per km.",
  },
  priceBy: {
    type: text("COLUMN", "must be a column"),
    label: "Price by kind",
    help: "The cost is the link's length times the price per km of its value in this column. Drop links have the value `drop`.",
  },
  prices: {
    type: PRICES,
    label: "Prices per km of each kind",
    help: "The price per km of each value. A value without a price takes `--price-per-km`, or else is refused and named.",
    needs: "priceBy",
  },
  delayPerKm: {
    type: figure("MS"),
    label: "Fibre delay, ms per km",
    help: "The delay follows from the length at this rate, in place of a delay column.",
    default: "0.0049",
  },
  delayPerHop: {
    type: figure(),
    label: "Equipment delay per hop",
    help: "Added to each link, in the delay's unit. It replaces the sites' equipment delay, so 0 turns that off.",
  },
  routeFactor: {
    type: factor(),
    label: "Route factor",
    help: "Multiplies great-circle distances, but never the file's own lengths.",
    default: "1",
  },
  defaultLength: {
    type: figure("KM"),
    label: "Km where length is unknown",
    help: "The length of links whose length is unknown. Without it they are refused, and their sites are named.",
  },
  estimatePositions: {
    type: SWITCH,
    label: "Place sites without coordinates among their neighbours",
    help: "Places each site without coordinates amid its neighbours. A site with one neighbour lands on it.",
  },
} satisfies OptionTable;
