import { floorToUnits, formatDecimal, multiply, parseDecimal, type Decimal } from "@/lib/model/decimal";
import type { Network } from "@/lib/model/network";
import { listOf, quote } from "@/lib/model/wording";
import type { Source } from "../source";
import { figure, GraphBuilder, noteOneWayLinks, take } from "./builder";
import { mergeDirections } from "./directions";
import { fieldsOf, objectOf, objectsAt, textOf, type JsonObject } from "./json-text";

interface Element {
  uid: string;
  type: string;
  json: JsonObject;
  next: Set<Element>;
}

const TYPES = ["roadm", "transceiver", "fiber", "ramanfiber", "edfa", "multiband_amplifier", "fused"];
const ZERO: Decimal = { digits: 0n, places: 0 };

/** Sites are ROADMs, and a link is the chain of fibres and amplifiers from one to the next. */
export function readGnpy(document: JsonObject, source: Source): Network {
  const elements = connect(document, source);
  const sites = new Set(elements.filter(({ type }) => type === "roadm"));
  // A transceiver beside a ROADM is part of that site; one at the end of a line is a site itself.
  const attached = new Set([...sites].flatMap((site) => [...site.next]));
  const fed = new Set(elements.flatMap((element) => [...element.next]));
  for (const element of elements) {
    const beside = attached.has(element) || [...element.next].some(({ type }) => type === "roadm");
    if (element.type === "transceiver" && !beside && (element.next.size > 0 || fed.has(element)))
      sites.add(element);
  }

  const builder = new GraphBuilder(source, "gnpy");
  for (const { uid, json } of sites) {
    const fields = fieldsOf(objectOf(json.metadata).location);
    fields.set("name", take(fields, "city") ?? "");
    if (Number(fields.get("latitude")) === 0 && Number(fields.get("longitude")) === 0) {
      fields.set("latitude", "").set("longitude", "");
    }
    builder.addSite(uid, fields);
  }
  const passed = new Set<Element>();
  for (const site of sites) {
    for (let element of site.next) {
      let length = ZERO;
      let id: string | undefined;
      while (!sites.has(element) && element.type !== "transceiver") {
        if (passed.has(element) || element.next.size > 1) {
          throw source.refusal(`lines branch or meet at ${quote(element.uid)}, which is not a ROADM.`);
        }
        passed.add(element);
        if (element.type.endsWith("fiber")) {
          id ??= element.uid;
          length = sum(length, lengthOf(element, source));
        }
        const [next] = element.next;
        if (!next) throw source.refusal(`the element ${quote(element.uid)} leads nowhere.`);
        element = next;
      }
      if (element.type === "transceiver" && id !== undefined && !sites.has(element)) {
        throw source.refusal(
          `the fibre ${quote(id)} ends at a transceiver that belongs to no site of its own.`,
        );
      }
      if (!sites.has(element)) continue;
      const fields = new Map([["length", formatDecimal(length)]]);
      builder.addLink({ id, from: site.uid, to: element.uid, oneWay: true, fields });
    }
  }
  const network = builder.finish("lengths");
  network.lengthsInKm = true;
  network.notes.push("Sites are the ROADMs, and a link's `length` is the sum of the fibres between two.");
  const stray = elements.filter((element) => element.type.endsWith("fiber") && !passed.has(element));
  if (stray.length > 0)
    network.notes.push(
      `No site leads to these fibres, so they were left out: ${listOf(stray.map(({ uid }) => uid))}.`,
    );
  return noteOneWayLinks(mergeDirections(network, "length"));
}

function connect(document: JsonObject, source: Source): Element[] {
  const elements = new Map<string, Element>();
  for (const json of objectsAt(document, "elements", source)) {
    const [uid, type] = [textOf(json.uid)?.trim(), plainName(json.type)];
    if (!uid || !type) throw source.refusal(`element ${elements.size + 1} needs a "uid" and a "type".`);
    // A misspelt fibre would drop out of its link's length.
    if (!TYPES.includes(type)) throw source.refusal(`${quote(uid)} has the unknown type ${quote(type)}.`);
    if (elements.has(uid)) throw source.refusal(`the uid ${quote(uid)} is used twice.`);
    elements.set(uid, { uid, type, json, next: new Set() });
  }
  objectsAt(document, "connections", source).forEach((connection, at) => {
    const find = (key: string): Element => {
      const uid = textOf(connection[key])?.trim() ?? "";
      const element = elements.get(uid);
      if (!element) throw source.refusal(`the ${key} of connection ${at + 1} is no element: ${quote(uid)}.`);
      return element;
    };
    find("from_node").next.add(find("to_node"));
  });
  return [...elements.values()];
}

function lengthOf({ uid, json }: Element, source: Source): Decimal {
  const params = objectOf(json.params);
  const length = parseDecimal(figure(textOf(params.length) ?? "", `the length of ${quote(uid)}`, source));
  const unit = plainName(params.length_units);
  if (!length || (unit !== "km" && unit !== "m")) {
    throw source.refusal(`the fibre ${quote(uid)} needs a length with "length_units" of km or m.`);
  }
  return unit === "km" ? length : multiply(length, { digits: 1n, places: 3 });
}

/** A type or a unit, without the module that the YANG form puts before it. */
function plainName(value: unknown): string | undefined {
  return textOf(value)?.replace(/^.*:/, "").trim().toLowerCase();
}

function sum(a: Decimal, b: Decimal): Decimal {
  const places = Math.max(a.places, b.places);
  return { digits: floorToUnits(a, places) + floorToUnits(b, places), places };
}
