import type { Gain } from "@/lib/front/gains";
// An order of building as plain data, and the ways to read it. Safe to use in a browser.
import type { TreeLink } from "@/lib/front/result";
import type { OptionTable } from "@/lib/model/options/option";
import { figure, list } from "@/lib/model/options/value-types";

const MOST_PHASES = 60;

export const PHASE_OPTIONS = {
  budgets: {
    type: list("A,B,...", (z) =>
      z
        .array(figure().schema(z), "must be a list of amounts, one for each phase")
        .min(1, "must give an amount")
        .max(MOST_PHASES, `may give at most ${MOST_PHASES} amounts`),
    ),
    label: "Budget of each year",
    help: "The money for each phase. What is not spent carries over.",
  },
} satisfies OptionTable;

export interface Phase {
  /** The ids of the links that it builds, each after the one that it hangs from. */
  links: string[];
  /** In this phase alone. */
  spent: number;
  /** The gain or the demand of all terminals that are joined to a root by its end. */
  served: number;
  budget: number;
  /** What it hands on to the next. */
  unspent: number;
  /** The ids of the terminals that it joins. */
  terminals: string[];
}

/** What `treefront phase --json` prints. */
export interface Phasing {
  phases: Phase[];
  /** The ids of the links that no phase pays for. */
  left: string[];
  /** Whether `total` is the greatest possible. */
  proven: boolean;
  /** The sum of `served` over the phases. */
  total: number;
  /** No order has a greater total. */
  upperBound: number;
  /** What `served` counts, and how much of it the whole tree serves. */
  serves: Gain | "demand";
  whole: number;
  notes: string[];
}

/** The same design, each of whose links names its phase, from 1. */
export function withPhases<Design extends { links: TreeLink[] }>(
  design: Design,
  { phases }: Phasing,
): Design {
  const numbers = new Map(phases.flatMap(({ links }, at) => links.map((id) => [id, at + 1] as const)));
  return { ...design, links: design.links.map((link) => ({ ...link, phase: numbers.get(link.id) })) };
}
