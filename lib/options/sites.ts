import type { OptionTable } from "@/lib/model/options/option";
import {
  list,
  NOT_A_SITE,
  siteSchema,
  SITES_OR_ALL,
  sitesSchema,
  SWITCH,
} from "@/lib/model/options/value-types";

/** Which sites a tree must join, and which it must avoid. */
export const SITE_OPTIONS = {
  root: {
    type: list("A", (z) => z.union([siteSchema(z), z.array(siteSchema(z)).min(1, NOT_A_SITE)], NOT_A_SITE)),
    label: "Root",
    help: "The site from which delay is measured. With several, as in `A,B`, it is the worst from any of them.",
    default: "the file's root, else its first terminal",
  },
  terminals: {
    type: SITES_OR_ALL,
    label: "Terminals",
    help: "The sites that the tree must reach.",
    default: "the file's, else all",
  },
  exclude: {
    type: list("A,B,...", sitesSchema),
    label: "Site to exclude",
    help:
      "Sites that no tree may touch. One that is a terminal only by default is left out, with a note; " +
      "a root, or a terminal that `--terminals` names, is refused.",
  },
  skipUnreachable: {
    type: SWITCH,
    label: "Leave out what cannot be reached",
    help: "Leaves out the terminals that the root cannot reach, and names them in the notes.",
  },
} satisfies OptionTable;
