import type { Network, Site } from "@/lib/model/network";
import { SiteIndex } from "@/lib/model/site-index";
import type { Source } from "../source";
import { openStreets, streetColumnOf } from "../tables/streets";
import { GraphBuilder, isTrue, keyOf, noteOneWayLinks, take } from "./builder";
import { fieldsOf, objectOf, objectsAt, textOf, type JsonObject } from "./json-text";

export function readNodeLink(document: JsonObject, source: Source): Network {
  const builder = new GraphBuilder(source, "node-link");
  const nodes = objectsAt(document, "nodes", source);
  // Without ids, as D3 has it, links count the nodes from 0.
  const numbered = nodes.every((node) => !Object.keys(node).some((key) => key.toLowerCase() === "id"));
  nodes.forEach((node, at) => {
    const fields = fieldsOf(node);
    if (Array.isArray(node.pos) && !keyOf(fields, "x")) {
      fields.set("x", textOf(node.pos[0]) ?? "").set("y", textOf(node.pos[1]) ?? "");
    }
    builder.addSite(numbered ? String(at) : (tupleOf(node.id) ?? take(fields, "id")), fields);
  });

  if ("edges" in document && "links" in document)
    throw source.refusal('there are both "edges" and "links"; keep one.');
  const oneWay = isTrue(textOf(document.directed));
  const links = objectsAt(document, "edges" in document ? "edges" : "links", source).map((edge) => {
    const fields = fieldsOf(edge);
    const from = endOf(edge.source) ?? take(fields, "source") ?? take(fields, "from");
    const to = endOf(edge.target) ?? take(fields, "target") ?? take(fields, "to");
    return { from, to, oneWay, fields };
  });
  const { sites, notes } = builder.network;
  const first = firstPosition(
    links.flatMap(({ from = "", to = "" }) => [from, to]),
    sites,
  );
  if (first !== undefined)
    notes.push(
      `The links' ends are no ids, so they are taken as positions in the list of nodes, from ${first}.`,
    );
  const idOf = (end?: string): string | undefined =>
    first === undefined ? end : sites[Number(end) - first]!.id;
  for (const link of links) builder.addLink({ ...link, from: idOf(link.from), to: idOf(link.to) });

  const network = builder.finish("lengths");
  const streets = streetColumnOf(network);
  if (streets) openStreets(network, streets);
  return noteOneWayLinks(network);
}

/** Where links count the nodes instead of naming them, as in D3 and early NetworkX: the number of the first. */
function firstPosition(ends: string[], sites: Site[]): 0 | 1 | undefined {
  if (!ends.every((end) => /^\d+$/.test(end))) return undefined;
  const index = new SiteIndex(sites, "");
  if (ends.every((end) => index.knows(end))) return undefined;
  const last = ends.reduce((most, end) => Math.max(most, Number(end)), 0);
  if (ends.includes("0")) return last < sites.length ? 0 : undefined;
  return last === sites.length && !ends.some((end) => index.knows(end)) ? 1 : undefined;
}

/** D3 puts the node itself in place of a link's end. */
function endOf(end: unknown): string | undefined {
  const { id, index } = objectOf(end);
  return tupleOf(end) ?? textOf(id ?? index);
}

/** NetworkX names the nodes of a grid by tuples. */
function tupleOf(id: unknown): string | undefined {
  return Array.isArray(id) ? id.map(textOf).join(":") : undefined;
}
