import { currentWork } from "../work";

/** A part of the designs, none of which costs less than `lower` unless it costs more than the cutoff. */
export interface OpenNode {
  lower: number;
}

export interface SearchTree<Node extends OpenNode> {
  /** Only designs that cost at most this still matter. It never rises. */
  cutoff(): number;
  /** Reports that every design that still matters costs at least `lower`. */
  raise(lower: number): void;
  /** While no more nodes than this wait, the one with the least bound is next. Beyond, the search goes depth first. */
  bestFirstUpTo?: number;
  /**
   * Works on a node, and returns the parts of it that are still open, the most promising first.
   * @param elsewhere The least `lower` of all other open nodes.
   */
  explore(node: Node, elsewhere: number): Generator<void, Node[]>;
}

/**
 * The one branch-and-bound loop. It pauses whenever `explore` does. At its end the roots hold no
 * design that costs at most the cutoff.
 */
export function* branchAndBound<Node extends OpenNode>(
  roots: Node[],
  tree: SearchTree<Node>,
  outside = Infinity,
): Generator<void, void> {
  const waiting = roots.toReversed();
  const work = currentWork();
  let counted = 0;
  const next = (): Node | undefined => {
    if (waiting.length > (tree.bestFirstUpTo ?? 0)) return waiting.pop();
    const best = waiting.reduce((at, { lower }, index) => (lower <= waiting[at]!.lower ? index : at), 0);
    return waiting.splice(best, 1)[0];
  };
  try {
    for (let node = next(); node; node = next()) {
      if (node.lower > tree.cutoff()) continue;
      work.openNodes += waiting.length - counted;
      counted = waiting.length;
      const elsewhere = waiting.reduce((least, { lower }) => Math.min(least, lower), outside);
      tree.raise(Math.min(node.lower, elsewhere));
      const children = yield* tree.explore(node, elsewhere);
      for (const child of children.toReversed()) {
        child.lower = Math.max(child.lower, node.lower);
        waiting.push(child);
      }
    }
  } finally {
    work.openNodes -= counted;
  }
}
