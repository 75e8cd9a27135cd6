import type { Domain } from "@/lib/engine/graph/domain";
import { Graph, ROOT, TERMINAL } from "@/lib/engine/graph/graph";
import { untimed, withinBound } from "@/lib/engine/graph/reduce";
import { PathRule } from "@/lib/engine/path-rule";
import type { SideRow } from "@/lib/engine/task";
import type { Design } from "@/lib/model/design";
import { totalOf } from "@/lib/model/instance";
import { requiredEnds } from "../trees/rules";
import { reachedOf } from "../trees/tree-under-rules";
import type { RevenueInstance } from "./instance";
import { spendingOf, type Restriction } from "./restriction";

/**
 * Revenue as a tree problem. Each earning site gets a terminal, which is reached either from the site for nothing,
 * or from the root for the revenue lost. The links are free; the budget and the other rules are rows of the LP.
 *
 * The two arcs of site s count as the links `linkCount + 2s` and `linkCount + 2s + 1`. The ends of required links
 * have all the time in the world, so the bound is then a far horizon, and serving a site takes up the difference.
 */
export class LossModel {
  /** Nothing if no tree is left. */
  readonly graph: Graph | undefined;
  readonly spending: Float64Array;
  readonly budget: number;
  readonly forgone: number;
  private readonly pathRules: PathRule[];
  /** The rows for the budget and the required links, on the graph that was last asked about. */
  private known: { graph: Graph; rows: SideRow[] } | undefined;

  /** @param prefersPaths Leaves the delay to path cuts. */
  constructor(
    private readonly instance: RevenueInstance,
    private readonly restriction: Restriction,
    { prefersPaths, debugDesigns }: { prefersPaths: boolean; debugDesigns?: Design[] },
  ) {
    const { network } = restriction;
    [this.budget, this.forgone] = [restriction.budget, restriction.forgone];
    const hasEnds = requiredEnds(instance).length > 0;
    const total = totalOf(network.delay);
    // Without time the problem is far easier.
    const hasDues = Boolean(instance.dues?.length);
    const isTimed = network.bound < total || hasDues;
    // Path cuts know of one limit for all.
    const byPaths = prefersPaths && !hasDues;
    const horizon = !isTimed ? 0 : hasEnds ? total : Math.min(total, network.bound);
    const lead = Math.max(0, horizon - network.bound);
    const whole = this.withLosses(isTimed, lead);
    whole.known = debugDesigns?.map((design) => new Set(this.linksFor(design)));
    const graph = withinBound(whole, horizon);
    this.graph = graph && byPaths ? untimed(graph) : graph;
    this.spending = this.padded(spendingOf(instance), 0);
    this.pathRules = (instance.limits ?? []).map(({ amount, limit }) => {
      const reach = hasEnds ? Math.max(limit, totalOf(amount)) : limit;
      return new PathRule(this.padded(amount, reach - limit), reach);
    });
    if (byPaths && isTimed) this.pathRules.push(new PathRule(this.padded(instance.delay, lead), horizon));
  }

  /** Finds the rows that an LP over `graph`, or over what is left of it, violates. */
  separate(domain: Domain, use: Float64Array): SideRow[] {
    const { graph } = domain;
    if (this.known?.graph !== graph)
      this.known = { graph, rows: [this.budgetRow(graph), ...this.requiredRows(graph)] };
    const isBroken = ({ weights, limit }: SideRow): boolean =>
      totalOf(Array.from(weights, ([arc, each]) => each * use[arc]!)) > limit + 1e-6;
    return [
      ...this.known.rows.filter(isBroken),
      ...this.pathRules.flatMap((rule) => rule.separate(domain, use)),
    ];
  }

  /** Scaled to 1, it suits the LP's tolerances whatever the currency. */
  private budgetRow(graph: Graph): SideRow {
    const { budget } = this;
    const weights = new Map(
      Array.from(graph.totals(this.spending), (spent, arc) => [arc, spent / (budget || 1)]),
    );
    return { weights, limit: budget > 0 ? 1 : 0 };
  }

  /** One arc enters each end of a required link but the root, and for one end that must be the link itself. */
  private requiredRows(graph: Graph): SideRow[] {
    const { from, to, root, required = [] } = this.instance;
    return required.map((link) => {
      const ends = [from[link]!, to[link]!].filter((site) => site !== root);
      const others = Array.from(graph.head.keys()).filter(
        (arc) => ends.includes(graph.site[graph.head[arc]!]!) && graph.route[arc] !== link,
      );
      return { weights: new Map(others.map((arc) => [arc, 1])), limit: ends.length - 1 };
    });
  }

  private withLosses(isTimed: boolean, lead: number): Graph {
    const { network } = this.restriction;
    const { amounts, cost } = this.instance;
    const earning = this.earningNodes();
    const dues = new Map(this.instance.dues?.map(({ site, delay }) => [site, delay]));
    const arcs = network.arcs().map((arc) => ({ ...arc, cost: 0, delay: isTimed ? arc.delay : 0 }));
    earning.forEach((node, index) => {
      const site = network.site[node]!;
      const added = { head: network.nodeCount + index, first: 0, last: Infinity };
      arcs.push(
        {
          ...added,
          tail: node,
          cost: 0,
          delay: lead,
          last: dues.get(site) ?? Infinity,
          route: cost.length + 2 * site,
        },
        { ...added, tail: ROOT, cost: amounts[site]!, delay: 0, route: cost.length + 2 * site + 1 },
      );
    });
    const site = Int32Array.from([
      ...network.site,
      ...earning.map((node) => amounts.length + network.site[node]!),
    ]);
    const ends = new Set(requiredEnds(this.instance));
    const terminal = Uint8Array.from(site, (each) =>
      each >= amounts.length || ends.has(each) ? TERMINAL : 0,
    );
    return new Graph({ site, terminal, root: ROOT }, arcs, Infinity);
  }

  private earningNodes(): number[] {
    const { terminals, site } = this.restriction.network;
    return terminals.filter((node) => this.instance.amounts[site[node]!]! > 0);
  }

  private linksFor({ links }: Design): number[] {
    const served = reachedOf(this.instance, this.instance.terminals, links);
    const sites = this.earningNodes().map((node) => this.restriction.network.site[node]!);
    return [
      ...links,
      ...sites.map((site) => this.instance.cost.length + 2 * site + (served.has(site) ? 0 : 1)),
    ];
  }

  /** A figure of the links, with the added ones. */
  private padded(perLink: Float64Array, onServing: number): Float64Array {
    const added = Array.from({ length: 2 * this.instance.siteCount }, (_, at) =>
      at % 2 === 0 ? onServing : 0,
    );
    return Float64Array.from([...perLink, ...added]);
  }
}
