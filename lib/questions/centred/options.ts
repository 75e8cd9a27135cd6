import type { OptionTable } from "@/lib/model/options/option";
import { choice, figure, list, sitesSchema, SWITCH } from "@/lib/model/options/value-types";
import { LIMIT_OPTIONS } from "../trees/limits";

export const MEASURE_OPTIONS = {
  measure: {
    type: choice({
      depth: "From a root to a terminal",
      average: "Average over the terminals, by demand",
      diameter: "Between any two terminals",
    }),
    label: "Measure of delay",
    help:
      "With `average` the delay is the mean over the terminals, weighted by demand. With `diameter` there is no " +
      "root, and the delay is the worst between any two terminals.",
    default: "depth",
  },
} satisfies OptionTable;

export const DIAMETER_OPTIONS = {
  ...MEASURE_OPTIONS,
  primary: {
    type: list("A,B,...", (z) => sitesSchema(z).min(1, "must name a site")),
    label: "Primary sites",
    help: "Terminals whose paths to each other have a limit of their own.",
    needs: "primaryLimit",
  },
  primaryLimit: {
    type: figure(),
    label: "Most delay between primary sites",
    help: "The most delay on a path between two primary sites.",
    needs: "primary",
  },
} satisfies OptionTable;

export const ROOTS_OPTIONS = {
  ...LIMIT_OPTIONS,
  rootPairs: {
    type: SWITCH,
    label: "Count the delay between roots too",
    help: "Counts the paths between the roots too.",
  },
} satisfies OptionTable;
