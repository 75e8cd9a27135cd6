// The one table of options. To add an option, declare it in its group, and run `npm run docs`.
import type { OptionTable } from "@/lib/model/options/option";
import { QUESTION_OPTIONS } from "@/lib/questions/registry";
import { FIGURE_OPTIONS } from "./figures";
import { LINK_RULE_OPTIONS } from "./link-rules";
import { LIFETIME_OPTIONS, RISK_OPTIONS } from "./money";
import { RANGE_OPTIONS } from "./range";
import { FILE_OPTIONS, READ_OPTIONS } from "./reading";
import { SEARCH_OPTIONS } from "./search";
import { SITE_OPTIONS } from "./sites";

/** Options that stand together in help and in the reference. */
export interface OptionGroup {
  title: string;
  options: OptionTable;
}

export const READING_GROUP = {
  title: "Reading the file",
  options: { ...FILE_OPTIONS, ...READ_OPTIONS },
} satisfies OptionGroup;

export const SWEEP_GROUPS = [
  { title: "Sites", options: SITE_OPTIONS },
  { title: "Cost and delay", options: FIGURE_OPTIONS },
  { title: "Lifetime cost", options: LIFETIME_OPTIONS },
  { title: "Part of the front", options: RANGE_OPTIONS },
  { title: "Price risk", options: RISK_OPTIONS },
  { title: "What if", options: LINK_RULE_OPTIONS },
  { title: "The question", options: QUESTION_OPTIONS },
  { title: "The search", options: SEARCH_OPTIONS },
] as const satisfies OptionGroup[];

/** The intersection of a list of groups' tables. */
type Merged<Groups> = Groups extends readonly [infer First extends OptionGroup, ...infer Rest]
  ? First["options"] & Merged<Rest>
  : unknown;

export const SWEEP_OPTIONS = Object.assign({}, ...SWEEP_GROUPS.map(({ options }) => options)) as Merged<
  typeof SWEEP_GROUPS
>;
