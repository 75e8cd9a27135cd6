import type { Site } from "@/lib/model/network";

const known = new WeakMap<Site[], Map<string, string>>();

/** What to call each site, by id: its name, with the id added where names repeat. */
export function siteLabels(sites: Site[]): Map<string, string> {
  if (known.has(sites)) return known.get(sites)!;
  const uses = new Map<string, number>();
  for (const { id, name } of sites) uses.set(name || id, (uses.get(name || id) ?? 0) + 1);
  const labels = new Map<string, string>();
  for (const { id, name } of sites)
    labels.set(id, name && uses.get(name)! > 1 ? `${name} (${id})` : name || id);
  known.set(sites, labels);
  return labels;
}
