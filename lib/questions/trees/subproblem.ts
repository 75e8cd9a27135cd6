import type { LoadedNetwork } from "@/lib/engine/loads/network";
import type { Design, Selection } from "@/lib/model/design";
import type { RuledInstance } from "./rules";

/**
 * Some of a question's designs within one bound, put as the question of one root on a network made for the purpose.
 * It may be a relaxation that admits more trees than it should, and is then split until the cheap ones among those
 * are gone.
 */
export interface Subproblem {
  /** Of its rules only `limits` count. Its first links are the question's own, in their order. */
  instance: RuledInstance;
  /** `UNBOUNDED` for none. */
  bound: number;
  /** What each of its trees costs besides the links of `instance`. */
  surcharge: number;
  /** Whether it has the question's own links, and its delays are the question's. One pass may then serve several bounds. */
  isDirect?: boolean;
  /** Set where its trees carry loads. The network then has all the rules, and `treeOf` gives a tree's figures. */
  loaded?: { network: LoadedNetwork; treeOf(links: number[]): Design | undefined };
  /** The question's links and choices behind some links of `instance`. */
  selectionOf(links: number[]): Selection;
  /** The other way: the links of `instance` among which its tree for a design would lie. */
  linksFor(design: Selection): number[];
  /** For the debug-solution check: false for a design that is another subproblem's, though its links make a tree here too. */
  holds?(design: Selection): boolean;
  /**
   * Subproblems that together hold all trees of this one that keep the rules, given the links of one that does not.
   * A subproblem without it must admit no such tree, but for those that break its `limits`.
   */
  split?(refused: number[]): Subproblem[];
}

/** Some of a question's designs that are too unlike for one subproblem. The question bounds and divides them itself. */
export interface Family {
  /** Parts that together hold those of its designs that cost at most the cutoff, the most promising first. */
  divide(cutoff: number): { part: Part; lower: number }[];
}

export type Part = Subproblem | Family;

/** An instance as its own subproblem. */
export function asSubproblem(instance: RuledInstance, bound: number): Subproblem {
  return {
    instance,
    bound,
    surcharge: 0,
    selectionOf: (links) => ({ links }),
    linksFor: ({ links }) => links,
  };
}

/** The whole numbers from `start` up to `end`. */
export function positions(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, index) => start + index);
}
