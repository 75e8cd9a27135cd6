import type { Network } from "@/lib/model/network";
import { foldName, nearestName } from "@/lib/model/spelling";
import { listOf, quote } from "@/lib/model/wording";

/** Comparing every name with every other is kept to lists that people may have typed. */
export const MAX_COMPARED = 1000;
const MIN_NAME_LENGTH = 5;

/** With no list of sites to go by, ends that differ only in letter case, spaces or a closing full stop are one site. */
export function uniteSpellings(network: Network): Network {
  // A link from `a` to `A` shows that case counts here, and our own exports keep ids exactly.
  const isExact = network.links.some(
    ({ from, to, attributes }) =>
      "from_name" in attributes || (from !== to && spelling(from) === spelling(to)),
  );
  if (isExact) return network;
  const first = new Map<string, string>();
  const united = new Map<string, string>();
  for (const { id } of network.sites) {
    const known = first.get(spelling(id));
    if (known === undefined) first.set(spelling(id), id);
    else united.set(id, known);
  }
  for (const link of network.links) {
    link.from = united.get(link.from) ?? link.from;
    link.to = united.get(link.to) ?? link.to;
  }
  if (united.size > 0) {
    const pairs = listOf([...united].map(([other, id]) => `${quote(other)} as ${quote(id)}`));
    network.notes.push(
      `Letter case, spaces and full stops aside, these name one site: read ${pairs}. A table of sites can keep them apart.`,
    );
  }
  network.sites = network.sites.filter((site) => !united.has(site.id));
  network.notes.push(...suspectedTypos(network));
  return network;
}

export function spelling(name: string): string {
  return foldName(name).replace(/(?<=\p{L})\.$/u, "");
}

/** Whether a name is long and plain enough that one a slip away from it is likely the same. Codes are not. */
export function isWord(name: string): boolean {
  return name.length >= MIN_NAME_LENGTH && !/\d|[\s_-].$/.test(name);
}

/** A name that is used once, and is one slip away from a commoner one. */
function suspectedTypos({ sites, links }: Network): string[] {
  if (sites.length > MAX_COMPARED) return [];
  const uses = new Map<string, number>();
  for (const { from, to } of links) for (const end of [from, to]) uses.set(end, (uses.get(end) ?? 0) + 1);
  const words = [...uses.keys()].filter(isWord);
  const common = words.filter((id) => uses.get(id)! > 1);
  return words
    .filter((id) => uses.get(id) === 1)
    .flatMap((id) => {
      const near = nearestName(id, common, 1);
      return near ? [`The site ${quote(id)} has only one link; did you mean ${quote(near)}?`] : [];
    })
    .slice(0, 10);
}
