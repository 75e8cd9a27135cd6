/** What tunes the search under loads. It is part of the engine's parameters. */
export const LOAD_PARAMETERS = {
  /** So many rounds of cost shares come before each bound and its tree. */
  rounds: 20,
  /**
   * A round changes a price by up to this share of what is at stake. Prices from another search start with a multiple
   * of their gap, within limits. Large steps keep the bound down, so they fall steadily.
   */
  step: { cold: 0.08, perWidth: 0.7, least: 0.01, most: 0.05, halvedAfter: 60 },
  /** These three are as for the cost shares of plain trees. */
  weight: 0.15,
  settling: 0.2,
  grain: 0.003,
  /** The step of the tolls on sites, as a multiple of that of the shares; and that of the price of delay. */
  tollStep: 0.5,
  urgencyStep: { first: 0.2, up: 1.2, down: 0.6, least: 0.02, most: 0.8 },
  /** How many sets of terminals have their prices for an arc lowered in one round. */
  passes: 4,
  /** That fits an arc with cables only roughly, so its steps shrink to this over the root of the terminals' number. */
  cableStep: 3.3,
  /** A search that waits may hold as much memory as one of a plain network with so many links. */
  size: 1e5,
  /** An average within this share of the least gives each terminal a deadline. */
  tightBudget: 0.02,
  /** The recursion stops at so many subtrees, which take about 200 MB. */
  mostSubtrees: 5e5,
  /** A recursion starts by watching so many of the sites that the last one had to. */
  watchedKept: 12,
  /** Capacity cuts grow from at most so many terminals, and so many are added at once. */
  cuts: { seeds: 60, rows: 30 },
  stages: {
    /** With few terminals the recursion will win. With more than `mostTerminals` it is tried only on few arcs. */
    fewTerminals: 18,
    mostTerminals: 48,
    fewArcs: 400,
    /** Each plug-in's work, as a multiple of that of the cost shares. */
    recursion: { few: 2, many: 1.2, besideLp: 0.3 },
    annealing: { few: 0.1, many: 0.3, besideLp: 2 },
    lp: 3,
    /** The stages at which the LP begins, and at which a node is split. */
    lpFrom: { few: 5, many: 1 },
    splitFrom: { top: 5, half: 1 },
    /** After this stage, cost shares get no more rounds than before, if a prover needs the work. */
    stalledAfter: 2,
  },
  annealing: {
    /** The first temperature, as a share of the tree's cost per terminal, in a walk of so many ms per terminal. */
    heat: 0.12,
    timeToCool: 1,
    /** A new tree gets so many ms for each pair of a terminal and an arc, and no walk takes more than `longestWalk`. */
    leastTime: 1.2e-4,
    longestWalk: 400,
    /** The most key paths that one move cuts. */
    cuts: 12,
    /** The shares of moves that start higher up, cut downward, shun the old arcs, hurry, and join near parts first. */
    climb: 0.4,
    downward: 0.2,
    shun: 0.2,
    hurry: 0.2,
    nearFirst: 0.4,
    /** This share of the moves shies away from any breach. One path at a time, it always seems cheaper than a new trunk. */
    strict: 0.5,
    /** After so many moves each fine rises or falls, within this factor of its first value. */
    fines: { period: 40, up: 1.1, down: 0.95, range: 1000 },
    /** A walk offers its best tree, and about so many of the faster ones that it has met. */
    offered: 8,
  },
};
