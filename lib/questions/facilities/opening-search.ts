import { branchAndBound } from "@/lib/engine/branching/branch-and-bound";
import { ascend } from "@/lib/engine/dual/ascent";
import { slackFromRoot } from "@/lib/engine/dual/distances";
import { Domain } from "@/lib/engine/graph/domain";
import { Graph, ROOT, TERMINAL } from "@/lib/engine/graph/graph";
import { leastDelays } from "@/lib/engine/graph/least-delays";
import { reduce, untimed } from "@/lib/engine/graph/reduce";
import { UNBOUNDED } from "@/lib/front/events";
import type { Goal } from "@/lib/sweep/goal";
import type { Solver, SolverContext } from "@/lib/sweep/question";
import { TreeSolver } from "../trees/solver";
import { asSubproblem, type Subproblem } from "../trees/subproblem";
import { underRules } from "../trees/under-rules";
import { AssignmentBound } from "./assignment-bound";
import type { FacilityInstance } from "./instance";
import { FACILITY_PARAMETERS as PARAMETERS } from "./parameters";

/** What an ascent says of the tree to some open facilities. */
interface Connection {
  lower: number;
  /** Per facility, the least that joining it too adds. */
  extra: Float64Array;
}

/** The designs that open all of `open` and at least one of `free`. */
interface Branch {
  open: number[];
  free: number[];
  lower: number;
  prices?: Float64Array;
  connection?: Connection;
}

/** The work on one bound. `nodes` has each facility's node in the graph, or -1. */
interface Attempt {
  goal: Goal;
  graph: Graph;
  nodes: number[];
}

/**
 * Branch and bound on which facilities open, for many customers and facilities. Opening and assignment are
 * bounded by prices on the customers, the tree by the engine's ascent; a set that both leave standing gets
 * its best tree from the engine.
 */
export class OpeningSearch implements Solver {
  private readonly assignments: AssignmentBound;

  constructor(
    private readonly instance: FacilityInstance,
    private readonly context: SolverContext,
  ) {
    this.assignments = new AssignmentBound(instance.facilities);
  }

  *search(goal: Goal): Generator<void, void> {
    const { bound } = goal;
    const { sites } = this.instance.facilities;
    const graph = this.graphFor(bound);
    const nodeAt = new Map(Array.from(graph.site, (site, node) => [site, node]));
    const nodes = sites.map((site) => nodeAt.get(site) ?? -1);
    const all = Array.from(sites.keys());
    const free = all.filter((each) => graph.terminal[nodes[each]!] === TERMINAL);
    const root: Branch = { open: all.filter((each) => nodes[each] === ROOT), free, lower: 0 };
    yield* goal.pursue(
      branchAndBound([root], {
        cutoff: () => goal.cutoff(),
        raise: (lower) => goal.raise(lower),
        explore: (branch, elsewhere) => this.explore(branch, elsewhere, { goal, graph, nodes }),
      }),
    );
  }

  /** On the first visit to a set of open facilities, solves the design that opens no more. */
  private *explore(
    branch: Branch,
    elsewhere: number,
    { goal, graph, nodes }: Attempt,
  ): Generator<void, Branch[]> {
    const { open } = branch;
    const connection = branch.connection ?? this.connect(graph, nodes, open);
    const surcharge = branch.connection ? Infinity : this.assignments.costOf(open);
    if (surcharge + connection.lower <= goal.cutoff()) {
      const parts = [this.treeSubproblem(open, goal.bound, surcharge)];
      const debugDesigns = this.context.debugDesigns?.filter(
        ({ choices }) => String(choices) === String(open.toSorted((a, b) => a - b)),
      );
      yield* new TreeSolver({ partsOf: () => parts }, { ...this.context, debugDesigns }).settle(
        goal,
        parts,
        Math.min(elsewhere, branch.lower),
      );
    }
    yield;
    return this.split(branch, connection, goal.cutoff());
  }

  /** Closes the facilities that cannot pay, and splits on the one most often open; that half comes first. */
  private split(branch: Branch, connection: Connection, cutoff: number): Branch[] {
    const { open } = branch;
    const rounds = branch.prices ? PARAMETERS.rounds.later : PARAMETERS.rounds.first;
    const { lower, prices, margin, openness } = this.assignments.evaluate(
      open,
      branch.free,
      branch.prices,
      cutoff - connection.lower,
      rounds,
    );
    const base = lower + connection.lower;
    const candidates = branch.free
      .map((each, place) => ({
        each,
        ifOpen: base + Math.max(0, margin[place]!) + connection.extra[each]!,
        ifClosed: base - Math.min(0, margin[place]!),
        appeal: openness[place]! - margin[place]! / (1 + 10 * Math.abs(cutoff - base)),
      }))
      .filter(({ ifOpen }) => ifOpen <= cutoff);
    if (candidates.length === 0) return [];
    const chosen = candidates.reduce((best, other) => (other.appeal > best.appeal ? other : best));
    const free = candidates.filter((candidate) => candidate !== chosen).map(({ each }) => each);
    return [
      { open: [...open, chosen.each], free, prices, lower: chosen.ifOpen },
      { open, free, prices, connection, lower: chosen.ifClosed },
    ];
  }

  /** Its terminals are the facilities within the bound. */
  private graphFor(bound: number): Graph {
    const { instance } = this;
    const whole = Graph.of({ ...instance, terminals: this.instance.facilities.sites });
    const least = leastDelays(whole);
    const terminals = whole.terminals
      .filter((node) => least[node]! <= bound)
      .map((node) => whole.site[node]!);
    const graph = reduce(Graph.of({ ...instance, terminals }));
    if (bound === UNBOUNDED) return untimed(graph);
    // The engine's own narrowing of windows would count on every one of these terminals being reached.
    const soonest = leastDelays(graph);
    const arcs = graph.arcs().map((arc) => ({ ...arc, first: soonest[arc.tail]!, last: bound - arc.delay }));
    return new Graph(
      graph.nodes,
      arcs.filter(({ first, last }) => first <= last),
      bound,
    );
  }

  private connect(graph: Graph, nodes: number[], open: number[]): Connection {
    const domain = new Domain(graph);
    domain.terminal.fill(0);
    for (const each of open) if (nodes[each] !== ROOT) domain.terminal[nodes[each]!] = TERMINAL;
    const dual = ascend(domain);
    const { slacks } = slackFromRoot(dual, Infinity);
    return { lower: dual.bound, extra: Float64Array.from(nodes, (node) => slacks[node]?.[0] ?? Infinity) };
  }

  private treeSubproblem(open: number[], bound: number, surcharge: number): Subproblem {
    const { instance } = this;
    const terminals = open
      .map((each) => this.instance.facilities.sites[each]!)
      .filter((site) => site !== instance.root);
    return underRules({
      ...asSubproblem({ ...instance, terminals }, bound),
      surcharge,
      selectionOf: (links) => ({ links, choices: open }),
    });
  }
}
