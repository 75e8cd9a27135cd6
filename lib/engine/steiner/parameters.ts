/** The figures that tune the search where time and direction do not matter. */
export const STEINER_PARAMETERS = {
  /** The extended test runs again at once if it left less than `again` of the edges, and else once `later` are left. */
  extension: { again: 0.97, later: 0.85 },
  /** The most ascents from one root. The first rounds make fewer, as the network still shrinks fast. */
  ascentsPerRoot: 5,
  /** A block with more edges is not solved apart, since the whole would have to wait for it. */
  largestBlock: 2000,
  /** After so many rounds that shrink nothing, the general search gets a turn. */
  idleRounds: 3,
  /** Its turn is this many times as long as the last round, and longer with each further idle one. */
  searchShare: 1,
  /** It starts again when less than this share of its edges is left. */
  restartBelow: 0.75,
  /** How many of the best trees are recombined. */
  elite: 6,
  /** The annealing's steps per arc, and a search of a part's share of the time so far. */
  annealing: 300,
  partTime: 0.15,
};
