import { frozen } from "@/lib/engine/parameters";

/** What tunes this question's solver alone. */
export const FACILITY_PARAMETERS = frozen({
  /** Up to this many pairs of a customer and a facility, the whole question fits the engine as one subproblem. */
  pairsForEngine: 5000,
  /** Rounds of moving the prices. A branch starts from its parent's, and needs fewer. */
  rounds: { first: 600, later: 40 },
  /** The weight of the newest subgradient in the average. Alone they zigzag. */
  smoothing: 0.15,
});
