import type { Network } from "@/lib/network/network";
import type { Reader, Source } from "../source";
import { readGeoJson } from "./geojson";
import { readGnpy } from "./gnpy";
import { objectOf, parseJson } from "./json-text";
import { readNodeLink } from "./node-link";
import { readTreeJson } from "./tree-json";

/** One reader for every kind of JSON, so that the text is parsed once. */
export const jsonReader: Reader = {
  description: "JSON (node-link, GNPy, GeoJSON or an exported tree)",
  listsSites: true,
  recognises: (source) => /^(\{|\[\s*[[{\]])/.test(source.text.trimStart().slice(0, 4096)),
  read,
};

function read(source: Source): Network {
  const document = objectOf(parseJson(source));
  if ("features" in document) return readGeoJson(document, source);
  if ("elements" in document && "connections" in document) return readGnpy(document, source);
  if ("nodes" in document) return readNodeLink(document, source);
  if ("links" in document && "root" in document) return readTreeJson(document, source);
  if ("points" in document)
    throw source.refusal("this is a front, not a network. Export one of its trees instead.");
  throw source.refusal(
    'this JSON is not a network: it has no "nodes", "features", or "elements" with "connections".',
  );
}
