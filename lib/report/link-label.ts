import type { TreeLink } from "@/lib/front/result";
import type { Network } from "@/lib/model/network";
import { siteLabels } from "./site-label";

/** What to call a link: its ends, with its id added where another link joins the same two. */
export function linkLabeller({ sites, links }: Network): (link: TreeLink) => string {
  const names = siteLabels(sites);
  const pairOf = ({ from, to }: TreeLink): string => (from < to ? `${from}\0${to}` : `${to}\0${from}`);
  let isParallel: Map<string, boolean> | undefined;
  return (link) => {
    isParallel ??= links
      .map(pairOf)
      .reduce((seen, pair) => seen.set(pair, seen.has(pair)), new Map<string, boolean>());
    return `${names.get(link.from)} – ${names.get(link.to)}${isParallel.get(pairOf(link)) ? ` (${link.id})` : ""}`;
  };
}
