/** The figures that tune the search where time and direction do not matter. */
export const STEINER_PARAMETERS = {
  ascent: { patience: 1.25, shuffle: 0.3, crowding: 1 },
  ascentsPerRound: 2,
  flows: {
    steps: 100,
    stride: 0.2,
    dearest: 10,
    evenness: 0.5,
    moat: { nodes: 30, power: 0.7 },
    wakeEvery: 4,
    trickle: 0.02,
    hops: 10,
    layers: 6,
    dry: 0.3,
    astray: 20,
  },
  light: { depth: 0, fan: 0, tries: 0, star: 3, close: 6 },
  deep: { depth: 4, fan: 3, tries: 60, star: 4, close: 16 },
  shrinking: { tests: 0.93, extension: 0.93, ascents: 0.9 },
  stall: { top: { rounds: 5, share: 0.15 }, half: { rounds: 2, share: 0.2 } },
  shares: { recombining: 0.2, extending: 0.25, eliminating: 0.05 },
  trees: { discount: 0.1, count: 3, spread: 1, patience: 3 },
  bags: { quick: { width: 7, msPerEdge: 0.1 }, slow: { width: 11, ms: 1e6 } },
  rivals: { after: 500, restartBelow: 0.75, bags: 1, fewTerminals: 20, few: 1, many: 0.1 },
  /** A block with more edges is not solved apart, since the whole would have to wait for it. */
  largestBlock: 2000,
  waitingEdges: 1e6,
};
