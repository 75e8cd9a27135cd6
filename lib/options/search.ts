import type { OptionTable } from "@/lib/model/options/option";
import { choice, list, numeric, wholeNumber } from "@/lib/model/options/value-types";
import { MAX_SUBSET_TERMINALS, WHOLE_FRONT } from "@/lib/sweep/plan";

/** About 23 days. Node's timers fire at once when asked to wait much longer. */
const MAX_SECONDS = 2_000_000;

const ALL_OR_NONE = ["all", "none"] as const;

/** How the front is searched for. */
export const SEARCH_OPTIONS = {
  method: {
    type: choice({
      auto: "Automatic",
      layered: "Layered cuts",
      "path-cut": "Path cuts",
      subsets: `Subsets, up to ${MAX_SUBSET_TERMINALS} terminals`,
      heuristic: "Heuristic: quick, may stay unproven",
    }),
    label: "Method",
    help:
      "All give the same front, except `heuristic`, which proves only what its bounds prove. " +
      `\`subsets\` holds up to ${MAX_SUBSET_TERMINALS} terminals besides the root.`,
    default: WHOLE_FRONT.method,
  },
  direction: {
    type: choice({ "high-to-low": "Cheapest tree first", "low-to-high": "Fastest tree first" }),
    label: "Order",
    help: "The order in which the delay budgets are solved. The front is the same either way.",
    default: WHOLE_FRONT.direction,
  },
  reuse: {
    type: list("KINDS", (z) =>
      z.union(
        [
          z.enum(ALL_OR_NONE),
          z.array(z.enum(["solutions", "cuts", "graph"])),
          z.tuple([z.enum(ALL_OR_NONE)]).transform(([word]) => word),
        ],
        "must be all, none, or a list of solutions, cuts and graph",
      ),
    ),
    label: "Reuse from one budget to the next",
    help: "What one budget hands to the next: `all`, `none`, or a list of `solutions,cuts,graph`.",
    default: "all",
  },
  seed: {
    type: wholeNumber(0, 2 ** 32 - 1),
    label: "Seed",
    help: "Starts the heuristics' random choices.",
    default: String(WHOLE_FRONT.seed),
  },
  gap: {
    type: numeric(
      "PERCENT",
      "must be a percentage from 0 to 100",
      (percent) => percent >= 0 && percent <= 100,
    ),
    label: "Stop within (%)",
    help:
      "Stops as soon as no design can be beaten by more than this percentage, at any delay. " +
      "The status stays `partial` unless the front is complete.",
  },
  timeLimit: {
    type: numeric(
      "SECONDS",
      `must be a number of seconds above 0 and at most ${MAX_SECONDS}`,
      (seconds) => seconds > 0 && seconds <= MAX_SECONDS,
    ),
    label: "Time limit in seconds",
    help: "Stops the whole run after this long, and gives what it has. If proof looks out of reach in that time, the time goes into narrowing the gap.",
  },
  workLimit: {
    type: numeric("X", "must be a number above 0", (units) => units > 0 && units < Infinity),
    label: "Work limit",
    help:
      "Stops after this much counted work; a unit is about a second of one thread. On one thread, the same " +
      "input, options and seed then give the same result on any machine, as does any run that ends by itself.",
  },
  threads: {
    type: wholeNumber(1),
    label: "Threads",
    help: "The most solver threads to use. There is never more than one per core.",
    default: "All cores",
  },
} satisfies OptionTable;
