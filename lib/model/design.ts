/** What an answer is made of. Links go by their positions in the network. */
export interface Selection {
  links: number[];
  /** What the question decides besides, in its own numbering: which sites open, say. */
  choices?: number[];
}

/**
 * An answer, in whole units. It need not be a tree. Whatever a planner calls its two figures, the one that a sweep
 * bounds is its `delay`, and the one that is minimised is its `cost`.
 */
export interface Design extends Selection {
  delay: number;
  cost: number;
}
