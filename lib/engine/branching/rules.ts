import type { Domain } from "../graph/domain";
import { TERMINAL } from "../graph/graph";
import { PARAMETERS } from "../parameters";

// Each rule takes the arcs' values in the LP, and gives the more promising half first.

const doubt = (value: number): number => Math.min(value, 1 - value);

/** Splits on whether the tree holds the node whose in-degree is most fractional. */
export function branchOnNode(domain: Domain, use: Float64Array): [Domain, Domain] | undefined {
  let best = { node: -1, doubt: PARAMETERS.lp.leastNodeDoubt };
  for (let node = 1; node < domain.graph.nodeCount; node++) {
    const degree = openArcsInto(domain, node).reduce((sum, arc) => sum + use[arc]!, 0);
    if (!domain.terminal[node] && doubt(degree) > best.doubt) best = { node, doubt: doubt(degree) };
  }
  return best.node < 0 ? undefined : splitOnNode(domain, best.node);
}

/** The trees that hold a node, and those that do not. */
export function splitOnNode(domain: Domain, node: number): [Domain, Domain] {
  const [taken, left] = [domain.copy(), domain.copy()];
  taken.terminal[node] = TERMINAL;
  for (const arc of openArcsInto(domain, node)) left.close(arc);
  return [taken, left];
}

/** Splits on a dear arc that is in doubt. It applies as long as any node has a choice of arcs. */
export function branchOnArc(domain: Domain, use: Float64Array): [Domain, Domain] | undefined {
  let best = { arc: -1, score: -1 };
  for (let node = 1; node < domain.graph.nodeCount; node++) {
    const open = openArcsInto(domain, node);
    if (open.length < 2) continue;
    for (const arc of open) {
      const score = (Math.max(0, doubt(use[arc]!)) + 1e-6 * use[arc]!) * (1 + domain.graph.cost[arc]!);
      if (score > best.score) best = { arc, score };
    }
  }
  return best.arc < 0 ? undefined : splitOnArc(domain, best.arc);
}

/** The trees that use an arc, and those that do not. */
export function splitOnArc(domain: Domain, arc: number): [Domain, Domain] {
  const [taken, left] = splitOnEntry(domain, arc);
  taken.terminal[domain.graph.head[arc]!] = TERMINAL;
  return [taken, left];
}

/** The trees that enter an arc's head by no other arc, and those that do not use it. Both hold those that avoid the head. */
export function splitOnEntry(domain: Domain, arc: number): [Domain, Domain] {
  const [taken, left] = [domain.copy(), domain.copy()];
  for (const each of openArcsInto(domain, domain.graph.head[arc]!)) (each === arc ? left : taken).close(each);
  return [taken, left];
}

/** The arcs of the only tree left in a domain that cannot be split. */
export function soleTree(domain: Domain): Set<number> {
  const arcs = new Set<number>();
  const nodes = new Set(domain.terminals());
  for (const node of nodes) {
    for (const arc of openArcsInto(domain, node)) {
      arcs.add(arc);
      nodes.add(domain.graph.tail[arc]!);
    }
  }
  return arcs;
}

export function openArcsInto(domain: Domain, node: number): number[] {
  const { inStart } = domain.graph;
  const open = [];
  for (let arc = inStart[node]!; arc < inStart[node + 1]!; arc++) if (domain.isOpen(arc)) open.push(arc);
  return open;
}
