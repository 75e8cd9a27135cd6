import type { Point, Result } from "@/lib/front/result";

/** One export format. It may be able to hold a tree, a front or both. */
export interface Writer {
  mediaType: string;
  extension: string;
  tree?: (tree: DescribedTree) => string | Uint8Array;
  front?: (result: Result) => string | Uint8Array;
}

/** A point with all that a reader needs who does not have the network. */
export interface DescribedTree extends Omit<Point, "links"> {
  network: string;
  root: string;
  terminals: string[];
  links: DescribedLink[];
}

export interface DescribedLink {
  id: string;
  from: string;
  to: string;
  fromName?: string;
  toName?: string;
  cost: number;
  delay: number;
  attributes: Record<string, string>;
}
