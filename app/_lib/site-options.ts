import type { Network } from "@/lib/model/network";
import { matcherFor, searchKey } from "@/lib/model/search";
import { siteLabels } from "./site-label";

const BY_LABEL = new Intl.Collator("en", { numeric: true });

export interface SiteOption {
  value: string;
  label: string;
  /** Set on a junction of a network that has sites of the planner's own. */
  minor: boolean;
}

const known = new WeakMap<Network, SiteOption[]>();

/** Every site for a picker, in order of their labels, with the minor ones last. */
export function siteOptions(network: Network): SiteOption[] {
  if (known.has(network)) return known.get(network)!;
  const { sites } = network;
  const labels = siteLabels(sites);
  const hasOwn = sites.filter((site) => !site.junction).length > 1;
  const options = sites
    .map(({ id, junction }) => ({ value: id, label: labels.get(id)!, minor: hasOwn && junction === true }))
    .sort((a, b) => Number(a.minor) - Number(b.minor) || BY_LABEL.compare(a.label, b.label));
  known.set(network, options);
  return options;
}

/** Every link for a picker, in the file's order. */
export function linkOptions({ sites, links }: Network): { value: string; label: string }[] {
  const labels = siteLabels(sites);
  return links.map(({ id, from, to }) => ({
    value: id,
    label: `${labels.get(from)} – ${labels.get(to)} (${id})`,
  }));
}

/** The options that a search finds by label or value, those that it names exactly first. */
export function searchOptions<Each extends { value: string; label: string }>(
  options: Each[],
  search: string,
): Each[] {
  if (search.trim() === "") return options;
  const matches = matcherFor(search);
  const found = options.filter(({ value, label }) => matches(`${label} ${value}`));
  return [...new Set([...namedBy(found, search), ...found])];
}

/** The options whose whole label or value a text is. One that it spells to the letter has no rivals. */
export function namedBy<Each extends { value: string; label: string }>(
  options: Each[],
  text: string,
): Each[] {
  const [typed, key] = [text.trim(), searchKey(text.trim())];
  const alike = options.filter(({ value, label }) => searchKey(label) === key || searchKey(value) === key);
  const same = alike.filter(({ label }) => label === typed);
  return same.length > 0 ? same : alike;
}
