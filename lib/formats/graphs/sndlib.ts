import type { Network } from "@/lib/model/network";
import { quote } from "@/lib/model/wording";
import type { Reader, Source } from "../source";
import { figure, GraphBuilder, type Fields, type LinkEntry } from "./builder";
import { mergeDirections } from "./directions";
import { keepTraffic, type Demand } from "./traffic";
import { child, hasElement, parseXml, type XmlElement } from "./xml";

/** A link's figures in the order of the native format, each with its path in the XML. Its modules follow them. */
const FIGURES = Object.entries({
  capacity: ["preinstalledmodule", "capacity"],
  capacity_cost: ["preinstalledmodule", "cost"],
  routing_cost: ["routingcost"],
  setup_cost: ["setupcost"],
});

const MODULE_FIGURES = ["capacity", "cost"];

export const sndlibReader: Reader = {
  description: "SNDlib text",
  listsSites: true,
  recognises: (source) => /^[ \t]*(\?SNDlib native|NODES[ \t]*\([ \t]*$)/im.test(source.text.slice(0, 8192)),
  read: readNative,
};

export const sndlibXmlReader: Reader = {
  description: "SNDlib XML",
  listsSites: true,
  recognises: (source) => hasElement(source, "networkStructure"),
  read: readXml,
};

function readNative(source: Source): Network {
  const builder = new GraphBuilder(source, "sndlib");
  const seen = new Set<string>();
  const demands: Demand[] = [];
  let section = "";
  let depth = 0;
  for (const [at, row] of source.text.split("\n").entries()) {
    const line = at + 1;
    const text = row.replace(/(^|\s)#.*/, "").trim();
    if (text === "" || (depth === 0 && text.startsWith("?"))) continue;
    const words = text.match(/[()]|[^\s()]+/g) ?? [];
    if (depth === 0) {
      const shape = words.slice(1).join("");
      if (shape !== "(" && shape !== "()") {
        throw source.refusal(`expected a section such as "NODES (", not ${quote(text)}.`, line);
      }
      section = words[0]!.toUpperCase();
      seen.add(section);
      depth = shape === "(" ? 1 : 0;
    } else if (text === ")") depth--;
    else if (section === "NODES") readNode(builder, words, source, line);
    else if (section === "LINKS") readLink(builder, words, source, line);
    else if (section !== "META") {
      // id ( source target ) routing_unit demand_value max_path_length
      if (section === "DEMANDS") demands.push({ from: words[2], to: words[3], amount: words[6], line });
      for (const word of words) depth += word === "(" ? 1 : word === ")" ? -1 : 0;
      if (depth < 0) throw source.refusal("a ) closes nothing.", line);
    }
  }
  if (depth > 0)
    throw source.refusal(`the section ${quote(section)} is never closed; is the file cut short?`);
  if (!seen.has("LINKS")) throw source.refusal("there is no LINKS section; is the file cut short?");
  return finish(builder, true, demands);
}

function readNode(builder: GraphBuilder, words: string[], source: Source, line: number): void {
  while (words.length > 2 && words.slice(-2).join("") === "()") words.splice(-2);
  const [id, open, x = "", y = "", close] = words;
  if (words.length > 1 && (words.length !== 5 || open !== "(" || close !== ")")) {
    throw source.refusal('a node is written "name ( longitude latitude )". Is the file cut short?', line);
  }
  builder.addSite(id, new Map(close ? Object.entries({ x: x.replace(/,$/, ""), y }) : []), line);
}

function readLink(builder: GraphBuilder, words: string[], source: Source, line: number): void {
  const [id, open, from, to, close] = words;
  if (open !== "(" || close !== ")" || words[9] !== "(" || words.at(-1) !== ")" || words.length % 2 === 0) {
    throw source.refusal(
      'a link is written "id ( a b )", four figures and "( capacity cost ... )". Is the file cut short?',
      line,
    );
  }
  const figures = [...words.slice(5, 9), ...words.slice(10, -1)];
  builder.addLink({ id, from, to, fields: fieldsOf(figures, source, line), line });
}

function readXml(source: Source): Network {
  const builder = new GraphBuilder(source, "sndlib-xml");
  const demands: Demand[] = [];
  let geographical = true;
  parseXml(source, (element, parent) => {
    if (element.name === "node" && parent.name === "nodes") {
      geographical = parent.attributes.coordinatesType !== "pixel";
      const axes = child(element, "coordinates")?.children ?? [];
      builder.addSite(
        element.attributes.id,
        new Map(axes.map(({ name, text }) => [name, text])),
        element.line,
      );
    } else if (element.name === "link" && parent.name === "links") builder.addLink(linkOf(element, source));
    else if (element.name === "demand" && parent.name === "demands") {
      const [from, to, amount] = ["source", "target", "demandvalue"].map(
        (name) => child(element, name)?.text,
      );
      demands.push({ from, to, amount, line: element.line });
    } else return false;
    return true;
  });
  return finish(builder, geographical, demands);
}

function linkOf(link: XmlElement, source: Source): LinkEntry {
  const modules = child(link, "additionalmodules")?.children ?? [];
  const figures = [
    ...FIGURES.map(([, path]) => child(link, ...path)?.text),
    ...modules.flatMap((module) => MODULE_FIGURES.map((name) => child(module, name)?.text)),
  ];
  return {
    id: link.attributes.id,
    from: child(link, "source")?.text,
    to: child(link, "target")?.text,
    fields: fieldsOf(figures, source, link.line),
    line: link.line,
  };
}

function fieldsOf(figures: (string | undefined)[], source: Source, line: number): Fields {
  const names = [...FIGURES.map(([name]) => name), ...MODULE_FIGURES.map((name) => `module_${name}`)];
  const fields = new Map(names.map((name, at) => [name, figure(figures[at] ?? "0", name, source, line)]));
  const modules = figures.slice(FIGURES.length).map((text = "0") => text.trim());
  const pairs = modules.flatMap((capacity, at) => (at % 2 === 0 ? `${capacity}@${modules[at + 1]}` : []));
  if (pairs.length > 0) fields.set("modules", pairs.join(" "));
  return fields.set("cost", fields.get(figures[5] === undefined ? "setup_cost" : "module_cost")!);
}

function finish(builder: GraphBuilder, geographical: boolean, demands: Demand[]): Network {
  const network = builder.finish(geographical ? "specification" : "lengths");
  network.notes.push("A link's `cost` is that of its first module, or its `setup_cost` if it has none.");
  keepTraffic(network, demands);
  return mergeDirections(network, "cost");
}
