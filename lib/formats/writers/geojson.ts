import { linkFields, siteFields, treeFields } from "./fields";
import type { DescribedTree, Writer } from "./writer";

export const geoJsonWriter = { mediaType: "application/geo+json", tree: toGeoJson } satisfies Writer;

function toGeoJson(tree: DescribedTree): string {
  const positions = new Map(tree.sites.map((site) => [site.id, site.position]));
  const points = tree.sites.map((site) => ({
    type: "Feature",
    geometry: { type: "Point", coordinates: site.position },
    properties: { id: site.id, ...Object.fromEntries(siteFields(site, tree)) },
  }));
  const lines = tree.links.map((link) => ({
    type: "Feature",
    geometry: { type: "LineString", coordinates: [positions.get(link.from), positions.get(link.to)] },
    properties: { id: link.id, from: link.from, to: link.to, ...Object.fromEntries(linkFields(link)) },
  }));
  const summary = { ...Object.fromEntries(treeFields(tree)), notes: tree.notes };
  return `${JSON.stringify({ type: "FeatureCollection", tree: summary, features: [...points, ...lines] }, null, 2)}\n`;
}
