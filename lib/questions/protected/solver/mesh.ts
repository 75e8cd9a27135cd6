import { bypassChains } from "@/lib/engine/graph/chains";
import { arcsOf, linksOn } from "@/lib/engine/graph/graph";
import type { ProtectedInstance } from "../instance";

/** Edges that fail together. */
export interface Scenario {
  edges: number[];
  ofSite?: boolean;
  /** The terminals that it cuts off from all edges together, as the starts and ends of runs in their order. `Traffic` fills it in. */
  excused?: number[];
}

interface Chain {
  from: number;
  to: number;
  links: number[];
  oneWay: boolean;
}

/**
 * The candidate network as the solver sees it. Nodes keep their sites' numbers. A design with nothing to spare holds
 * no dead end, and all of a chain of optional sites or none of it, so dead ends are gone and a chain is one edge.
 */
export class Mesh {
  readonly nodeCount: number;
  readonly edgeCount: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cost: Float64Array;
  readonly delay: Float64Array;
  readonly oneWay: Uint8Array;
  readonly required: Uint8Array;
  readonly links: number[][];
  /** Node v's edges stand in `incident`, from `start[v]` up to `start[v + 1]`. */
  readonly start: Int32Array;
  readonly incident: Int32Array;
  /** 1 for the roots, the terminals and the ends of required links. */
  readonly fixed: Uint8Array;
  readonly roots: number[];
  readonly terminals: number[];
  /** The other nodes that a root must reach when nothing has failed, however late: where required links begin. */
  readonly joined: number[];
  /** Per terminal, the most delay when nothing has failed. */
  readonly normalLimit: Float64Array;
  /** The same after a failure, which is no less. */
  readonly failureLimit: Float64Array;
  /** 1 for the terminals that must survive the failure of links, and of sites. */
  readonly survivesLinks: Uint8Array;
  readonly survivesSites: Uint8Array;
  /** Scenario e is the failure of edge e alone. Those of several edges follow. */
  readonly scenarios: Scenario[];
  /** For each edge, the scenarios of several edges that hold it. */
  readonly groupsOf: number[][];

  constructor(instance: ProtectedInstance) {
    const { siteCount, roots, terminals, required = [] } = instance;
    this.nodeCount = siteCount;
    this.roots = roots;
    this.terminals = terminals;
    const served = new Set([...roots, ...terminals]);
    const starts = instance.requiredMayLieApart ? [] : required.map((link) => instance.from[link]!);
    this.joined = [...new Set(starts)].filter((site) => !served.has(site));
    this.normalLimit = new Float64Array(siteCount).fill(instance.normalLimit ?? Infinity);
    const { dues = [], duesAfterFailure = [], classes } = instance;
    this.failureLimit = new Float64Array(siteCount).fill(Infinity);
    for (const { site, delay } of duesAfterFailure) this.failureLimit[site] = delay;
    this.survivesLinks = new Uint8Array(siteCount);
    this.survivesSites = new Uint8Array(siteCount);
    for (const site of terminals) {
      this.survivesLinks[site] = Number(classes?.[site] !== "none");
      this.survivesSites[site] = Number(!classes || classes[site] === "sites");
    }
    // No failure makes a terminal faster.
    for (const { site, delay } of [...dues, ...duesAfterFailure])
      this.normalLimit[site] = Math.min(this.normalLimit[site]!, delay);
    this.fixed = new Uint8Array(siteCount);
    for (const site of [
      ...roots,
      ...terminals,
      ...required.flatMap((link) => [instance.from[link]!, instance.to[link]!]),
    ])
      this.fixed[site] = 1;

    const chains = chainsOf(instance, this.fixed);
    const total = (figures: Float64Array): Float64Array =>
      Float64Array.from(chains, ({ links }) => links.reduce((sum, link) => sum + figures[link]!, 0));
    this.edgeCount = chains.length;
    this.from = Int32Array.from(chains, (chain) => chain.from);
    this.to = Int32Array.from(chains, (chain) => chain.to);
    this.cost = total(instance.cost);
    this.delay = total(instance.delay);
    this.oneWay = Uint8Array.from(chains, (chain) => Number(chain.oneWay));
    this.required = Uint8Array.from(chains, ({ links }) => Number(required.includes(links[0]!)));
    this.links = chains.map(({ links }) => links);
    const at = Array.from({ length: siteCount }, (): number[] => []);
    chains.forEach(({ from, to }, edge) => [from, to].forEach((end) => at[end]!.push(edge)));
    this.incident = Int32Array.from(at.flat());
    this.start = new Int32Array(siteCount + 1);
    at.forEach((edges, node) => (this.start[node + 1] = this.start[node]! + edges.length));

    const edgeOf = new Map(chains.flatMap(({ links }, edge) => links.map((link) => [link, edge])));
    const groups = [
      ...(instance.sitesFail ? at : []).map((edges) => ({ edges, ofSite: true })),
      ...instance.risks.map(({ links }) => ({
        edges: [...new Set(links.flatMap((link) => edgeOf.get(link) ?? []))],
      })),
    ].filter(({ edges }) => edges.length > 1);
    this.scenarios = [...chains.map((_, edge) => ({ edges: [edge] })), ...groups];
    this.groupsOf = chains.map((): number[] => []);
    groups.forEach(({ edges }, index) =>
      edges.forEach((edge) => this.groupsOf[edge]!.push(chains.length + index)),
    );
  }

  across(edge: number, node: number): number {
    return this.from[edge]! + this.to[edge]! - node;
  }

  edgesAt(node: number): Int32Array {
    return this.incident.subarray(this.start[node], this.start[node + 1]);
  }

  /** 1 for the required edges, and those whose links are all among these. */
  select(links: Iterable<number>): Uint8Array {
    const given = new Set(links);
    return this.required.map(
      (required, edge) => required || Number(this.links[edge]!.every((link) => given.has(link))),
    );
  }

  linksOf(design: Uint8Array): number[] {
    return this.links.flatMap((links, edge) => (design[edge] ? links : [])).sort((a, b) => a - b);
  }

  costOf(design: Uint8Array): number {
    let sum = 0;
    for (let edge = 0; edge < design.length; edge++) if (design[edge]) sum += this.cost[edge]!;
    return sum;
  }
}

/**
 * A link must lie in one edge alone, or those that hold it would fail as one. So only sites with at most two links are
 * bypassed, and only if both run both ways. Each chain is then a pair of opposite arcs.
 */
function chainsOf(instance: ProtectedInstance, fixed: Uint8Array): Chain[] {
  const { from, to, oneWay } = instance;
  const kept = fixed.slice();
  for (const link of oneWay.keys()) if (oneWay[link]) kept[from[link]!] = kept[to[link]!] = 1;
  const nodes = { site: Int32Array.from(kept.keys()), terminal: kept, root: -1 };
  return bypassChains(nodes, arcsOf(instance), 2)
    .map(({ tail, head, route }) => ({
      from: tail,
      to: head,
      links: linksOn([route]),
      oneWay: typeof route === "number" && oneWay[route] === 1,
    }))
    .filter((chain) => chain.oneWay || chain.from < chain.to);
}
