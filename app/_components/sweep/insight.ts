import type { Sweep } from "@/app/_lib/use-live-sweep";
import type { Scene } from "../map/scene";
import type { Setting, Tree } from "./use-setting";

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
  marks: Pick<Scene, "tree" | "highlight" | "markedSites" | "labels">;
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
