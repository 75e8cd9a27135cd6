import { frozen } from "@/lib/engine/parameters";

/** What tunes this question's solver alone. */
export const FACILITY_PARAMETERS = frozen({
  /** Up to this many pairs of a customer and a facility, the whole question fits the engine as one subproblem. */
  pairsForEngine: 5000,
  /** Rounds of moving the prices. A branch starts from its parent's, and needs fewer. */
  rounds: { first: 600, later: 40 },
  /** The weight of the newest subgradient in the average. Alone they zigzag. */
  smoothing: 0.15,
  /** A knapsack with more packings in play than this settles for a bound. */
  knapsackStates: 2000,
  capacities: {
    /** Rounds of moving the prices in one visit to a branch. */
    rounds: 80,
    /** A step aims at most this share above the best bound. It shrinks after so many rounds without a better one. */
    aim: 0.03,
    stride: 1,
    shrink: 0.6,
    patience: 6,
    /** The share of the old direction that a step forgets. */
    smoothing: 0.3,
    /**
     * A branch gets another visit, and no split, if it gained this share of its gap (which counts up to a share of its
     * bound), or if no more than this share of its pairs is left.
     */
    again: { gain: 0.3, gap: 0.01, pairs: 0.7 },
    /**
     * One visit in so many ends with a dive. Each of its steps has these rounds, and opens the facilities that are this
     * sure, or settles this share of the customers.
     */
    dive: { every: 15, rounds: 40, sure: 0.9, share: 0.25 },
    /** The most branches that wait in a search by least bound, and the most pairs in them all. */
    waiting: { branches: 20_000, pairs: 1e8 },
  },
});
