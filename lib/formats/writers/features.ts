import type { Position } from "@/lib/model/network";
import { cutAtAntimeridian } from "./antimeridian";
import { fieldsFrom, linkFields, siteFields, type Fields } from "./fields";
import { withNumbers } from "./numbers";
import type { DescribedLink, DescribedSite, DescribedTree } from "./writer";

export interface SiteFeature {
  site: DescribedSite;
  position: Position;
  fields: Fields;
}

export interface LinkFeature {
  link: DescribedLink;
  /** One, unless the link crosses the antimeridian. */
  lines: Position[][];
  fields: Fields;
}

/** A tree as the map formats hold it. Each of its sites must have a latitude and longitude. */
export function featuresOf(tree: DescribedTree): { sites: SiteFeature[]; links: LinkFeature[] } {
  const positions = new Map(tree.sites.map((site) => [site.id, site.position!]));
  return {
    sites: withNumbers(
      tree.sites.map((site) => ({
        site,
        position: site.position!,
        fields: new Map([...fieldsFrom({ id: site.id }), ...siteFields(site, tree)]),
      })),
    ),
    links: withNumbers(
      tree.links.map((link) => ({
        link,
        lines: cutAtAntimeridian(link.route ?? [positions.get(link.from)!, positions.get(link.to)!]),
        fields: new Map([...fieldsFrom({ id: link.id, from: link.from, to: link.to }), ...linkFields(link)]),
      })),
    ),
  };
}
