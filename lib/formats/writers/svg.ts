import { captionOf, labelOf, linkFields, siteFields, textOf, type Fields } from "./fields";
import { layOut, type Place } from "./layout";
import type { DescribedSite, DescribedTree, Writer } from "./writer";
import { element, xmlDocument, type Markup } from "./xml";

export const svgWriter = { mediaType: "image/svg+xml", tree: toSvg } satisfies Writer;

const COLOURS = { ink: "#1f2937", faint: "#6b7280", link: "#2563eb", slowest: "#c2410c", paper: "#ffffff" };
const [MARGIN, HEADING, LETTER_WIDTH, MIN_WIDTH] = [32, 116, 7, 640];
const HALO = {
  stroke: COLOURS.paper,
  "stroke-width": 3,
  "stroke-linejoin": "round",
  "paint-order": "stroke",
};
/** On a map with more sites, only the root and the slowest terminals are named. */
const MOST_LABELS = 80;
const KEY = "Square: root. Dot: terminal. Ring: transit site. Orange: the slowest paths.";

function toSvg(tree: DescribedTree): string {
  const letters = tree.sites.reduce(
    (most, site) => Math.max(most, labelOf(site).length, figuresOf(site).length),
    8,
  );
  const labelWidth = Math.min(letters, 60) * LETTER_WIDTH + 16;
  const layout = layOut(tree, labelWidth);
  const width = Math.ceil(Math.max(layout.width + labelWidth + 2 * MARGIN, MIN_WIDTH));
  const height = Math.ceil(layout.height + HEADING + MARGIN);
  const at = (id: string): Place => layout.places.get(id)!.map((value) => Math.round(value)) as Place;
  const worst = tree.sites.reduce((most, { path }) => Math.max(most, path?.delay ?? 0), 0);
  const slowest = new Set(tree.sites.flatMap(({ path }) => (path?.delay === worst ? path.links : [])));

  const links = tree.links.map((link) => {
    const stroke = slowest.has(link.id) ? COLOURS.slowest : COLOURS.link;
    const [[x1, y1], [x2, y2]] = [at(link.from), at(link.to)];
    const bends = layout.routes.get(link.id)?.slice(1, -1) ?? [];
    const through = bends.map(([x, y]) => `L${x.toFixed(1)} ${y.toFixed(1)}`).join("");
    const d = layout.isMap ? `M${x1} ${y1}${through}L${x2} ${y2}` : `M${x1} ${y1}V${y2}H${x2}`;
    return {
      stroke,
      markup: element("path", { d, stroke, fill: "none", "stroke-width": 2 }, [
        tooltip(link.id, linkFields(link)),
      ]),
    };
  });
  const isBend = (site: DescribedSite): boolean => site.junction === true && site.role === "transit";
  const crowded = layout.isMap && tree.sites.filter((site) => !isBend(site)).length > MOST_LABELS;
  const isNamed = (site: DescribedSite): boolean =>
    crowded ? site.role === "root" || site.path?.delay === worst : !isBend(site);
  const sites = tree.sites.map((site) =>
    element("g", { transform: `translate(${at(site.id).join(" ")})` }, [
      tooltip(site.id, siteFields(site, tree)),
      markOf(site, crowded || isBend(site)),
      ...(isNamed(site) ? labelsOf(site) : []),
    ]),
  );
  // Where links overlap, the slowest paths lie on top.
  links.sort((a, b) => Number(a.stroke === COLOURS.slowest) - Number(b.stroke === COLOURS.slowest));

  const frame = { width, height, viewBox: `0 0 ${width} ${height}` };
  const font = { "font-family": "sans-serif", "font-size": 12, fill: COLOURS.ink };
  return xmlDocument(
    element("svg", { xmlns: "http://www.w3.org/2000/svg", ...frame, ...font }, [
      element("title", {}, tree.network),
      element("rect", { width, height, fill: COLOURS.paper }),
      element("text", { x: MARGIN, y: 36, "font-size": 18, "font-weight": "bold" }, tree.network),
      element("text", { x: MARGIN, y: 58, "font-size": 14 }, captionOf(tree)),
      element("text", { x: MARGIN, y: 76, fill: COLOURS.faint }, KEY),
      element("g", { transform: `translate(${MARGIN} ${HEADING})` }, [
        ...links.map((link) => link.markup),
        ...sites,
      ]),
    ]),
  );
}

function labelsOf(site: DescribedSite): Markup[] {
  return [
    element("text", { x: 9, y: -6, ...HALO }, labelOf(site)),
    element("text", { x: 9, y: 15, "font-size": 10, fill: COLOURS.faint, ...HALO }, figuresOf(site)),
  ];
}

function figuresOf({ path }: DescribedSite): string {
  return path ? `delay ${textOf(path.delay)}, slack ${textOf(path.slack)}` : "";
}

function markOf({ role }: DescribedSite, small: boolean): Markup {
  if (role === "root") return element("rect", { x: -7, y: -7, width: 14, height: 14 });
  if (role === "terminal") return element("circle", { r: small ? 3.5 : 5 });
  return element("circle", { r: small ? 1.2 : 3.5, fill: COLOURS.paper, stroke: COLOURS.ink });
}

function tooltip(id: string, fields: Fields): Markup {
  return element(
    "title",
    {},
    [id, ...[...fields].map(([name, value]) => `${name}: ${textOf(value)}`)].join("\n"),
  );
}
