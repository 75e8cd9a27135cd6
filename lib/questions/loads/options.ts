import type { OptionTable, ValueType } from "@/lib/model/options/option";
import { figure, FILE, SWITCH, text, type Figure } from "@/lib/model/options/value-types";
import { MEASURE_OPTIONS } from "../centred/options";
import type { Request } from "../kind";

const NEITHER = "must be a column or a number";

const COLUMN_OR_NUMBER: ValueType<Figure, Figure> = {
  schema: (z) => z.union([z.number(), z.string().trim().min(1, NEITHER)], NEITHER),
  syntax: "word",
  placeholder: "COLUMN|X",
};

export const LOAD_OPTIONS = {
  demand: {
    type: text("COLUMN"),
    label: "Demand",
    help:
      "The sites' column of demands. A link's load is the sum of the demands behind it. `traffic` takes each " +
      "terminal's demand from the root out of an SNDlib or Net2Plan file.",
    default: "the column `demand`, else 1 each",
  },
  loadCost: {
    type: COLUMN_OR_NUMBER,
    label: "Price of load",
    help: "What a link also costs for each unit of its load: a column of the links, or a price per unit and km.",
  },
  cables: {
    type: FILE,
    label: "Cable catalogue",
    help:
      "A table of `type`, `capacity` and `price per km`. A link with a load also pays for the cheapest type " +
      "that holds it.",
  },
  severalCables: {
    type: SWITCH,
    label: "Allow several cables on a link",
    help: "A link may have any number of cables, and gets the cheapest set that holds its load.",
    needs: "cables",
  },
  modules: {
    type: SWITCH,
    label: "Use the modules in the file",
    help:
      "Each link of an SNDlib file gets the cheapest set of its modules that holds its load. Its own cost is then its " +
      "`setup_cost`.",
    excludes: { cables: "the modules take the place of a catalogue" },
  },
  capacity: {
    type: COLUMN_OR_NUMBER,
    label: "Most load on a link",
    help: "The most load on a link: a column of the links, blank for no limit, or a number.",
  },
  fanOut: {
    type: COLUMN_OR_NUMBER,
    label: "Most links out of a site",
    help: "The most links that leave a site away from the root: a column of the sites, blank for no limit, or a number.",
  },
  ...MEASURE_OPTIONS,
  worstLimit: {
    type: figure(),
    label: "Most delay to any terminal",
    help: "With `--measure average`, no terminal's delay is above this.",
  },
} satisfies OptionTable;

export type LoadRequest = Request<typeof LOAD_OPTIONS>;

/** Without any of these options, a column of demands changes nothing. */
export function asksForLoads(request: LoadRequest): boolean {
  const { demand, loadCost, cables, capacity, fanOut, measure, modules } = request;
  return (
    measure === "average" ||
    modules === true ||
    [demand, loadCost, cables, capacity, fanOut].some((it) => it !== undefined)
  );
}
