import { ascend } from "@/lib/engine/dual/ascent";
import { slackFromRoot } from "@/lib/engine/dual/distances";
import { Domain } from "@/lib/engine/graph/domain";
import { Graph, ROOT, TERMINAL } from "@/lib/engine/graph/graph";
import { leastDelays } from "@/lib/engine/graph/least-delays";
import { reduce, untimed } from "@/lib/engine/graph/reduce";
import { UNBOUNDED } from "@/lib/front/events";
import { asSubproblem, type Subproblem } from "../trees/subproblem";
import { underRules } from "../trees/under-rules";
import { toChoices, type Location } from "./choices";
import type { FacilityInstance } from "./instance";

/** What an ascent says of the tree to some open facilities. */
export interface Connection {
  lower: number;
  /** Per facility, the least that joining it too adds. */
  extra: Float64Array;
}

/** The trees that join sets of facilities to the root within one bound. */
export class Connections {
  /** The facility at the root, if there is one, and the others that can be reached in time. */
  readonly atRoot: number[];
  readonly inReach: number[];
  private readonly graph: Graph;
  /** Each facility's node in the graph, or -1. */
  private readonly nodes: number[];

  constructor(
    private readonly instance: FacilityInstance,
    private readonly bound: number,
  ) {
    const graph = (this.graph = graphOf(instance, bound));
    const nodeAt = new Map(Array.from(graph.site, (site, node) => [site, node]));
    const nodes = (this.nodes = instance.facilities.sites.map((site) => nodeAt.get(site) ?? -1));
    const all = Array.from(nodes.keys());
    this.atRoot = all.filter((each) => nodes[each] === ROOT);
    this.inReach = all.filter((each) => graph.terminal[nodes[each]!] === TERMINAL);
  }

  connect(open: number[]): Connection {
    const { graph, nodes } = this;
    const domain = new Domain(graph);
    domain.terminal.fill(0);
    for (const each of open) if (nodes[each] !== ROOT) domain.terminal[nodes[each]!] = TERMINAL;
    const dual = ascend(domain);
    const { slacks } = slackFromRoot(dual, Infinity);
    return { lower: dual.bound, extra: Float64Array.from(nodes, (node) => slacks[node]?.[0] ?? Infinity) };
  }

  /** @param surcharge What opening and assignment cost. */
  treeTo({ open, assigned }: Location, surcharge: number): Subproblem {
    const { instance, bound } = this;
    const { facilities } = instance;
    const terminals = open.map((each) => facilities.sites[each]!).filter((site) => site !== instance.root);
    const choices = toChoices(facilities, { open: open.toSorted((a, b) => a - b), assigned });
    return underRules({
      ...asSubproblem({ ...instance, terminals }, bound),
      surcharge,
      selectionOf: (links) => ({ links, choices }),
      holds: (design) => String(design.choices) === String(choices),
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
