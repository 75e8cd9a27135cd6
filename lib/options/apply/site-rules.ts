import { InputError } from "@/lib/model/errors";
import { countOf, describeSite, quote } from "@/lib/model/wording";
import type { Problem } from "@/lib/questions/kind";
import { shortestDelays } from "@/lib/questions/shortest-delays";

/** Applies `--exclude`. Like a forbidden link, each link of an excluded site becomes a loop. */
export function withoutSites(problem: Problem, excluded: number[]): Problem {
  if (excluded.length === 0) return problem;
  const { network, instance } = problem;
  const barred = new Set(excluded);
  const isCut = (link: number): boolean => barred.has(instance.from[link]!) || barred.has(instance.to[link]!);
  const needed = instance.required?.find(isCut);
  if (needed !== undefined) {
    throw new InputError(
      `--require names the link ${quote(network.links[needed]!.id)}, which ends at a site that --exclude names.`,
    );
  }
  const to = instance.to.map((site, link) => (isCut(link) ? instance.from[link]! : site));
  return { ...problem, instance: { ...instance, to, excluded } };
}

/** Applies `--skip-unreachable`, once the rules have said which links are left. */
export function withoutUnreachable(problem: Problem, roots: number[]): Problem {
  const { network, instance } = problem;
  const delays = shortestDelays(instance, roots);
  const skipped = instance.terminals.filter((site) => delays[site] === Infinity);
  if (skipped.length === 0) return problem;
  const nameSite = (site: number): string => describeSite(network.sites[site]!);
  const note =
    `Left out ${countOf(skipped.length, "terminal")} that cannot be reached from ${roots.map(nameSite).join(" or ")}: ` +
    `${skipped.map(nameSite).join(", ")}. Change it with --skip-unreachable.`;
  const terminals = instance.terminals.filter((site) => delays[site] !== Infinity);
  return { ...problem, instance: { ...instance, terminals }, notes: [...problem.notes, note] };
}
