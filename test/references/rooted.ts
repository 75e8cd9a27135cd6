import type { Design } from "@/lib/model/design";
import { randomInstance, type Reference } from "./samples";
import { costOf, fits, forEachTree, underEachRule } from "./trees";
import type { RuledInstance } from "@/lib/questions/trees/rules";
import { ROOTED } from "@/lib/questions/rooted/kind";

export function rootedDesigns(instance: RuledInstance): Design[] {
  const { root, terminals, dues = [] } = instance;
  const designs: Design[] = [];
  forEachTree(instance, (links, arrival) => {
    if (!terminals.every((site) => arrival.has(site)) || !fits(instance, links, [root], terminals)) return;
    if (dues.some(({ site, delay }) => arrival.get(site)! > delay)) return;
    const delay = Math.max(0, ...terminals.map((site) => arrival.get(site)!));
    designs.push({ links: [...links], delay, cost: costOf(instance, links) });
  });
  return designs;
}

export const REFERENCES: Reference<RuledInstance>[] = [
  {
    question: ROOTED,
    samples: underEachRule("terminals", randomInstance, [
      [],
      ["hops"],
      ["required"],
      ["dues"],
      ["limits"],
      ["required", "dues", "limits"],
    ]),
    designs: rootedDesigns,
  },
];
