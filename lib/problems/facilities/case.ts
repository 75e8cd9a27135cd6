import { Draft } from "@/lib/problems/draft";
import type { Facilities, Instance } from "@/lib/problems/instance";
import type { Case } from "@/lib/sweep/case";

/**
 * The whole question as a tree problem: opening a facility is an arc to a copy of its site, and the customers
 * are terminals that hang from the copies. Facility f's arc comes f places after the network's links.
 */
export function facilityCase(
  instance: Instance,
  { sites, opening, assignment }: Facilities,
  bound: number,
): Case {
  const draft = new Draft(instance);
  const copies = sites.map((site, each) => {
    const copy = draft.addSite();
    draft.addLink(site, copy, site === instance.root ? 0 : opening[each]!, 0, 1);
    return copy;
  });
  const customers = assignment.map((costs) => {
    const customer = draft.addSite();
    costs.forEach((cost, each) => cost < Infinity && draft.addLink(copies[each]!, customer, cost, 0, 1));
    return customer;
  });
  return {
    instance: draft.finish(instance.root, customers),
    bound,
    surcharge: opening[sites.indexOf(instance.root)] ?? 0,
    linksOf: (tree) => tree.links.filter((link) => link < instance.cost.length + sites.length),
  };
}
