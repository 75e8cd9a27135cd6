import { InputError } from "@/lib/errors";
import type { Site } from "./network";
import { listOf, quote } from "./wording";

/** Finds a site's position in a list by its id, or else by a name that only it has. */
export class SiteIndex {
  private readonly byId = new Map<string, number>();
  private readonly byName = new Map<string, number[]>();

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

  /** `place` opens the message of a refusal. */
  find(idOrName: string, place: string): number {
    const position = this.byId.get(idOrName);
    if (position !== undefined) return position;
    const named = this.byName.get(idOrName) ?? [];
    if (named.length === 1) return named[0]!;
    if (named.length === 0) {
      throw new InputError(`${place}: unknown site ${quote(idOrName)}; it is not in ${this.origin}.`);
    }
    const ids = listOf(named.map((namesake) => this.sites[namesake]!.id));
    throw new InputError(`${place}: ${named.length} sites are named ${quote(idOrName)}; use an id: ${ids}.`);
  }
}
