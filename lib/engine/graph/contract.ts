import { checkKept, knownIn, wholeOf } from "../debug/known-trees";
import { tally } from "../work";
import { Graph, ROOT, TERMINAL, type Arc } from "./graph";

const countContractedArcs = tally(490, "reductions");

/** What is left to decide of a graph, and the links that all its trees have. */
export interface Contraction {
  graph: Graph;
  cost: number;
  links: number[];
}

/**
 * Buys every arc that is the only way into a terminal, and merges that terminal into the arc's tail. The tail must then
 * be reached in its place, and sooner. Of the parallel arcs that this makes, one that is dearer and no faster goes:
 * a tree that used it could be made cheaper.
 *
 * @param relaxes Whether the graph's known trees may be ones that can be made cheaper.
 */
export function contract(graph: Graph, relaxes = false): Contraction {
  const { nodeCount, inStart } = graph;
  if (!graph.terminals.some((node) => inStart[node + 1]! - inStart[node]! === 1))
    return { graph, cost: 0, links: [] };
  const [site, terminal, lead] = [graph.site.slice(), graph.terminal.slice(), graph.lead.slice()];
  const arcs = graph.arcs();
  countContractedArcs(arcs.length);
  const incoming = Array.from({ length: nodeCount }, (_, node) =>
    arcs.slice(inStart[node], inStart[node + 1]),
  );
  const outgoing = Array.from({ length: nodeCount }, (): Arc[] => []);
  for (const arc of arcs) outgoing[arc.tail]!.push(arc);
  const positions = new Map(arcs.map((arc, index) => [arc, index]));
  const bought: number[] = [];
  const beaten = new Set<Arc>();

  const pending = [...graph.terminals];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (!terminal[node]) continue;
    const open = (incoming[node] = undominated(incoming[node]!, beaten));
    if (open.length !== 1) continue;
    const only = open[0]!;
    const parent = only.tail;
    bought.push(positions.get(only)!);
    for (const arc of outgoing[node]!) {
      if (!isOpen(arc)) continue;
      arc.first = Math.max(arc.first - only.delay, only.first);
      arc.last = arc.head === parent ? -1 : Math.min(arc.last - only.delay, only.last);
      arc.delay += only.delay;
      arc.tail = parent;
      outgoing[parent]!.push(arc);
      pending.push(arc.head);
    }
    for (const arc of incoming[parent]!) {
      arc.first = Math.max(arc.first, only.first - arc.delay);
      arc.last = Math.min(arc.last, only.last - arc.delay);
    }
    only.last = -1;
    terminal[node] = 0;
    if (parent === ROOT) continue;
    // An ascent's order names terminals by their sites.
    if (!terminal[parent]) site[parent] = site[node]!;
    terminal[parent] = TERMINAL;
    lead[parent] = Math.max(lead[parent]!, only.delay + lead[node]!);
    pending.push(parent);
  }

  const links = graph.links(bought);
  const known = knownIn(wholeOf(graph))
    ?.filter((tree) => !relaxes || [...tree.arcs.keys()].every((arc) => !beaten.has(arcs[arc]!)))
    .map((tree) => ({ ...tree, links: new Set([...tree.links].filter((link) => !links.includes(link))) }));
  const rest = new Graph(
    { site, terminal, lead, root: ROOT, known: known?.map((tree) => tree.links) },
    arcs.filter(isOpen),
    graph.bound,
  );
  checkKept("the contraction of forced arcs", known, [wholeOf(rest)]);
  return { graph: rest, cost: bought.reduce((sum, arc) => sum + graph.cost[arc]!, 0), links };
}

function isOpen({ first, last }: Arc): boolean {
  return first <= last;
}

/** Closes the arcs into one node that a parallel one beats, and returns the open ones. */
function undominated(arcs: Arc[], beaten: Set<Arc>): Arc[] {
  const open = arcs.filter(isOpen);
  const beats = (one: Arc, other: Arc): boolean =>
    one.tail === other.tail && one.cost < other.cost && one.delay <= other.delay;
  if (open.length > MAX_COMPARED) return open;
  for (const arc of open) {
    if (!open.some((rival) => beats(rival, arc))) continue;
    arc.last = -1;
    beaten.add(arc);
  }
  return open.filter(isOpen);
}

/** The comparison is quadratic, and a node with more arcs than this is far from being contracted. */
const MAX_COMPARED = 12;
