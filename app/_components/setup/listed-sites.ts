import { siteOptions, type SiteOption } from "@/app/_lib/site-options";
import type { Network } from "@/lib/model/network";
import { tickedSites, type Draft } from "./draft";

/** Junctions would crowd the form's lists, so they show only those that were chosen, as by a click on the map. */
export function listedSites(network: Network, draft: Draft): SiteOption[] {
  const options = siteOptions(network);
  if (!options.at(-1)?.minor) return options;
  const chosen = new Set([
    draft.root,
    ...tickedSites(network, draft),
    ...draft.standby,
    ...draft.candidates,
    ...draft.bestRoot,
  ]);
  return options.filter(({ value, minor }) => !minor || chosen.has(value));
}
