import { distance } from "fastest-levenshtein";
import { InputError } from "./errors";
import type { Site } from "./network";
import { listOf, quote } from "./wording";

const MAX_COMPARED_LENGTH = 100;

/** A name without regard to letter case or runs of spaces. */
export function foldName(name: string): string {
  return name.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase();
}

/** A spreadsheet may show the id 7 as 0007 or 7.0 in one place and not in another. */
export function looseName(name: string): string {
  return foldName(name)
    .replace(/^(\d+)\.0+$/, "$1")
    .replace(/^0+(?=\d+$)/, "");
}

/** The name that the fewest slips of the hand, and at most `slips`, would turn into this one. */
export function nearestName(
  name: string,
  names: Iterable<string>,
  slips = Math.ceil(name.length / 3),
): string | undefined {
  const bare = (text: string): string => foldName(text).normalize("NFD").replace(/\p{M}/gu, "");
  const letters = (text: string): string => [...text].sort().join("");
  const wanted = bare(name);
  if (wanted.length > MAX_COMPARED_LENGTH) return undefined;
  let nearest: string | undefined;
  let least = Math.min(slips, wanted.length - 1) + 1;
  for (const candidate of names) {
    if (Math.abs(candidate.length - wanted.length) > slips) continue;
    const other = bare(candidate);
    const edits = distance(wanted, other);
    // Two swapped letters are one slip.
    const gap = edits === 2 && letters(wanted) === letters(other) ? 1 : edits;
    if (gap < least) [nearest, least] = [candidate, gap];
  }
  return nearest;
}

/** Finds a site's position in a list by its id, or else by a name that only it has. Letter case counts only where it must. */
export class SiteIndex {
  private readonly byId = new Map<string, number>();
  private readonly byName = new Map<string, number[]>();
  private folded?: Map<string, number[]>;

  /** `origin` is the file that lists the sites, for messages. */
  constructor(
    private readonly sites: Site[],
    private readonly origin: string,
  ) {
    sites.forEach((site, position) => {
      this.byId.set(site.id, position);
      if (site.name === undefined) return;
      const namesakes = this.byName.get(site.name);
      if (namesakes) namesakes.push(position);
      else this.byName.set(site.name, [position]);
    });
  }

  has(idOrName: string): boolean {
    return this.byId.has(idOrName) || this.byName.has(idOrName);
  }

  /** Whether `find` would give a site. */
  knows(idOrName: string): boolean {
    return this.byId.has(idOrName) || (this.byName.get(idOrName) ?? this.alike(idOrName)).length === 1;
  }

  /** `place` opens the message of a refusal. */
  find(idOrName: string, place: string): number {
    const position = this.byId.get(idOrName);
    if (position !== undefined) return position;
    const named = this.byName.get(idOrName) ?? this.alike(idOrName);
    if (named.length === 1) return named[0]!;
    if (named.length === 0) {
      const near = nearestName(idOrName, [...this.byId.keys(), ...this.byName.keys()]);
      const hint = near === undefined ? "" : ` Did you mean ${quote(near)}?`;
      throw new InputError(`${place}: unknown site ${quote(idOrName)}; it is not in ${this.origin}.${hint}`);
    }
    const ids = listOf(named.map((namesake) => this.sites[namesake]!.id));
    throw new InputError(`${place}: ${named.length} sites are named ${quote(idOrName)}; use an id: ${ids}.`);
  }

  private alike(idOrName: string): number[] {
    if (!this.folded) {
      const folded = (this.folded = new Map<string, number[]>());
      this.sites.forEach(({ id, name = id }, position) => {
        for (const key of new Set([looseName(id), looseName(name)])) {
          if (!folded.has(key)) folded.set(key, []);
          folded.get(key)!.push(position);
        }
      });
    }
    return this.folded.get(looseName(idOrName)) ?? [];
  }
}
