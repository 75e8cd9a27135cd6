import type { Network } from "@/lib/model/network";
import { matcherFor, searchKey } from "@/lib/model/search";
import { siteLabels } from "@/lib/report/site-label";

const BY_LABEL = new Intl.Collator("en", { numeric: true });

interface Choice {
  value: string;
  label: string;
}

export interface SiteOption extends Choice {
  /** Set on a junction of a network that has sites of the planner's own. */
  minor: boolean;
}

const known = new WeakMap<Network, SiteOption[]>();

/** Every site for a picker, in order of their labels, and then the minor ones as they were numbered. */
export function siteOptions(network: Network): SiteOption[] {
  if (known.has(network)) return known.get(network)!;
  const { sites } = network;
  const labels = siteLabels(sites);
  const hasOwn = sites.filter((site) => !site.junction).length > 1;
  const options = sites
    .map(({ id, junction }) => ({ value: id, label: labels.get(id)!, minor: hasOwn && junction === true }))
    .sort((a, b) => Number(a.minor) - Number(b.minor) || (a.minor ? 0 : BY_LABEL.compare(a.label, b.label)));
  known.set(network, options);
  return options;
}

const knownLinks = new WeakMap<Network, Choice[]>();

/** Every link for a picker, in the file's order. */
export function linkOptions(network: Network): Choice[] {
  if (knownLinks.has(network)) return knownLinks.get(network)!;
  const labels = siteLabels(network.sites);
  const options = network.links.map(({ id, from, to }) => ({
    value: id,
    label: `${labels.get(from)} – ${labels.get(to)} (${id})`,
  }));
  knownLinks.set(network, options);
  return options;
}

const knownKeys = new WeakMap<Choice[], string[]>();

/** The options that a search finds by label or value, those that it names exactly first. */
export function searchOptions<Each extends Choice>(options: Each[], search: string): Each[] {
  if (search.trim() === "") return options;
  // A city has 100,000 links, and every keystroke searches them.
  const keys =
    knownKeys.get(options) ?? options.map(({ value, label }) => searchKey(`\n${label}\n${value}\n`));
  knownKeys.set(options, keys);
  const [matches, whole] = [matcherFor(search), `\n${searchKey(search.trim())}\n`];
  const [exact, partial]: [Each[], Each[]] = [[], []];
  keys.forEach((key, at) => matches(key) && (key.includes(whole) ? exact : partial).push(options[at]!));
  return [...exact, ...partial];
}

/** The options whose whole label or value a text is. One that it spells to the letter has no rivals. */
export function namedBy<Each extends Choice>(options: Each[], text: string): Each[] {
  const [typed, key] = [text.trim(), searchKey(text.trim())];
  const alike = options.filter(({ value, label }) => searchKey(label) === key || searchKey(value) === key);
  const same = alike.filter(({ label }) => label === typed);
  return same.length > 0 ? same : alike;
}
