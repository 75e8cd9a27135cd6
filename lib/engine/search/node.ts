import { seededRandom, type Random } from "@/lib/model/random";
import type { Dual } from "../dual/dual";
import { MultiStartAscent } from "../dual/multi-start";
import { contract } from "../graph/contract";
import { Domain } from "../graph/domain";
import type { Graph } from "../graph/graph";
import type { LoadDual } from "../loads/bound";
import type { LpTools } from "../lp/simplex";
import { Stopwatch } from "../stopwatch";
import { beyond, isPlain, type Task } from "../task";
import type { PrimalHeuristic } from "../trees/primal-heuristic";
import type { Clock } from "../work";
import type { WarmStart } from "./warm-start";

/** What a search runs on. */
export interface SearchTools extends LpTools {
  clock: Clock;
}

/** The links that all trees of a node have, and that its graph lacks. */
export interface Bought {
  cost: number;
  links: number[];
}

/** How a node begins. */
export interface Origin {
  warmStart: WarmStart;
  /** The links of known trees that are worth imitating. */
  guides: number[][];
  seed: number;
  /** Nothing at the top of the search. */
  bought?: Bought;
}

/** Builds designs along the hints that a search gives, and offers them to the task. */
export interface Primal {
  /** The links of the best, for the parts of a split to imitate. */
  readonly links: number[];
  followLinks(links: number[]): void;
  /** @param use Each arc's value in an LP. */
  followUse(use: Float64Array): void;
}

/** What a node needs to know of its strategy. */
export interface NodeSetup<OwnPrimal extends Primal> {
  /** Whether every node must number its arcs as the first does. If not, its graph is rebuilt as it shrinks. */
  keepsNumbering: boolean;
  /** Is asked whenever the node has entered a graph. */
  primalFor(node: SearchNode<OwnPrimal>): OwnPrimal;
}

/** Some of the trees within one bound, and what the plug-ins have found out about them. */
export class SearchNode<OwnPrimal extends Primal = PrimalHeuristic> {
  domain!: Domain;
  primal!: OwnPrimal;
  /** The best first. */
  duals: Dual[] = [];
  /** The best that an LP has given. */
  lpDual: Dual | undefined;
  /** The best that cost shares have given. */
  loadDual: LoadDual | undefined;
  /** Whether the recursion has run out of memory. */
  isStuck = false;
  /** How far the recursion has raised the bound, once it has run on this graph. */
  reached: number | undefined;
  /** Whether the graph may no longer be rebuilt. An LP is tied to its numbering. */
  keepsGraph: boolean;
  bought: Bought;
  readonly isTop: boolean;
  readonly warmStart: WarmStart;
  readonly random: Random;
  readonly ascents: MultiStartAscent;
  readonly watch: Stopwatch;

  /** @param task Its costs are those of the node's graph, without what is bought. */
  constructor(
    private readonly setup: NodeSetup<OwnPrimal>,
    readonly tools: SearchTools,
    public task: Task,
    { warmStart, seed, bought }: Origin,
  ) {
    this.isTop = !bought;
    this.keepsGraph = setup.keepsNumbering;
    this.bought = bought ?? { cost: 0, links: [] };
    this.warmStart = warmStart;
    this.random = seededRandom(seed);
    this.ascents = new MultiStartAscent(this.random, warmStart.choices);
    this.watch = new Stopwatch(tools.clock);
  }

  /** Turns to a graph. False if it holds no tree that is still to be found. */
  enter(given: Graph): boolean {
    const graph = isPlain(this.task) ? this.contracted(given) : given;
    this.domain = new Domain(graph);
    this.duals = [];
    this.reached = undefined;
    this.ascents.moveOn();
    if (!this.domain.propagate()) return false;
    if (graph.terminals.length === 0) {
      this.task.offer([]);
      return false;
    }
    this.primal = this.setup.primalFor(this);
    return true;
  }

  /** Whether the recursion, which is exponential in the terminals, has little hope. */
  hasManyTerminals(): boolean {
    return this.domain.graph.terminals.length > this.tools.parameters.search.manyTerminals.count;
  }

  private contracted(given: Graph): Graph {
    const { graph, cost, links } = contract(given, this.task.relaxes);
    if (graph === given) return graph;
    this.task = beyond(this.task, { cost, links });
    this.bought = { cost: this.bought.cost + cost, links: links.concat(this.bought.links) };
    return graph;
  }
}
