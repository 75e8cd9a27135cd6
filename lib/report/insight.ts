import type { TreeLink } from "@/lib/front/result";
import type { Setting, Tree } from "./setting";
import type { Sweep } from "./sweep";

export type HighlightKind = "certain" | "removed" | "added" | "critical" | "failed";

/** What a map marks of a design. */
export interface Marks {
  tree?: TreeLink[];
  /** Link ids by kind. Each kind that has links gets an entry in the legend. */
  highlight?: Partial<Record<HighlightKind, readonly string[]>>;
  /** Ids of sites to put a halo round. */
  markedSites?: readonly string[];
  /** The legend's words, where the usual ones do not fit. */
  labels?: Partial<Record<HighlightKind | "marked" | "tree" | "terminal", string>>;
}

export interface Table {
  columns: { title: string; figure?: boolean }[];
  rows: { id: string; cells: string[] }[];
  /** Present where a row can be picked, with the id of the one that is. */
  picked?: string;
}

/** One way to look at a tree: a sentence, a table, and what the map marks. */
export interface Insight extends Table {
  lead: string;
  /** What to do for more. A report leaves it out. */
  hint?: string;
  /** More on the picked row. */
  detail?: Table;
  marks: Marks;
}

export interface Subject {
  sweep: Sweep;
  setting: Setting;
  tree: Tree;
  /** The row that the planner picked, if it is in this tree. */
  item?: string;
}

export interface View {
  /** As in the address. */
  name: string;
  label: string;
  insight: (subject: Subject) => Insight;
  /** The table of which a report prints the first rows. Its title must be true of every row. */
  excerpt?: (subject: Subject) => Excerpt;
}

export interface Excerpt extends Table {
  title: string;
}

export function excerptOf(title: string, table: (subject: Subject) => Table): View["excerpt"] {
  return (subject) => ({ ...table(subject), title });
}
