import { group } from "d3-array";
import type { Point } from "@/lib/front/result";
import type { Link } from "@/lib/model/network";
import { loadWidthsOf } from "@/lib/report/drawing/load-widths";
import { placeLabels } from "@/lib/report/drawing/place-labels";
import type { Place } from "@/lib/report/drawing/project";
import { formatFigure } from "@/lib/report/format";
import type { Setting } from "@/lib/report/setting";
import { say } from "@/lib/report/units";
import type { Markup } from "../writers/xml";
import { groundOf, type Ground } from "./ground";
import { legend, tag, type Content } from "./html";
import { INK } from "./style";

/** Links, by id, that are drawn alike. */
export interface Layer {
  label?: string;
  links: readonly string[];
  ink: string;
  width: number;
  dash?: string;
}

const SIZE = { width: 460, height: 330 };
/** More would only be a grey cloud, and a big file. */
const MOST_IDLE_LINKS = 5000;
/** So many roots and protected terminals are named even where there is no room. */
const MOST_INSISTING = 8;
const HALO = { stroke: INK.paper, "stroke-width": 3, "stroke-linejoin": "round", "paint-order": "stroke" };
const ROOT = tag("rect", { x: -5, y: -5, width: 10, height: 10, fill: INK.text, stroke: INK.paper });

/** A design's links, as wide as their loads if they have any. */
export function designLayers({ units }: Setting, { links }: Point): Layer[] {
  const loads = loadWidthsOf(links);
  const ids = links.map(({ id }) => id);
  if (!loads) return [{ label: say(units)`In the tree`, links: ids, ink: INK.chosen, width: 2.5 }];
  const { widths, full, samples } = loads;
  return [
    ...Array.from(
      group(ids, (id) => widths.get(id)!),
      ([width, links]) => {
        const sample = samples.findLast((each) => each.width === width);
        return { label: sample && `Load ${formatFigure(sample.load)}`, links, ink: INK.chosen, width };
      },
    ).sort((a, b) => a.width - b.width),
    { label: "Full", links: full, ink: INK.text, width: 1.5, dash: "3 3" },
  ];
}

