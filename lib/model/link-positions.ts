import type { Link, Network } from "./network";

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
