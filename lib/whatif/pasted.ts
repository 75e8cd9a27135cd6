import { InputError } from "@/lib/model/errors";
import type { Network } from "@/lib/model/network";
import { SiteIndex } from "@/lib/model/site-index";
import { countOf, listOf, quote } from "@/lib/model/wording";

const QUOTED = /^["“„]((?:[^"“”]|"")*)["”“]$/;
/** The most pieces that a name with commas is looked for in. */
const MOST_JOINED = 4;

/**
 * The items of a pasted list, one a line or parted by tabs, semicolons or commas. A name that holds such a mark,
 * as "Washington, DC" does, stays whole if it stands in quotes or is known.
 */
export function splitPasted(text: string, isKnown: (item: string) => boolean): string[] {
  const items = text.split(/[\r\n]+/).flatMap((line) => {
    // Items and the marks between them, by turns.
    const parts = [
      ...line.matchAll(/(\s*["“„](?:[^"“”]|"")*["”“] *(?=[\t;,]|$)|[^\t;,]*)([\t;,]|$)/g),
    ].flatMap(([, item, mark]) => [item!, mark!]);
    const found: string[] = [];
    while (parts.length > 0) {
      const joined = (count: number): string =>
        parts
          .slice(0, 2 * count - 1)
          .join("")
          .trim();
      let count = MOST_JOINED;
      while (count > 1 && !isKnown(joined(count))) count--;
      const item = joined(count);
      found.push(isKnown(item) ? item : (QUOTED.exec(item)?.[1]?.replaceAll('""', '"').trim() ?? item));
      parts.splice(0, 2 * count);
    }
    return found;
  });
  return [...new Set(items)].filter((item) => item !== "");
}

/** The ids of the sites in a pasted list. A refusal names every item that is not one site. */
export function pastedSites(network: Network, text: string): string[] {
  const index = new SiteIndex(network.sites, network.name);
  const items = splitPasted(text, (item) => index.knows(item));
  const unknown = items.filter((item) => !index.knows(item) && !index.isByValue(item));
  if (unknown.length > 1) {
    throw new InputError(
      `${countOf(unknown.length, "item")} name no site of ${network.name}, or more than one: ${listOf(unknown.map(quote))}.`,
    );
  }
  const sites = items.flatMap((item, at) => index.findAll([item], `Item ${at + 1}`));
  return [...new Set(sites)].map((site) => network.sites[site]!.id);
}
