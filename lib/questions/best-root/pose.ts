import { InputError } from "@/lib/model/errors";
import type { Id } from "@/lib/model/options/value-types";
import { SiteIndex } from "@/lib/model/site-index";
import { countOf, describeSite, listOf, quote } from "@/lib/model/wording";
import { siteFigures, withLinkCosts } from "../figures";
import type { Problem, Request } from "../kind";
import { withDues } from "../trees/dues";
import { withLimits, type LIMIT_OPTIONS } from "../trees/limits";
import type { BestRootInstance } from "./instance";

const OPENING_HEADER = /^opening costs?( \S+)?$/;

export function poseBestRoot(
  given: Problem,
  request: Request<typeof LIMIT_OPTIONS>,
  asked: "all" | Id[],
): Problem<BestRootInstance> {
  const sites = candidatesOf(given, asked);
  const { root, terminals } = given.instance;
  const all = { ...given, instance: { ...given.instance, root: sites[0]!, terminals: [root, ...terminals] } };
  const problem = withDues(withLimits(all, request), request.delay);
  const note = `The root is chosen among ${countOf(sites.length, "candidate")}, and the delay counts from it.`;
  return withOpeningCosts({ ...problem, notes: [...problem.notes, note] }, sites);
}

function candidatesOf({ network, instance }: Problem, asked: "all" | Id[]): number[] {
  const index = new SiteIndex(network.sites, network.name);
  const excluded = new Set(instance.excluded);
  if (asked === "all" || index.meansAll(asked))
    return Array.from(network.sites.keys()).filter(
      (site) => !excluded.has(site) && !network.sites[site]!.junction,
    );
  const sites = index.findAll(asked, "--best-root");
  const open = sites.filter((site) => !excluded.has(site));
  if (open.length > 0) return open;
  const names = listOf(sites.map((site) => describeSite(network.sites[site]!)));
  throw new InputError(`--exclude names every candidate of --best-root: ${names}.`);
}

/** The links' costs and the opening costs get one scale. */
function withOpeningCosts(problem: Problem, sites: number[]): Problem<BestRootInstance> {
  const { network, instance, decimals, notes } = problem;
  const own = siteFigures(network, OPENING_HEADER);
  if (!own)
    return { ...problem, instance: { ...instance, candidates: new Map(sites.map((site) => [site, 0])) } };

  const opening = sites.map((site) => own.values[site] ?? { digits: 0n, places: 0 });
  const scaled = withLinkCosts(instance.cost, decimals.cost, opening);
  if (!scaled)
    throw new InputError(
      `${network.name}: the column ${quote(own.column)} has too many digits for exact arithmetic.`,
    );
  const free = sites.filter((site) => !own.values[site]).map((site) => describeSite(network.sites[site]!));
  const note =
    `The chosen root also costs what the column ${quote(own.column)} says.` +
    (free.length > 0 ? ` It is blank, and so 0, for ${listOf(free)}.` : "");
  return {
    ...problem,
    instance: {
      ...instance,
      cost: scaled.links,
      candidates: new Map(sites.map((site, at) => [site, scaled.further[at]!])),
    },
    decimals: { ...decimals, cost: scaled.decimals },
    notes: [...notes, note],
  };
}
