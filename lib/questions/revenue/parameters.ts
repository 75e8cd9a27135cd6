import { frozen } from "@/lib/engine/parameters";

/** What tunes this question's solver alone. */
export const REVENUE_PARAMETERS = frozen({
  /** The heuristic's work, in arcs and nodes looked at, and the most moves that are worth making. */
  effort: { beforeProof: 3e5, alone: 4e6, moves: 3000 },
  /** The share of that work for a probe, or for a proof that has designs to follow on both sides of its bound. */
  briefShare: 0.02,
  /** The first temperature, as a share of the revenue per site served. */
  heat: 1,
  /** After so many moves the search cools to the end and starts again. */
  movesPerRun: 150,
  /** The knapsack's work grows with the budget, so beyond this many units it counts in coarser ones. */
  knapsackUnits: 1000,
  /** Steps of the search for a price on spending. Each takes an ascent. */
  priceSteps: 10,
  /** The graph is rebuilt, and priced again, when less than this share of its arcs is still open. */
  shrink: 0.8,
});
