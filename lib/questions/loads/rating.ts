import type { Problem } from "../kind";
import type { Routes } from "../shortest-delays";
import type { Branch } from "../trees/check";
import type { RuledInstance } from "../trees/rules";
import type { Rating } from "../verdict";
import { carry } from "./check";

/** Rates links that reach every terminal, whatever limits they break. Each demand takes its fastest route. */
export function rateLoads(problem: Problem<RuledInstance>, links: number[], { entry }: Routes): Rating {
  const { from, to, loads } = problem.instance;
  const isUsed = (link: number): boolean => entry[from[link]!] === link || entry[to[link]!] === link;
  const leaving = new Map<number, Branch[]>();
  for (const link of links.filter(isUsed)) {
    const [near, far] = entry[to[link]!] === link ? [from[link]!, to[link]!] : [to[link]!, from[link]!];
    (leaving.get(near) ?? leaving.set(near, []).get(near)!).push({ link, from: near, to: far });
  }
  const branches = [...leaving].flatMap(([site, own]) => (entry[site]! < 0 ? own : []));
  // An array's iterator also visits what is pushed on the way.
  for (const branch of branches) for (const next of leaving.get(branch.to) ?? []) branches.push(next);
  const idle = links
    .filter((link) => !isUsed(link))
    .map((link) => ({ link, from: from[link]!, to: to[link]! }));

  const { faults, describe } = carry(problem, branches, idle);
  const answer = describe();
  const notes = faults.map((fault) => `Over its limit: ${fault}.`);
  if (!loads!.cables?.several && answer.links.some(({ cables }) => cables?.some(({ count }) => count > 1)))
    notes.push("A load that no cable holds is priced with as many of the largest as it takes.");
  return { ...answer, notes };
}
