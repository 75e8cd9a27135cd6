import type { Instance } from "@/lib/model/instance";
import type { Network } from "@/lib/model/network";
import { quote } from "@/lib/model/wording";

/** Links that fail together. `at` is the position of the link or the site, or the risk group's name. */
export type Failure =
  | { kind: "none"; at?: undefined; links: number[] }
  | { kind: "link" | "site"; at: number; links: number[] }
  | { kind: "risk"; at: string; links: number[] };

export const NO_FAILURE: Failure = { kind: "none", links: [] };

/** The failure of each link that is a candidate and, if asked, of each site with all its links. */
export function singleFailures({ from, to, siteCount }: Instance, ofSites: boolean): Failure[] {
  const candidates = Array.from(from.keys()).filter((link) => from[link] !== to[link]);
  const linksAt = Array.from({ length: ofSites ? siteCount : 0 }, (): number[] => []);
  for (const link of candidates) for (const end of [from[link]!, to[link]!]) linksAt[end]?.push(link);
  return [
    ...candidates.map((at): Failure => ({ kind: "link", at, links: [at] })),
    ...linksAt.flatMap((links, at): Failure[] => (links.length > 0 ? [{ kind: "site", at, links }] : [])),
  ];
}

/** A failure as a result names it. */
export interface NamedFailure {
  kind: Failure["kind"];
  id: string | null;
}

export function nameFailure(network: Network, failure: Failure): NamedFailure {
  if (failure.kind === "none" || failure.kind === "risk")
    return { kind: failure.kind, id: failure.at ?? null };
  return {
    kind: failure.kind,
    id: (failure.kind === "link" ? network.links : network.sites)[failure.at]!.id,
  };
}

export function describeFailure({ kind, id }: NamedFailure): string {
  return id === null ? "no failure" : `${kind === "risk" ? "risk group" : kind} ${quote(id)}`;
}
