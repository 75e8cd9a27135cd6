import { captionOf, labelOf, linkFields, siteFields, textOf, type Fields } from "./fields";
import type { DescribedTree, Writer } from "./writer";

export const dotWriter = { mediaType: "text/vnd.graphviz; charset=utf-8", tree: toDot } satisfies Writer;

const SHAPES = { root: "doubleoctagon", terminal: "box", transit: "ellipse" };

function toDot(tree: DescribedTree): string {
  const sites = tree.sites.map((site) => {
    const figures = site.path ? `\ndelay ${textOf(site.path.delay)}, slack ${textOf(site.path.slack)}` : "";
    return `${quoted(site.id)} [label=${label(labelOf(site) + figures)}, shape=${SHAPES[site.role]}, ${data(siteFields(site, tree))}]`;
  });
  const links = tree.links.map((link) => {
    const figures = label(`${textOf(link.cost)} / ${textOf(link.delay)}`);
    return `${quoted(link.from)} -> ${quoted(link.to)} [id=${quoted(link.id)}, label=${figures}, ${data(linkFields(link))}]`;
  });
  const statements = ["rankdir=LR", `label=${label(captionOf(tree))}`, ...sites, ...links];
  return `digraph ${quoted(tree.network)} {\n${statements.map((line) => `  ${line};\n`).join("")}}\n`;
}

/** The prefix keeps an attribute such as `image` or `URL` from being an order to Graphviz. */
function data(fields: Fields): string {
  return [...fields].map(([name, value]) => `${quoted(`data_${name}`)}=${quoted(textOf(value))}`).join(", ");
}

/** Graphviz expands entities in a label. */
function label(text: string): string {
  return quoted(text.replaceAll("&", "&amp;"));
}

function quoted(text: string): string {
  return `"${text
    .replace(/["\\]/g, "\\$&")
    .replace(/\r\n?|\n/g, "\\n")
    .replaceAll("\0", "\ufffd")}"`;
}
