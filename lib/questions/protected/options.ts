import type { OptionTable } from "@/lib/model/options/option";
import { choice, figure, text } from "@/lib/model/options/value-types";
import { ANY_ROOT_OPTIONS } from "../trees/any-root";

export const PROTECTION_OPTIONS = {
  protect: {
    type: choice({ links: "Any one link", sites: "Any one link or site" }),
    label: "Survive the failure of",
    help: "Asks for designs that survive any one such failure. The delay is the worst after a failure.",
  },
  protectBy: {
    type: text("COLUMN"),
    label: "Class of protection",
    help:
      "The sites' column that says what each terminal must survive: `none` (or blank), `links` or `sites`. " +
      "With `--protect links` as well, no site fails.",
  },
  risk: {
    type: text("COLUMN"),
    label: "Links that fail together",
    help:
      "Links that share a value in this column, such as a duct, also fail together. A cell may hold several " +
      "values, parted by `;` or `,`. Letter case is ignored, and `n/a` or a dash is no group. It implies " +
      "`--protect links`.",
  },
  normalLimit: {
    type: figure(),
    label: "Most delay with no failure",
    help: "Holds a protected design's delay with no failure to this as well.",
  },
  ...ANY_ROOT_OPTIONS,
} satisfies OptionTable;
