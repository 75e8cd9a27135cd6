import { ascend } from "@/lib/engine/dual/ascent";
import { slackFromRoot } from "@/lib/engine/dual/distances";
import { Domain } from "@/lib/engine/graph/domain";
import { Graph, ROOT, TERMINAL } from "@/lib/engine/graph/graph";
import { leastDelays } from "@/lib/engine/graph/least-delays";
import { reduce, untimed } from "@/lib/engine/graph/reduce";
import { UNBOUNDED } from "@/lib/front/events";
import { asSubproblem, type Family, type Part, type Subproblem } from "../trees/subproblem";
import { underRules } from "../trees/under-rules";
import type { AssignmentBound } from "./assignment-bound";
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
  prices?: Float64Array;
}

/**
 * Divides the designs within a bound by which facilities open, for many customers and facilities. Opening and
 * assignment are bounded by prices on the customers, the tree by the engine's ascent; a set that both leave standing
 * becomes a subproblem.
 */
export class Openings {
  private readonly graph: Graph;
  /** Each facility's node in the graph, or -1. */
  private readonly nodes: number[];

  constructor(
    private readonly instance: FacilityInstance,
    private readonly assignments: AssignmentBound,
    private readonly bound: number,
  ) {
    this.graph = graphOf(instance, bound);
    const nodeAt = new Map(Array.from(this.graph.site, (site, node) => [site, node]));
    this.nodes = instance.facilities.sites.map((site) => nodeAt.get(site) ?? -1);
  }

  all(): Family {
    const { graph, nodes } = this;
    const all = Array.from(nodes.keys());
    return this.including({
      open: all.filter((each) => nodes[each] === ROOT),
      free: all.filter((each) => graph.terminal[nodes[each]!] === TERMINAL),
    });
  }

  /** The designs of a branch, and before them the one that opens no more. */
  private including(branch: Branch): Family {
    return {
      divide: (cutoff) => {
        const connection = this.connect(branch.open);
        const surcharge = this.assignments.costOf(branch.open);
        const lower = surcharge + connection.lower;
        const own = lower <= cutoff ? [{ part: this.treeTo(branch.open, surcharge), lower }] : [];
        return [...own, { part: this.beyond(branch, connection), lower: 0 }];
      },
    };
  }

  private beyond(branch: Branch, connection: Connection): Family {
    return { divide: (cutoff) => this.split(branch, connection, cutoff) };
  }

  /** Closes the facilities that cannot pay, and splits on the one most often open; that half comes first. */
  private split(branch: Branch, connection: Connection, cutoff: number): { part: Part; lower: number }[] {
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
      { part: this.including({ open: [...open, chosen.each], free, prices }), lower: chosen.ifOpen },
      { part: this.beyond({ open, free, prices }, connection), lower: chosen.ifClosed },
    ];
  }

  private connect(open: number[]): Connection {
    const { graph, nodes } = this;
    const domain = new Domain(graph);
    domain.terminal.fill(0);
    for (const each of open) if (nodes[each] !== ROOT) domain.terminal[nodes[each]!] = TERMINAL;
    const dual = ascend(domain);
    const { slacks } = slackFromRoot(dual, Infinity);
    return { lower: dual.bound, extra: Float64Array.from(nodes, (node) => slacks[node]?.[0] ?? Infinity) };
  }

  private treeTo(open: number[], surcharge: number): Subproblem {
    const { instance, bound } = this;
    const terminals = open
      .map((each) => instance.facilities.sites[each]!)
      .filter((site) => site !== instance.root);
    return underRules({
      ...asSubproblem({ ...instance, terminals }, bound),
      surcharge,
      selectionOf: (links) => ({ links, choices: open }),
      holds: ({ choices }) => String(choices) === String(open.toSorted((a, b) => a - b)),
    });
  }
}

/** Its terminals are the facilities within the bound. */
function graphOf(instance: FacilityInstance, bound: number): Graph {
  const whole = Graph.of({ ...instance, terminals: instance.facilities.sites });
  const least = leastDelays(whole);
  const terminals = whole.terminals.filter((node) => least[node]! <= bound).map((node) => whole.site[node]!);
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
