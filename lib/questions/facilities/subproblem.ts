import { totalOf } from "@/lib/model/instance";
import { InstanceBuilder } from "../trees/instance-builder";
import type { Subproblem } from "../trees/subproblem";
import type { FacilityInstance } from "./instance";

/**
 * The whole question as a tree problem: opening a facility is an arc to a copy of its site, and the customers
 * are terminals that hang from the copies. Facility f's arc comes f places after the network's links.
 * That arc is the slower, the sooner its site is due.
 */
export function facilitySubproblem(instance: FacilityInstance, bound: number): Subproblem {
  const { sites, opening, assignment } = instance.facilities;
  const linkCount = instance.cost.length;
  const builder = new InstanceBuilder(instance);
  const dues = new Map(instance.dues?.map(({ site, delay }) => [site, delay]));
  const horizon = sites.some((site) => dues.has(site)) ? Math.min(bound, totalOf(instance.delay)) : bound;
  const copies = sites.map((site, each) => {
    const copy = builder.addSite();
    const lead = Math.max(0, horizon - (dues.get(site) ?? Infinity));
    builder.addLink(site, copy, site === instance.root ? 0 : opening[each]!, lead, 1);
    return copy;
  });
  const customers = assignment.map(() => builder.addSite());
  const offers = assignment.map((costs, customer) =>
    Array.from(costs, (cost, each) =>
      cost < Infinity ? builder.addLink(copies[each]!, customers[customer]!, cost, 0, 1) : -1,
    ),
  );
  const limits = instance.limits?.map((limit) => ({
    ...limit,
    amount: Float64Array.from(builder.from, (_, link) => limit.amount[link] ?? 0),
  }));
  return {
    instance: { ...builder.finish(instance.root, customers), required: instance.required, limits },
    bound: horizon,
    surcharge: opening[sites.indexOf(instance.root)] ?? 0,
    selectionOf: (links) => ({
      links: links.filter((link) => link < linkCount),
      choices: links.map((link) => link - linkCount).filter((each) => each >= 0 && each < sites.length),
    }),
    linksFor: ({ links, choices = [] }) => [
      ...links,
      ...choices.map((each) => linkCount + each),
      ...assignment.flatMap((costs, customer) =>
        choices
          .toSorted((a, b) => costs[a]! - costs[b]! || 0)
          .slice(0, 1)
          .map((each) => offers[customer]![each]!),
      ),
    ],
  };
}
