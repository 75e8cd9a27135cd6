import type { Point, Result, TreeLink } from "@/lib/front/result";
import type { Network, Position, Site } from "@/lib/model/network";
import type { BillLine } from "@/lib/questions/bill";
import type { Cells, QuestionKind } from "@/lib/questions/kind";
import type { LifetimeParts } from "@/lib/questions/lifetime";
import type { TerminalPath } from "@/lib/questions/verdict";

/** The key of the fields that the question adds. JSON has those in the point itself, and skips a symbol. */
export const OWN = Symbol("own fields");

/** The key of the bill of quantities, which only a workbook holds. */
export const BILL = Symbol("bill of quantities");

/** One export format. Each holds a tree, and some a front. */
export interface Writer {
  mediaType: string;
  tree: (tree: DescribedTree) => string | Uint8Array;
  front?: (front: DescribedFront) => string | Uint8Array;
}

export interface DescribedFront extends Result {
  [OWN]?: QuestionKind["ownFields"];
  network: string;
}

/** A point with all that a reader needs who does not have the network. */
export interface DescribedTree extends Omit<Point, "links"> {
  [OWN]?: QuestionKind["ownFields"];
  network: string;
  [BILL]?: () => BillLine[];
  root: string;
  terminals: string[];
  coordinates: Network["coordinates"];
  /** The root first. */
  sites: DescribedSite[];
  links: DescribedLink[];
  notes: string[];
}

export interface DescribedSite extends Site {
  [OWN]?: Cells;
  role: "root" | "terminal" | "transit";
  /** Only a terminal has one. */
  path?: Omit<TerminalPath, "terminal">;
}

export interface DescribedLink extends TreeLink, Partial<LifetimeParts> {
  [OWN]?: Cells;
  fromName?: string;
  toName?: string;
  /** As the sweep used them, with all that was derived or added. */
  cost: number;
  delay: number;
  oneWay?: boolean;
  /** Its course from `from` to `to`, where it has one. */
  route?: Position[];
  /** Set on a link that is in no file: one from a site to a line, or one across a gap. */
  addedAs?: "drop" | "gap";
  attributes: Record<string, string>;
}
