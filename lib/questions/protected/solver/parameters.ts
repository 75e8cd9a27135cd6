import { frozen } from "@/lib/engine/parameters";

/** What tunes this question's solver alone. */
export const PROTECTION_PARAMETERS = frozen({
  /** A network with more edges gets the bound of a tree, and no proof. */
  mostEdges: 6000,
  /** With more edges than this, HiGHS solves the LPs. */
  denseUpTo: 250,
  /** At the root, a terminal and a failure give up to so many cuts in a round, and each terminal tries so many failures. */
  root: { nestedCuts: 8, failures: 3 },
  /** A node is split when so many rounds have closed less than this share of its gap. */
  tailingOff: { root: { rounds: 12, share: 0.04 }, below: { rounds: 2, share: 0.3 } },
  /** A probe is not cut short before so many rounds of the LP. */
  roundsPerProbe: 6,
  /** Moves of the heuristic before a bound's LP, and for each bound of `--method heuristic`. */
  moves: { beforeProof: 30, alone: 150 },
  /** A move takes out up to so many chains, and makes them up to so many times as dear for the repair. */
  ruin: { chains: 3, penalty: 3 },
  /** By up to this share a repair varies the costs. */
  noise: 0.3,
  /** A dearer design is accepted by this share of the mean cost of a chain. */
  heat: 0.15,
  /** Below the root, the heuristic follows one LP in so many. */
  lpsPerDesign: 25,
  /** The most rows that one round takes from the pool, and that the pool holds. */
  pool: { recalled: 40, size: 6000 },
  /** The most failures that one rounding of the LP's solution turns into rows. */
  failuresPerRound: 12,
  /** How many edges strong branching tries, and with how many pivots for each half, and how far it trusts earlier trials. */
  strongBranching: { candidates: 10, pivots: 20, memory: 0.7 },
  /** How many rounds of the LP `--method heuristic` gives each bound. */
  roundsPerGlance: 30,
});