/** A design's sites, and some layers of links from the bottom up, with their legend. `guarded` terminals stand out. */
export function drawMap(setting: Setting, design: Point, layers: Layer[], guarded: string[] = []): Content {
  const { problem, positionOf, siteName } = setting;
  const { network } = problem;
  const { roots, terminals } = setting.rolesIn(design);
  const linkOf = (id: string): Link => network.links[positionOf(id)]!;
  const filled = layers.filter(({ links }) => links.length > 0);
  const drawn = [...new Set(filled.flatMap(({ links }) => links))].map(linkOf);
  const sites = [
    ...new Set([...roots, ...guarded, ...terminals, ...drawn.flatMap(({ from, to }) => [from, to])]),
  ];
  const ground = groundOf(network, drawn, sites, SIZE);
  const courseOf = coursesOn(ground, drawn);
  const stroke = (d: string, { ink, width, dash }: Omit<Layer, "links">): Markup =>
    tag("path", {
      d,
      fill: "none",
      stroke: ink,
      "stroke-width": width,
      "stroke-dasharray": dash,
      "stroke-linejoin": "round",
      "stroke-linecap": dash?.startsWith("0") ? "round" : undefined,
    });

  const idle = { ink: INK.idle, width: 0.6 };
  const hasIdle = ground.project !== undefined && network.links.length <= MOST_IDLE_LINKS;
  const junctions = new Set(network.sites.flatMap(({ id, junction }) => (junction ? id : [])));
  const [isRoot, isTerminal, isGuarded] = [new Set(roots), new Set(terminals), new Set(guarded)];
  const marked = sites.filter(
    (id) => ground.placeOf(id) && (isRoot.has(id) || isTerminal.has(id) || !junctions.has(id)),
  );
  const radius = marked.length > 300 ? 1.5 : marked.length > 80 ? 2.5 : 4;
  const terminal = tag("circle", {
    r: radius,
    fill: INK.front,
    stroke: INK.paper,
    "stroke-width": radius / 4,
  });
  const guard = tag("g", {}, tag("circle", { r: radius * 1.6, fill: INK.paper, stroke: INK.text }), terminal);
  const relay = tag("circle", { r: radius * 0.6, fill: INK.paper, stroke: INK.soft });
  const markOf = (id: string): Markup =>
    isRoot.has(id) ? ROOT : isGuarded.has(id) ? guard : isTerminal.has(id) ? terminal : relay;
  const ends = group(
    drawn.flatMap(({ from, to }) => [
      [from, to],
      [to, from],
    ]),
    ([site]) => site,
  );
  const labels = placeLabels(
    marked.map((id) => ({
      id,
      text: siteName(id),
      place: ground.placeOf(id)!,
      linkedTo: ends.get(id)?.map(([, other]) => ground.placeOf(other!)!),
      insists: (isRoot.has(id) || isGuarded.has(id)) && roots.length + guarded.length <= MOST_INSISTING,
    })),
    SIZE,
  );
  return [
    tag(
      "svg.drawing",
      { viewBox: `0 0 ${SIZE.width} ${SIZE.height}`, role: "img", "aria-label": `Map of ${network.name}` },
      tag("rect", { ...SIZE, fill: ground.land ? INK.sea : INK.land }),
      ground.land && tag("path", { d: ground.land, fill: INK.land, stroke: INK.line, "stroke-width": 0.6 }),
      hasIdle && stroke(network.links.map(courseOf).join(""), idle),
      filled.map((layer) => stroke(layer.links.map((id) => courseOf(linkOf(id))).join(""), layer)),
      marked
        .toReversed()
        .map((id) =>
          tag(
            "g",
            { transform: `translate(${spell(ground.placeOf(id)!)})` },
            tag("title", {}, siteName(id)),
            markOf(id),
          ),
        ),
      labels.map(({ id, text, place: [x, y], anchor }) =>
        tag(
          "text",
          {
            x,
            y: y + 4,
            "text-anchor": anchor,
            fill: INK.text,
            "font-weight": isRoot.has(id) ? 700 : undefined,
            ...HALO,
          },
          text,
        ),
      ),
    ),
    legend([
      roots.length > 0 && [ROOT, "Root"],
      [terminal, setting.terminalNoun],
      guarded.length > 0 && [guard, "Protected"],
      ...filled.map(
        (layer): [Markup, string] | false =>
          layer.label !== undefined && [stroke("M-11 0H11", layer), layer.label],
      ),
      hasIdle && network.links.length > drawn.length && [stroke("M-11 0H11", idle), "Not used"],
    ]),
    !ground.project && tag("p.hint", {}, "The layout is automatic, and not to scale."),
  ];
}

function spell(place: Place): string {
  return place.map((value) => value.toFixed(1)).join(" ");
}

/** Gives a link's path. Parallel links bow apart, and in an automatic layout all bow, so that none hides another. */
function coursesOn({ placeOf, project }: Ground, drawn: Link[]): (link: Link) => string {
  const parallels = group(drawn, ({ from, to }) => JSON.stringify([from, to].sort()));
  const ranks = new Map(
    [...parallels.values()].flatMap((links) => links.map((link, rank) => [link, rank] as const)),
  );
  return (link) => {
    if (link.route && project) return `M${link.route.map((position) => spell(project(position))).join("L")}`;
    const [start, end] = [link.from, link.to].sort().map(placeOf);
    if (!start || !end) return "";
    const bow = 0.12 * (ranks.get(link) ?? 0) + (project ? 0 : 0.08);
    const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
    const control: Place = [start[0] + dx / 2 - dy * bow, start[1] + dy / 2 + dx * bow];
    return `M${spell(start)}${bow ? `Q${spell(control)} ` : "L"}${spell(end)}`;
  };
}
