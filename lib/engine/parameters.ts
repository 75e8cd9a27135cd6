import { CITY_PARAMETERS } from "./city/parameters";
import { LOAD_PARAMETERS } from "./loads/parameters";
import { STEINER_PARAMETERS } from "./steiner/parameters";

/** Nothing can change the defaults, so no run affects another. */
export function frozen<Table extends object>(table: Table): Table {
  for (const value of Object.values(table)) if (typeof value === "object") frozen(value);
  return Object.freeze(table);
}

/**
 * Every figure that tunes the engine and the sweep. None affects whether an answer is right, only how soon it comes.
 * Times are ms of counted work. The scheduler, the searches, cost shares and the LP are handed their figures, so a
 * test can give them others; the kernels read these.
 */
export const PARAMETERS = frozen({
  reductions: {
    /** How many nodes a search for detours may go on from. It bounds the time on dense graphs. */
    detourSteps: 48,
    /** Another pass pays only if the last one left less than this share of the arcs. */
    repeatBelow: 0.98,
    /** A node with more arcs in, or out, than this is no part of a chain, so it is not looked at. */
    chainDegree: 8,
    /** Rounds of narrowing the windows. Later ones gain little. */
    propagationRounds: 4,
  },

  ascent: {
    /** A cut that the guiding tree crosses twice wastes weight, so it counts as this many times larger. */
    guidePenalty: 1,
    /**
     * A cut is as poor as its arcs are many, in mean degrees; plus so much for each unit of their use; plus so much
     * for each stride that its terminal has paid, which keeps the sides growing together.
     */
    poorness: { use: 4, paid: 1.8 },
    /** A far terminal has fewer ways to go, so a cut counts as less poor by this power of the distance. */
    farFirst: 0.25,
    /** The arcs' use is a mean of at most so many ascents. What another graph taught steers only the first. */
    memory: 12,
    /**
     * A terminal that left this share of a mean terminal's weight unpaid has its handicap lowered by about a step.
     * Only this power of the old handicap is kept.
     */
    hurry: { fromShare: 0.1, step: 0.08, kept: 0.95 },
    /** By up to this share a random ascent varies the order of its terminals. */
    shuffle: 0.05,
    /** A side keeps its turn until its cut is so many times as poor as the next. A change costs more on a big graph. */
    patience: { least: 1.15, perNode: 4e-5, most: 1.6 },
    /** A side with more entries than this share of the nodes keeps its deadlines in an array of its own. */
    ownArrayShare: 0.05,
    /** The shares of the terminals, from the latest, whose cuts may mind the time. None is best everywhere. */
    timedShares: [0.1, 0.25, 0.5, 0.75, 1],
    /** Such a cut may spread over all nodes, so their number times the nodes' is held to this. */
    timedWork: 2.5e5,
    /** An ascent cannot pause, so it stops after so many deadlines have risen. Its bound holds all the same. */
    allowance: { least: 1e6, perNode: 6 },
    /** How often a further ascent tries each kind of change to the best one. */
    chance: { replay: 0.15, otherTiming: 0.4, promotion: 0.5, earlyStop: 0.6 },
    /** The most that one terminal may take sooner than before, as a share of the bound. */
    largestPromotion: 0.1,
  },

  shares: {
    /**
     * Shares beat the ascents only in the long run, and the later the more terminals there are. They wait for so many ms
     * of work per node and squared terminal.
     */
    wait: 0.004,
    /** A round changes a price by up to this share of the arc's cost: a multiple of the band's width, within limits. */
    step: { perWidth: 6, least: 0.03, most: 0.18, decay: 0.97 },
    /** The weight of the newest paths in the arcs' use, and of the newest prices in the mean that gives the bound. */
    weight: 0.12,
    settling: 0.2,
    drawing: {
      /** Each terminal draws so many paths in a round. */
      paths: 20,
      /** The tolerance, as a multiple of a round's step on a mean arc, over the root of the number of terminals. */
      tolerance: 0.8,
      /** In tolerances: how much dearer than the cheapest a path may be, and what a slower label must save. */
      margin: 2.5,
      grain: 0.4,
      /** Labels count as equally fast within the bound divided by this. */
      moments: 400,
    },
    /** A price moves as the root of its share of the cost plus `lowPrice`, over a power of the arc's use plus `rareUse`. */
    steering: { lowPrice: 0.03, rareUse: 0.02, evenness: 0.7 },
    /** So many rounds come before each bound. */
    rounds: 20,
    /** The heuristic searches among the arcs that some terminal uses more than this. */
    core: 0.08,
    /** Bounds within this share of each other use the same prices. All prices together are held to `memory` numbers. */
    near: 0.08,
    memory: 8e6,
    /** The prices are also tried at up to so many bounds on each side, whose costs differ by this share of their gap. */
    spread: { count: 8, reach: 0.15 },
  },

  loads: LOAD_PARAMETERS,

  search: {
    /** Rebuilding the graph costs about an ascent, so it waits until less than this share of the arcs is open. */
    shrink: 0.7,
    /** The search goes best first while the graphs of the waiting nodes have no more arcs than this together. */
    waitingArcs: 1e6,
    /** How many duals are kept for the recursion, and how many numbers they may hold together. */
    duals: { count: 32, size: 1e6 },
    /** The most ascents in a stage. The LP finds its own bound, so few are needed beside it. */
    ascents: { alone: 1024, besideLp: 8 },
    /** A tree takes longer than an ascent. After one that is no better, the wait grows with the ascents so far. */
    ascentsPerTree: { least: 2, growth: 0.4 },
    /** This share of the trees follows the arcs' use over all ascents, and the rest the latest one. */
    treesByUse: 0.6,
    /** Half of a split graph builds no more trees than this, as most halves hold no better one. */
    treesPerHalf: 1,
    /** A gap that has shrunk to this share is clearly smaller; one that is closed by this share is nearly gone. */
    clearProgress: 0.8,
    /**
     * The provers' time in the first stage, as a multiple of the ascents', and for how many stages an LP with the
     * smaller share is not even set up. On a sparse network it seldom wins, and one round of it can take seconds.
     */
    patience: { sparse: { time: 8, stages: 5 }, dense: { time: 2, stages: 3 }, branching: 3, forcedSplit: 2 },
    /** From this share of the time on, the LP has been winning, and the recursion waits for so many stages. */
    lpLeads: { share: 0.75, stages: 3 },
    /** From this stage on, a sparse graph is split in two if that promises less work. */
    splitStage: 2,
    /** With more terminals than this the recursion loses to splitting, and with more than `besideLp` to the LP. */
    manyTerminals: { count: 18, besideLp: 40 },
    /** With many terminals, so many ascents come before a split. A half starts from what the whole has learnt. */
    ascentsPerSplit: { whole: 12, half: 6 },
    /** Fixing closes next to nothing while the gap exceeds this share of the cost per terminal. */
    fixableGap: 0.6,
    /** A fixing that leaves more than this share of the arcs is not repeated until the gap is clearly smaller. */
    idleFixing: 0.97,
    /** For so many steps, a search that leaves out the rules goes on although its best tree breaks one. */
    refusalsBorne: 8,
    /** Fixing cannot pause, so it gives up after so many looks at an arc. */
    fixingAllowance: { least: 5e6, perArc: 100 },
    /** How many ascents' tight arcs make the core, in which the heuristic searches. */
    coreAscents: 3,
  },

  warmStart: {
    /** A network is sparse below so many arcs per node, unless more than this share of its nodes are terminals. */
    sparse: { arcsPerNode: 5, terminalShare: 0.7 },
    /** The LP's first share of the time, by the number of terminals: the recursion is exponential in them. */
    firstLpShares: [
      { terminals: 16, share: 0.15 },
      { terminals: 32, share: 0.6 },
      { terminals: Infinity, share: 0.9 },
    ],
    /** Each win shifts the LP's share by a step, but neither prover is ever starved. */
    lpShare: { least: 0.15, most: 0.9, step: 0.2 },
    /** A search in which the recursion took less of the time than `easy` was mostly setting up. */
    recursionShare: { dense: { easy: 0.35, hard: 0.55 }, sparse: { easy: 0.6, hard: 0.8 } },
    /** How the room above the incumbent, in which one pass finds further points, starts, grows and shrinks. */
    headroom: { shareOfGap: 0.2, growth: 2, decay: 0.7 },
    /**
     * A shortlist reaches so many `points` on, by the mean step of the last `sample`. It is replaced when it has less
     * than `margin` steps left.
     */
    shortlist: { points: 7, margin: 2, sample: 4 },
    /** No search skips more stages than this, since the next bound may be easy again. */
    latestFirstStage: 4,
  },

  steiner: STEINER_PARAMETERS,

  city: CITY_PARAMETERS,

  strongBranching: {
    /** How many arcs are tried. Each takes two ascents. */
    candidates: 2,
    /** A dear arc is a better candidate, by this share of its cost. */
    costShare: 0.3,
    /** An arc of the good tree is worth trying by the share of the ascents that avoid it, plus this. */
    leastDoubt: 0.1,
    /** The recursion's work grows about as this power of the gap. */
    steepness: 4,
    /** A split must promise to leave at most this share of the work. */
    worthwhile: 0.8,
  },

  branchAndCut: {
    /** A node is split when this many rounds have closed less than this share of its gap. */
    tailingOff: { rounds: 15, share: 0.1 },
    /** The primal heuristics run once in so many rounds, as neighbouring LP solutions give the same design. */
    roundsPerHeuristic: 3,
    /** Fixing is tried again once the gap has shrunk to this share. */
    refixBelow: 0.8,
  },

  lp: {
    /** How many of an ascent's cuts the first LP gets. More make it slow, and fewer take more rounds. */
    seedCuts: 600,
    /** How many dropped cuts are kept, and how many of them come back in one round. */
    pool: { size: 1000, recalled: 20 },
    /** After so many idle rounds a row or a column goes, since the simplex slows with the LP's size. */
    idleRounds: { row: 3, column: 8 },
    /** At most one arc enters a node, so more new columns per node than this are mostly wasted. */
    columnsPerNode: 3,
    /** An LP pauses after so many pivots. After so many runs it has stalled, and after so many failures it is given up. */
    pivotsPerRun: 1500,
    stalledRuns: 20,
    failures: 2,
    /** The dense simplex starts afresh after so many pivots, before its rounding errors grow. */
    pivotsPerReset: 5000,
    /** An LP cannot tell costs apart that differ by less than this share, as those of 15 digits may. */
    resolution: 1e-7,
    /** The search for paths that break a limit is exponential, so it stops at so many rows or steps. */
    pathCuts: { rows: 40, steps: 20_000 },
    /** Branching on a node is the stronger split, but only if its in-degree is this far from whole. */
    leastNodeDoubt: 0.1,
  },

  recursion: {
    /** A new subtree meets this many duals at once, and the others only if it lives to leave the queue. */
    eagerDuals: 6,
    /** It pauses after so many subtrees, which take about a millisecond. */
    stepsPerRun: 200,
    /** These keep its memory to a few hundred megabytes. */
    memory: { labels: 8e5, numbers: 6e6, arrivals: 2e6 },
  },

  primal: {
    /** What an arc of a known tree weighs, as a share of its cost. Above 0, so that cost still breaks ties. */
    knownArc: 0.05,
    /** Likewise for an arc without slack, and for one that the LP uses whole. */
    tightArc: 0.1,
    usedArc: 0.01,
    /** Any other arc weighs its slack, and this share of its cost. */
    otherArc: 0.3,
    /** A known tree is repaired if at most this share of the terminals is cut off, and else built anew. */
    repairable: 0.2,
    /** The steps that improving a tree may take. On a large graph the annealing does the rest. */
    improvement: { least: 1e6, perArc: 30 },
    /** A path search drops labels that are faster by less than the bound, divided by this, for each label per node. */
    labelResolution: 400,
  },

  annealing: {
    /** The most key paths that one move cuts. Larger moves are seldom accepted. */
    cuts: 8,
    /** The first temperature, as a share of the tree's cost per terminal. It falls evenly to 0. */
    heat: 0.35,
    /** The shares of moves that route through a new node, that hurry their first path, and that shun the old arcs. */
    shares: { hub: 0.2, hurry: 0.2, shun: 0.45 },
    /** How many near nodes a move chooses its cuts from. */
    nearby: 48,
    /** About how many branches above a late terminal are tried when a tree is repaired. */
    repairTrials: 4,
    /** Above `dense` arcs per node, an arc is passed over if `rivals` arcs into the same node beat it. */
    sparsify: { dense: 40, rivals: 4 },
    districts: {
      /** The terminals in a district. The next one has its centre outside this inner share of the nodes. */
      size: 80,
      inner: 0.7,
      /** At least about so many passes cover the network, and this last share of them accepts no dearer tree. */
      passes: { least: 5, cold: 0.2 },
      /** The most steps for each terminal in one pass, and the steps that setting up a district takes. */
      steps: { most: 8e3, perArc: 10, perMember: 2 },
    },
    /** A walk with fewer steps per terminal than this could not cool down again, so it starts less hot. */
    stepsToCool: 1e5,
    /** Work is counted in looks at an arc, so that a seed repeats. This is what other things take in that unit. */
    steps: { move: 300, node: 2, label: 8, construction: 20, millisecond: 3e4 },
  },

  sweep: {
    /**
     * First both ends get a probe. So many probes or ms go into a first band, unless it is this narrow. But a network
     * of few links is mostly proven `outright`, in less time than that would take.
     */
    firstBand: { probes: 8, time: 500, width: 0.04, outright: { links: 500, time: 40 } },
    /**
     * With `--at`, the search for a faster design of the same cost gets at least so many ms, which settle a network of
     * up to so many links. They would not settle a much larger one, which gets fewer.
     */
    leastTie: { time: 1500, links: 1000 },
    /** Proof and band take turns within a round of so many ms. */
    round: 400,
    /** Proof's share of a round, if it looks set to end within so many times what is left. One hard bound can make that guess far too high. */
    proofShares: [
      { horizon: 0.7, share: 0.92 },
      { horizon: 4, share: 0.5 },
      { horizon: Infinity, share: 0.05 },
    ],
    /** With no time limit, a planner is taken to wait so many ms more, or so many times as long as so far. */
    patience: { least: 60_000, times: 3 },
    /** Within this width a probe costs about as much as a proof. */
    narrowBand: 0.0008,
    /** Where probes leave the band wider than this, proofs mostly take so many times as long as is guessed. */
    wary: { width: 0.025, times: 3 },
    /**
     * A lower bound without a delay bound lifts the whole band. Its proof gets at least this share while the width there is
     * between these shares of the widest: large enough to matter, and small enough to show that it is the easier problem.
     */
    lifting: { share: 0.3, from: 0.04, to: 0.5 },
    /** While the band is wider than this, proof gets no more than this share, however soon it may end. */
    wideBand: { width: 0.05, share: 0.6 },
    probe: {
      /** A probe aims at this share of the width that it finds, and at no more than `widestAim`. */
      aim: 0.7,
      widestAim: 0.025,
      /** This share of the aim is spent on reaching further up, so that one probe serves many bounds. */
      reach: 0.2,
      /** The least time for a probe, in ms. It doubles wherever a probe has failed. */
      time: 40,
      /**
       * Cost shares take over once probes take so many ms, where the band's width is within these limits. A turn of theirs
       * is a success if it leaves less than this share of the width.
       */
      hard: { time: 110, narrowest: 0.004, widest: 0.04, success: 0.9, failuresBorne: 3 },
      /** So many probes that have failed may wait to go on, or fewer if together they would have more links than `size`. */
      waiting: { count: 8, size: 1.2e5 },
      /**
       * After a probe that failed, the heuristic gets a multiple of its time, which follows its success. It gets none
       * where the band is narrower than `fromWidth` times the widest.
       */
      polish: { first: 0.7, least: 0.25, most: 1.5, up: 1.4, down: 0.7, fromWidth: 0.4, afterShares: 0.3 },
    },
    sketches: {
      /** Sketches and searches share the work by their success, but neither gets less than this. Each turn's weighs this much. */
      leastShare: 0.07,
      weight: 0.25,
      /** A turn counts as a success by the logarithm of how much it narrows the band, up to this. */
      greatestGain: 0.3,
      /** A search may show nothing until it ends, so it is credited with this gain over the time so far. */
      hope: 0.05,
      /** In ms for each link: what searches must be owed before their first turn, and the least in which they get anywhere. */
      firstSearch: 0.005,
      stint: 0.02,
      /** This share of the sketches goes to the highest step, so that all parts of the front get designs. */
      highest: 0.15,
      /** Where the band is wider than this, the step's own design is at fault. */
      rough: 0.2,
      /** A step is halved if it is higher than this share of its gap. Else a sketch lies up to that much higher on the lower bound. */
      reach: 0.25,
    },
    /** A search that has run so many ms gives the heuristic a share of them, and again at each doubling. */
    polish: { after: 100, share: 0.2 },
    /** The shares of the heuristic's time that go to the core. The rest is annealing on the whole graph. */
    coreShare: { annealing: 0.4, search: 0.3 },
    /** `--method heuristic` visits so many bounds. A question without a glance of its own gives each so many steps of its exact search, or so many ms. */
    glances: { bounds: 32, steps: 300, time: 1000 },
  },

  heuristicSweep: {
    /** The search gets this many steps for each pair of a terminal and a node, up to about 40 s. */
    steps: { perPair: 30_000, most: 1.2e9 },
    /** The work of all dual ascents together, each counted as terminals times arcs. */
    ascentAllowance: 2e7,
    /** Into how many cells each round cuts the range, and its share of the steps. Coarse rounds give early trees. */
    rounds: [
      { cells: 4, share: 0.02, rising: false },
      { cells: 12, share: 0.1, rising: true },
      { cells: 32, share: 0.23, rising: false },
      { cells: 64, share: 0.25, rising: true },
      { cells: 128, share: 0.2, rising: false },
      { cells: 256, share: 0.1, rising: false },
      { cells: 256, share: 0.1, rising: false },
    ],
    /** The share of a bound's effort that goes to recombination. */
    unionShare: 0.25,
    /** Which trees of the staircase are recombined, counted from the bound's own: near ones and a few far ones. */
    relatives: [-9, -3, -1, 0, 1, 3, 9],
  },
});

export type Parameters = typeof PARAMETERS;
