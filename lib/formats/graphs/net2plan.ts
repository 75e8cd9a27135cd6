import type { Network } from "@/lib/model/network";
import { foldName } from "@/lib/model/spelling";
import { countOf, listOf, quote } from "@/lib/model/wording";
import type { Reader, Source } from "../source";
import { figure, GraphBuilder, noteOneWayLinks, type Fields, type LinkEntry } from "./builder";
import { mergeDirections } from "./directions";
import { keepTraffic, type Demand } from "./traffic";
import { hasElement, parseXml, type XmlElement } from "./xml";

interface Layer {
  name: string;
  links: XmlElement[];
  element: XmlElement;
}

/** A large design is mostly these, which need not be kept as elements. */
const TRAFFIC = ["demand", "route", "multicastdemand", "multicasttree", "sourcerouting", "hopbyhoprouting"];

export const net2planReader: Reader = {
  description: "Net2Plan",
  listsSites: true,
  recognises: (source) =>
    hasElement(source, "network") && /<node\s[^<>]*\bxCoord=/.test(source.text.slice(0, 65_536)),
  read,
  layers(source) {
    const names: string[] = [];
    parseXml(source, (element) => {
      const layer = layerOf(element);
      if (layer) names.push(layer.name);
      return TRAFFIC.includes(element.name) || layer !== undefined;
    });
    return names;
  },
};

function layerOf(element: XmlElement): Layer | undefined {
  const { name, attributes, children } = element;
  if (!["layer", "network", "physicaltopology"].includes(name)) return undefined;
  const links = children.filter((one) => one.name === "link");
  return links.length > 0 ? { name: attributes.name || (attributes.id ?? ""), links, element } : undefined;
}

function read(source: Source): Network {
  const builder = new GraphBuilder(source, "net2plan");
  const layers: Layer[] = [];
  const ids: string[] = [];
  const demands: (Demand & { parent: XmlElement })[] = [];
  parseXml(source, (element, parent) => {
    const { name, attributes, line } = element;
    if (name === "demand" || name === "demandentry") {
      const { ingressNodeId: from, egressNodeId: to, offeredTraffic, offeredTrafficInErlangs } = attributes;
      demands.push({ from, to, amount: offeredTraffic ?? offeredTrafficInErlangs, line, parent });
      return true;
    }
    if (name === "node") {
      // The first versions number their nodes by position.
      const { id = String(ids.length), name: label = "", xCoord = "", yCoord = "" } = attributes;
      ids.push(id);
      builder.addSite(id, ownFields(element).set("name", label).set("x", xCoord).set("y", yCoord), line);
      return true;
    }
    const layer = layerOf(element);
    if (layer) layers.push(layer);
    return TRAFFIC.includes(name) || layer !== undefined;
  });

  const { name, links, element } = chooseLayer(layers, source);
  for (const link of links) builder.addLink(linkOf(link, source));
  const network = builder.finish("specification");
  if (layers.length > 1) network.notes.push(`The links are the layer ${quote(name)}; --layer takes another.`);
  network.notes.push("A link's `delay` is its length over its propagation speed, in ms.");
  // The first versions have one layer, and its demands stand beside it.
  keepTraffic(
    network,
    demands.filter(({ parent }) => parent === element || parent.name !== "layer"),
  );
  const down = links.filter(({ attributes }) => attributes.isUp === "false").length;
  if (down > 0)
    network.notes.push(
      `The file marks ${countOf(down, "link")} as failed; they are candidates all the same.`,
    );
  network.lengthsInKm = true;
  const isSymmetric = mirrored(network);
  return noteOneWayLinks(isSymmetric ? mergeDirections(network, "length") : network);
}

function chooseLayer(layers: Layer[], source: Source): Layer {
  const wanted = source.options.layer;
  if (layers.length === 0) throw source.refusal("the design has no links.");
  const found = layers.filter((layer) =>
    wanted === undefined ? layers.length === 1 : foldName(layer.name) === foldName(wanted),
  );
  if (found.length === 1) return found[0]!;
  throw source.refusal(
    `the layers with links are ${listOf(layers.map(({ name }) => quote(name)))}. Choose one with --layer.`,
  );
}

function linkOf(link: XmlElement, source: Source): LinkEntry {
  const { id, name, originNodeId, destinationNodeId, lengthInKm, linkLengthInKm, capacity } = link.attributes;
  const fields = ownFields(link);
  const length = figure(lengthInKm ?? linkLengthInKm ?? "", "a link's lengthInKm", source, link.line);
  const speed = Number(link.attributes.propagationSpeedInKmPerSecond ?? 200_000);
  if (!(speed > 0))
    throw source.refusal("a link's propagationSpeedInKmPerSecond must be above 0.", link.line);
  fields.set("length", length);
  if (!fields.has("delay"))
    fields.set(
      "delay",
      figure(((1000 * Number(length)) / speed).toFixed(6), "a link's delay", source, link.line),
    );
  if (capacity) fields.set("capacity", capacity);
  if (name) fields.set("name", name);
  return { id, from: originNodeId, to: destinationNodeId, oneWay: true, fields, line: link.line };
}

/** What the user added to a node or a link. */
function ownFields({ children }: XmlElement): Fields {
  const own = children.filter(({ name }) => name === "attribute");
  return new Map(own.map(({ attributes: { key = "", value = "" } }) => [key, value]));
}

/** Whether every link has a partner that runs back with the same figures. */
function mirrored({ links }: Network): boolean {
  const keys = (back: boolean): string =>
    links
      .map(({ from, to, attributes: { length, delay, cost } }) =>
        JSON.stringify([back ? to : from, back ? from : to, length, delay, cost]),
      )
      .sort()
      .join();
  return keys(false) === keys(true);
}
