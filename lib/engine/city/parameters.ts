/** The figures that tune the work on networks of thousands of junctions. */
export const CITY_PARAMETERS = {
  /** A city has at least so many nodes after the reductions, and at most so many arcs for each. */
  fromNodes: 8000,
  arcsPerNode: 40,
  /** With fewer terminals the trunks are most of a tree, and the usual search does better. */
  fromTerminals: 200,
  roads: {
    /** On the roads that are both cheap and fast, delay weighs these multiples of cost. */
    urgencies: [0.7, 2, 6],
    /** The share of its cost that a link of the cheapest tree weighs. Above 0, or paths would wander along that tree. */
    discount: 0.08,
    /** The farthest terminals must be joined first, so chance varies their order by only this share. */
    disorder: 0.05,
  },
  /**
   * The search without a bound comes first, until its gap is `good` or it has had so many ms for each node. Then it gets a
   * share of one thread, until its gap is the share `gap` of that under a bound.
   */
  unbounded: { good: 0.03, first: 0.01, share: 0.12, gap: 0.06 },
  /**
   * After its first round, the lower bound waits for so many turns at trees, and then gets this share of all threads' time.
   * It is left once a round closes less than `stall` of the gap.
   */
  bounding: { after: 4, share: 0.5, stall: 0.012 },
  /** The ms of annealing in a turn: so many for each terminal, or this share of the time so far. */
  annealing: { perTerminal: 0.2, share: 0.06 },
  /** Annealing takes about this share off the cost of a tree that has just been built. */
  ripening: 0.013,
  trunks: {
    /** So many terminals may get one. They are chosen by how far they lie from later ones, times this power of their distance. */
    count: 12,
    lateness: 4,
    /** A terminal's urgency is sought from this multiple of the cost of a unit of delay. */
    urgency: 4,
    /** That takes at most so many steps, and ends when its gain is within this share of the best. */
    steps: 8,
    precision: 0.04,
    /** A trunk that gains less than this share of the bound is left out. */
    leastGain: 2e-4,
    /** The LP is fitted to the bound with this share of time to spare, with so many times the urgencies that suit it at first. */
    fit: { spare: 0.015, haste: 1.25 },
    /** Trunks are bought at these shares of time to spare. Each set bounds all other delays too, but less well. */
    spares: [0, 0.004, 0.012, 0.03, 0.07, 0.16, 0.4],
    /** The most steps in which the lower bound falls over the range. */
    stairs: 48,
  },
};

export type CityParameters = typeof CITY_PARAMETERS;
