import type { Moat } from "./dual";

/** The sink side of one terminal's cuts, between its turns. */
export class SinkSide {
  readonly moat: Moat = { nodes: [], deadlines: [], weights: [] };
  state: "growing" | "waiting" | "done" = "growing";
  /** The arcs that cross the cut, each followed by a piece that starts no later than its crossing times. */
  readonly cut: number[] = [];
  /** How many entries of `cut` are in use. An ascent makes a side for each terminal, and an `IntList` is slower to make. */
  cutLength = 0;
  /** How poor a choice its cut is; the lowest has the next turn. */
  priority = 0;
  /** The weight of its cuts so far. */
  paid = 0;
  /** A small side borrows the grower's array for each turn. */
  deadline: Float64Array | undefined;

  /**
   * @param timeless Its cuts hold a node at all times or not at all.
   * @param waits On taking in another terminal, it waits until that one is reached.
   */
  constructor(
    readonly terminal: number,
    readonly timeless: boolean,
    readonly waits = timeless,
  ) {}
}
