import { fieldsFrom, labelOf, linkFields, siteFields, textOf, treeFields, type Fields } from "./fields";
import type { DescribedTree, Writer } from "./writer";
import { element, xmlDocument, type Markup } from "./xml";

export const kmlWriter = { mediaType: "application/vnd.google-earth.kml+xml", tree: toKml } satisfies Writer;

function toKml(tree: DescribedTree): string {
  const places = new Map(tree.sites.map((site) => [site.id, site.position!.map(textOf).join(",")]));
  const coordinates = (...ids: string[]): Markup =>
    element("coordinates", {}, ids.map((id) => places.get(id)).join(" "));

  const sites = tree.sites.map((site) =>
    element("Placemark", {}, [
      element("name", {}, labelOf(site)),
      extendedData(new Map([...fieldsFrom({ id: site.id }), ...siteFields(site, tree)])),
      element("Point", {}, [coordinates(site.id)]),
    ]),
  );
  const links = tree.links.map((link) =>
    element("Placemark", {}, [
      element("name", {}, `${link.fromName ?? link.from} – ${link.toName ?? link.to}`),
      element("styleUrl", {}, "#link"),
      extendedData(
        new Map([...fieldsFrom({ id: link.id, from: link.from, to: link.to }), ...linkFields(link)]),
      ),
      element("LineString", {}, [element("tessellate", {}, 1), coordinates(link.from, link.to)]),
    ]),
  );
  const document = element("Document", {}, [
    element("name", {}, tree.network),
    element("Style", { id: "link" }, [
      element("LineStyle", {}, [element("color", {}, "ffeb6325"), element("width", {}, 3)]),
    ]),
    extendedData(treeFields(tree)),
    element("Folder", {}, [element("name", {}, "Sites"), ...sites]),
    element("Folder", {}, [element("name", {}, "Links"), ...links]),
  ]);
  return xmlDocument(element("kml", { xmlns: "http://www.opengis.net/kml/2.2" }, [document]));
}

function extendedData(fields: Fields): Markup {
  return element(
    "ExtendedData",
    {},
    [...fields].map(([name, value]) => element("Data", { name }, [element("value", {}, value)])),
  );
}
