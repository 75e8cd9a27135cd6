import { PARAMETERS } from "../parameters";
import { tally } from "../work";
import type { Arc, Nodes } from "./graph";

const countChainArcs = tally(230);

/**
 * Removes the optional nodes at which no tree can fork, joining each arc in to each arc out.
 * That covers dead ends and chains.
 *
 * @param mostArcs A node with more arcs in, or out, stays, unless it has none the other way.
 */
export function bypassChains(nodes: Nodes, arcs: Arc[], mostArcs = PARAMETERS.reductions.chainDegree): Arc[] {
  const incoming = Array.from(nodes.site, (): Arc[] => []);
  const outgoing = Array.from(nodes.site, (): Arc[] => []);
  const attach = (arc: Arc): void => {
    incoming[arc.head]!.push(arc);
    outgoing[arc.tail]!.push(arc);
  };
  arcs.forEach(attach);
  countChainArcs(arcs.length + nodes.site.length);

  const pending = Array.from(nodes.site, (_, node) => node);
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const ins = incoming[node]!;
    const outs = outgoing[node]!;
    if (node === nodes.root || nodes.terminal[node] || ins.length + outs.length === 0) continue;
    const joined = joinAll(ins, outs, mostArcs);
    if (!joined) continue;
    for (const arc of ins) {
      remove(outgoing[arc.tail]!, arc);
      pending.push(arc.tail);
    }
    for (const arc of outs) {
      remove(incoming[arc.head]!, arc);
      pending.push(arc.head);
    }
    ins.length = outs.length = 0;
    joined.forEach(attach);
  }
  return incoming.flat();
}

/** The arcs that replace a node; nothing if a tree could fork there, or if the arcs would multiply. */
function joinAll(ins: Arc[], outs: Arc[], mostArcs: number): Arc[] | undefined {
  if (ins.length === 0 || outs.length === 0) return [];
  if (ins.length > mostArcs || outs.length > mostArcs) return undefined;
  const joined: Arc[] = [];
  for (const a of ins) {
    let onward = -1;
    for (const b of outs) {
      const first = Math.max(a.first, b.first - a.delay);
      const last = Math.min(a.last, b.last - a.delay);
      if (b.head === a.tail || first > last) continue;
      if (onward >= 0 && onward !== b.head) return undefined;
      onward = b.head;
      joined.push({
        tail: a.tail,
        head: b.head,
        cost: a.cost + b.cost,
        delay: a.delay + b.delay,
        first,
        last,
        route: [a.route, b.route],
      });
    }
  }
  return joined.length <= ins.length + outs.length ? joined : undefined;
}

function remove(arcs: Arc[], arc: Arc): void {
  arcs[arcs.indexOf(arc)] = arcs[arcs.length - 1]!;
  arcs.pop();
}
