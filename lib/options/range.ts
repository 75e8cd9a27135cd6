import type { OptionTable } from "@/lib/model/options/option";
import { figure } from "@/lib/model/options/value-types";

/** Which part of the front is wanted. */
export const RANGE_OPTIONS = {
  minDelay: {
    type: figure(),
    label: "Lowest delay budget",
    help: "Sweeps only the delay budgets from here up. The first tree may be faster than this.",
  },
  maxDelay: {
    type: figure(),
    label: "Highest delay budget",
    help: "Sweeps only the delay budgets up to here.",
  },
  at: {
    type: figure(),
    label: "Delay budget",
    help: "Gives one point: a best tree whose delay is at most this, and of equally good ones the fastest.",
    excludes: { minDelay: "one point has no range", maxDelay: "one point has no range" },
  },
} satisfies OptionTable;
