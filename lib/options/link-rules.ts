import type { OptionTable } from "@/lib/model/options/option";
import { LINKS } from "@/lib/model/options/value-types";

export const LINK_RULE_OPTIONS = {
  forbid: { type: LINKS, label: "Forbid", help: "Links that may not be used." },
  require: {
    type: LINKS,
    label: "Require",
    help:
      "Links that must be used. Each is joined to the tree and may end at no terminal; only terminals count " +
      "for delay.",
  },
  built: {
    type: LINKS,
    label: "Built",
    help: "Links that are already paid for. They cost nothing but their `--monthly` cost, and need not be used.",
  },
} satisfies OptionTable;
