/** The figures that tune the search where time and direction do not matter. */
export const STEINER_PARAMETERS = {
  ascent: {
    /** Their bounds differ by a per cent or so with the root. More would be better spent on the LP. */
    perRound: 2,
    /** A terminal keeps its turn until its cut is this many times as poor as the next one's. Each change of turn costs a pass over a moat. */
    patience: 1.1,
    /** The share by which chance may make a terminal's cuts look poorer, so that ascents differ. */
    shuffle: 0.3,
    /** A cut counts once more for each further time that the guide crosses it. */
    crowding: 1,
  },
  flows: {
    /** Between two duals. Regions grow only between runs, so long ones solve the wrong LP. */
    steps: 50,
    /** The flow that a typical edge's cost in potential moves in one step. With less, potentials move faster instead. */
    stride: 0.1,
    /** An arc's stride goes by a mix with this much of the typical cost, and its own up to `dearest` times that. */
    evenness: 0.5,
    dearest: 10,
    /** A commodity weighs 1 more for so many nodes in its moat. With equal weights the widest moat holds up the rest. */
    moatNodes: 200,
    /** Likewise for one in haste. Its moat starts out nearly right, and its flows must move. */
    hastyNodes: 2000,
    /** Sleeping arcs are looked at once in so many steps. */
    wakeEvery: 4,
    /** A node that supplies less stays outside the region. */
    trickle: 0.02,
    /** How far a region follows the arcs in use, back from a node that supplies it. */
    hops: 3,
    /** Where they carry less than `dry` of the flow the moat must widen, and the region takes in `layers` all round. */
    dry: 0.3,
    layers: 6,
    /** No further layer comes once it has grown by this share, for each step costs as much as the regions hold. */
    growth: 0.1,
    /** A contraction may leave potentials wrong by a huge cost. Beyond so many typical edges per terminal, the LP starts again. */
    astray: 20,
  },
  /** The effort of the classical and of the extended tests. Deeper trees remove more in a pass, but less for the work. */
  light: { depth: 0, fan: 0, tries: 0, star: 3, close: 6 },
  deep: { depth: 3, fan: 3, tries: 60, star: 4, close: 16 },
  /** The classical tests, the extended ones and rounds without the LP each go on while they leave less than this share of the edges. */
  shrinking: { tests: 0.93, extension: 0.85, round: 0.9 },
  /** A part is split once so many rounds of the LP have closed less than this share of its gap. The top one's gains serve all others. */
  stall: { top: { rounds: 10, share: 0.15 }, half: { rounds: 4, share: 0.2 } },
  /** The shares of all work for the steps that often find nothing. */
  shares: { recombining: 0.2, extending: 0.25, eliminating: 0.05 },
  trees: {
    /** The share of its cost that a favoured edge still weighs. */
    discount: 0.1,
    /** How many new trees are recombined. The union of more is slow to search. */
    count: 3,
    /** That search may take this many times as long as building them, or as is left of its share. */
    patience: 3,
    /** A terminal is remote if all its edges cost more than so many typical ones. */
    remote: 3,
  },
  bags: {
    /** The recursion solves a part at once if it is this narrow, and is guessed to cost no more than a few rounds. */
    quick: { width: 7, msPerEdge: 0.06 },
    /** As a rival it may be wider, up to what `partitions.ts` holds, and take this long. */
    slow: { width: 10, ms: 60_000 },
    /** A list is thinned by rank when it has this many times the most that can stay. That costs more than a join does. */
    excess: { join: 2, forget: 0.5 },
  },
  rivals: {
    /** Most networks are solved in less work. */
    after: 200,
    /** A rival starts again when less than this share of its edges is left. */
    restartBelow: 0.75,
    /**
     * Its work for each unit of the prover's, by bags or by the general search. That has the subset recursion, which
     * beats the LP up to about 14 `terminals`. Threads race, so every second one takes the other side of each bet.
     */
    byThread: [
      { bags: 1, subsets: 1, terminals: 14 },
      { bags: 10, subsets: 1, terminals: 18 },
    ],
  },
  /** A block with more edges is not solved apart, since the whole would have to wait for it. */
  largestBlock: 2000,
  /** Beyond so many edges in the parts that wait, each with its flows, the search goes depth first. */
  waitingEdges: 200_000,
};
