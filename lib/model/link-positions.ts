import { withValue } from "./by-value";
import { InputError } from "./errors";
import type { Link, Network } from "./network";
import { nearestName } from "./spelling";
import { quote } from "./wording";

const known = new WeakMap<Link[], ReadonlyMap<string, number>>();

/** Each link's place in a network that is no longer being built, by its id. */
export function linkPositions({ links }: Pick<Network, "links">): ReadonlyMap<string, number> {
  if (!known.has(links)) {
    const positions = new Map<string, number>();
    links.forEach(({ id }, position) => positions.set(id, position));
    known.set(links, positions);
  }
  return known.get(links)!;
}

const knownLines = new WeakMap<Link[], Map<string, number[]>>();

/** The positions of the links that an id names. That of a line which was split stands for all its pieces. */
export function linksNamed({ links }: Pick<Network, "links">, id: string): number[] {
  const positions = linkPositions({ links });
  const own = (name: string): number[] => (positions.has(name) ? [positions.get(name)!] : []);
  if (!knownLines.has(links)) {
    const pieces = new Map<string, number[]>();
    links.forEach(({ attributes: { file_id: line }, portion, closesGap }, position) => {
      if (line === undefined || closesGap || (!portion && positions.has(line))) return;
      if (!pieces.has(line)) pieces.set(line, own(line));
      pieces.get(line)!.push(position);
    });
    knownLines.set(links, pieces);
  }
  return knownLines.get(links)!.get(id) ?? own(id);
}

/** The links of a list, each once. An item `COLUMN=VALUE` that is no id stands for all with this value. */
export function linksListed(
  network: Pick<Network, "name" | "links">,
  items: readonly (string | number)[],
  flag: string,
): number[] {
  const found = items.map(String).flatMap((item) => {
    const named = linksNamed(network, item);
    if (named.length > 0) return named;
    if (item.includes("=")) return withValue(network.links, "link", item, flag);
    const near = nearestName(item, linkPositions(network).keys());
    const hint = near === undefined ? "" : ` Did you mean ${quote(near)}?`;
    throw new InputError(`${flag}: ${network.name} has no link ${quote(item)}.${hint}`);
  });
  return [...new Set(found)];
}
