import { withValue } from "./by-value";
import { InputError } from "./errors";
import type { Site } from "./network";
import { looseName, nearestName } from "./spelling";
import { listOf, quote } from "./wording";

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

  /** The command line gives `all` as a list of one, which may also be a site's name. */
  meansAll(asked: "all" | (string | number)[] | undefined): boolean {
    return asked === "all" || (asked?.length === 1 && asked[0] === "all" && !this.has("all"));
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

  /** The sites of a list, each once. An item `COLUMN=VALUE` that is no id or name stands for all with this value. */
  findAll(items: readonly (string | number)[], flag: string): number[] {
    const found = items
      .map(String)
      .flatMap((item) =>
        this.isByValue(item) ? withValue(this.sites, "site", item, flag) : this.find(item, flag),
      );
    return [...new Set(found)];
  }

  isByValue(item: string): boolean {
    return item.includes("=") && !this.has(item) && this.alike(item).length === 0;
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
