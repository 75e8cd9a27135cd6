import { countOf, listOf, quote } from "@/lib/model/wording";
import { take, type Fields } from "../../graphs/builder";
import { child, hasElement, parseXml, type XmlElement } from "../../graphs/xml";
import { loadPackage } from "../../packages/load";
import type { Source } from "../../source";
import { addFeature } from "../geometry";
import { newLayer, type GisFile, type LayerReader } from "../layer";

interface Geometry {
  type: string;
  coordinates: unknown[];
}

const FOLDERS = ["folder", "document"];

export const kmlReader: LayerReader = {
  description: "KML",
  recognises: (source) => hasElement(source, "kml"),
  read,
};

/** Read with our own XML parser: the libraries for KML drop a broken position in silence, which shortens a line. */
function read(source: Source): GisFile {
  const layer = newLayer(source, { defaultCrs: "degrees" });
  let [placemarks, linkedFiles] = [0, 0];
  const hidden: string[] = [];
  parseXml(source, (element, _parent, ancestors) => {
    if (element.name === "networklink") linkedFiles++;
    if (element.name !== "placemark") return false;
    const folders = ancestors
      .filter(({ name }) => FOLDERS.includes(name))
      .flatMap((folder) => child(folder, "name")?.text.trim() || []);
    const fields = fieldsOf(element);
    const inFolder = ancestors.findLast(({ name }) => name === "folder");
    if (inFolder && !fields.has("folder")) fields.set("folder", child(inFolder, "name")?.text.trim() ?? "");
    const feature = { id: take(fields, "id"), number: ++placemarks, line: element.line, fields, folders };
    const geometries = geometriesIn(element);
    if (geometries.length === 0 && !fields.has("to")) layer.others++;
    else addFeature(layer, feature, { type: "GeometryCollection", geometries });
    if (geometries.length > 0 && [element, ...ancestors].some(isHidden))
      hidden.push(fields.has("name") ? quote(fields.get("name")!) : `placemark ${placemarks}`);
    return true;
  });
  const notes =
    linkedFiles > 0 ? [`Links to other files are not followed: ${countOf(linkedFiles, "NetworkLink")}.`] : [];
  if (hidden.length > 0) {
    notes.push(
      `${source.name} has ${countOf(hidden.length, "hidden placemark")}, read like the visible ones: ${listOf(hidden)}. ` +
        "To leave them out, delete them, choose a folder with --layer, or use --forbid and --exclude.",
    );
  }
  return { format: "kml", layers: [layer], notes };
}

function isHidden(element: XmlElement): boolean {
  return /^(0|false)$/i.test(child(element, "visibility")?.text.trim() ?? "");
}

function geometriesIn(parent: XmlElement): Geometry[] {
  return parent.children.flatMap((element): Geometry[] => {
    const positions = (): string[][] => positionsIn(child(element, "coordinates")?.text ?? "");
    switch (element.name) {
      case "point":
        return [{ type: "MultiPoint", coordinates: positions() }];
      case "linestring":
      case "linearring":
        return [{ type: "LineString", coordinates: positions() }];
      case "track": {
        const fixes = element.children.filter(({ name }) => name === "coord");
        return [{ type: "LineString", coordinates: fixes.map(({ text }) => text.trim().split(/\s+/)) }];
      }
      case "polygon":
        return geometriesIn(child(element, "outerboundaryis") ?? element).map(({ coordinates }) => ({
          type: "Polygon",
          coordinates: [coordinates],
        }));
      case "multigeometry":
      case "multitrack":
        return geometriesIn(element);
      default:
        return [];
    }
  });
}

/** Spaces part the positions, though people also put them after the commas within one. */
function positionsIn(text: string): string[][] {
  const tuples = text.replace(/\s+/g, " ").replace(/ ?, ?/g, ",").split(" ").filter(Boolean);
  return tuples.map((tuple) => (tuple.split(",").length > 3 ? [""] : tuple.split(",")));
}

function fieldsOf(placemark: XmlElement): Fields {
  const fields = describedFields(child(placemark, "description")?.text ?? "");
  const name = child(placemark, "name")?.text.trim();
  if (name) fields.set("name", name);
  for (const data of child(placemark, "extendeddata")?.children ?? []) {
    for (const one of data.name === "schemadata" ? data.children : [data]) {
      fields.set(one.attributes.name ?? one.name, (child(one, "value") ?? one).text.trim());
    }
  }
  return fields;
}

/** ArcGIS writes a feature's attributes as a table in its description, and people write "Cost: 120" there. */
function describedFields(html: string): Fields {
  const fields: Fields = new Map();
  if (html.trim() === "") return fields;
  const { decodeHTML } = loadPackage("entities") as typeof import("entities");
  const plain = (markup: string): string =>
    decodeHTML(markup.replace(/<[^<>]*>/g, " "))
      .replace(/\s+/g, " ")
      .trim();
  const tabled = /<t[dh]\b/i.test(html);
  const pairs = tabled
    ? html.split(/<tr\b[^<>]*>/i).map((row) => row.split(/<t[dh]\b[^<>]*>/i).slice(1))
    : html
        .split(/<br\s*\/?>|<\/(?:p|div|li)>|\n/i)
        .flatMap((line) => plain(line).split(";"))
        .map((part) => part.split(/[:=]/));
  for (const [key = "", value = "", ...more] of pairs) {
    if (more.length === 0 && /^\p{L}.{0,39}$/u.test(plain(key)) && plain(value) !== "") {
      fields.set(plain(key).replace(/:$/, ""), plain(value).replace(/^<Null>$/, ""));
    }
  }
  if (!tabled || fields.size === 0) fields.set("description", plain(html));
  return fields;
}
