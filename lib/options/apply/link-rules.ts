import { ZERO } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import type { Lifetime } from "@/lib/model/figures/lifetime";
import { linksListed } from "@/lib/model/link-positions";
import type { Network } from "@/lib/model/network";
import { listOf, quote } from "@/lib/model/wording";
import type { Problem } from "@/lib/questions/kind";
import type { SweepRequest } from "../request";

/** Applies `--forbid`, `--require` and `--built`. A forbidden link becomes a loop, so that no position shifts. */
export function withLinkRules(problem: Problem, request: SweepRequest): Problem {
  const { network, instance, lifetime } = problem;
  const listed = (option: "forbid" | "require" | "built"): Set<number> =>
    new Set(linksListed(network, request[option] ?? [], `--${option}`));
  const [forbidden, required, built] = [listed("forbid"), listed("require"), listed("built")];
  const names = (links: Iterable<number>): string =>
    listOf(Array.from(links, (link) => quote(network.links[link]!.id)));

  const both = [...required].filter((link) => forbidden.has(link));
  if (both.length > 0) throw new InputError(`--require and --forbid both name ${names(both)}.`);
  const notes = [
    forbidden.size > 0 && `Forbidden links: ${names(forbidden)}.`,
    required.size > 0 && `Required links: ${names(required)}. Only terminals count for delay.`,
    built.size > 0 &&
      `Links already built, which cost ${lifetime ? "only their monthly payments" : "nothing"}: ${names(built)}.`,
  ].filter((note) => note !== false);
  return {
    ...problem,
    built,
    instance: {
      ...instance,
      to: instance.to.map((site, link) => (forbidden.has(link) ? instance.from[link]! : site)),
      cost: lifetime ? instance.cost : instance.cost.map((cost, link) => (built.has(link) ? 0 : cost)),
      required: [...required],
    },
    notes: [...problem.notes, ...notes],
  };
}

/** With a monthly cost, `--built` waives the one-off part alone, and does so before the sum is rounded. */
export function withBuiltPaid(lifetime: Lifetime, network: Network, request: SweepRequest): Lifetime {
  const built = new Set(linksListed(network, request.built ?? [], "--built"));
  return { ...lifetime, oneOff: lifetime.oneOff.map((cost, link) => (built.has(link) ? ZERO : cost)) };
}
