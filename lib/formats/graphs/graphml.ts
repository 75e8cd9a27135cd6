import type { Network } from "@/lib/network/network";
import { quote } from "@/lib/network/wording";
import { checkCount } from "../limits";
import type { Reader, Source } from "../source";
import { GraphBuilder, isTrue, keyOf, noteOneWayLinks, type Fields } from "./builder";
import { child, descendant, hasElement, parseXml, type XmlElement } from "./xml";

export const graphmlReader: Reader = {
  description: "GraphML",
  listsSites: true,
  recognises: (source) => hasElement(source, "graphml"),
  read,
};

function read(source: Source): Network {
  const builder = new GraphBuilder(source, "graphml");
  const names = new Map<string, string>();
  const defaults = { node: new Map<string, string>(), edge: new Map<string, string>() };
  let graphs = 0;
  let defaulted = 0;

  function declare(key: XmlElement): void {
    const { id = "", for: scope = "all", "attr.name": name = id } = key.attributes;
    names.set(id, name);
    const fallback = child(key, "default")?.text;
    for (const kind of ["node", "edge"] as const) {
      if (fallback && (scope === kind || scope === "all")) defaults[kind].set(name, fallback);
    }
  }

  function fieldsOf(element: XmlElement, kind: "node" | "edge"): Fields {
    checkCount("cells", (defaulted += defaults[kind].size), source.name);
    const fields = new Map(defaults[kind]);
    for (const data of element.children) {
      if (data.name !== "data" || data.children.length > 0) continue;
      const { key = "" } = data.attributes;
      fields.set(names.get(key) ?? key, data.text);
    }
    return fields;
  }

  function addSite(node: XmlElement): void {
    const fields = fieldsOf(node, "node");
    // yEd keeps the label and the place inside its own markup.
    const label = descendant(node, "nodelabel")?.text;
    const { x, y } = descendant(node, "geometry")?.attributes ?? {};
    if (label && !keyOf(fields, "label")) fields.set("label", label);
    if (x && y && !keyOf(fields, "x")) fields.set("x", x).set("y", y);
    builder.addSite(node.attributes.id, fields, node.line);
  }

  function addLink(edge: XmlElement, graph: XmlElement): void {
    const { id, source: from, target: to, directed } = edge.attributes;
    const oneWay = directed ? isTrue(directed) : graph.attributes.edgedefault?.toLowerCase() === "directed";
    builder.addLink({ id, from, to, oneWay, fields: fieldsOf(edge, "edge"), line: edge.line });
  }

  parseXml(source, (element, parent) => {
    const { name, line } = element;
    if (name === "key" && parent.name === "graphml") declare(element);
    else if (name === "node" && parent.name === "graph") addSite(element);
    else if (name === "edge" && parent.name === "graph") addLink(element, parent);
    else if (name === "hyperedge")
      throw source.refusal(`a ${quote(name)} is not a link between two sites.`, line);
    else if (name === "graph" && parent.name === "graphml" && ++graphs > 1) {
      throw source.refusal("a second graph; give one per file.", line);
    } else return false;
    return true;
  });
  return noteOneWayLinks(builder.finish("lengths"));
}
