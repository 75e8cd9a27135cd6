import { group } from "d3-array";
import Feature from "ol/Feature";
import { containsCoordinate, type Extent } from "ol/extent";
import { MultiLineString, MultiPoint } from "ol/geom";
import { Circle, Fill, RegularShape, Stroke, Style } from "ol/style";
import {
  DELAY_COLOURS,
  LINE_LOOKS,
  MARK_LOOKS,
  markLook,
  type LineLook,
  type LineName,
  type MarkName,
} from "../looks";
import type { Plan } from "../plan";
import type { Roles } from "../roles";
import type { Scene } from "../scene";
import type { Palette } from "../use-palette";

/** How much there is in view, which decides how large it is drawn. */
export interface Crowding {
  /** Of the usual size. */
  lines: number;
  marks: number;
  /** The sites that the design only passes through, where there is room for them. */
  relays: string[];
}

const ROOM = { designSites: 150, terminals: 50, wideLines: 5000 };

export function crowdingOf(plan: Plan, { served, neighbours }: Roles, extent: Extent): Crowding {
  const isInView = (id: string): boolean =>
    plan.places.has(id) && containsCoordinate(extent, plan.places.get(id)!);
  const inDesign = [...neighbours.keys()].filter(isInView);
  const terminals = [...served].filter(isInView).length;
  const shrunk = (count: number, room: number, least: number): number =>
    Math.max(least, Math.min(1, (room / count) ** 0.5));
  return {
    lines: shrunk(inDesign.length, ROOM.designSites, inDesign.length > ROOM.wideLines ? 1 / 3 : 0.6),
    marks: shrunk(terminals, ROOM.terminals, terminals > 20 * ROOM.terminals ? 0.2 : 0.28),
    relays:
      inDesign.length > ROOM.designSites
        ? []
        : plan
            .sitesIn(extent)
            .filter(({ id, junction }) => !junction && neighbours.has(id) && !served.has(id))
            .map(({ id }) => id),
  };
}

export function lineFeature(
  plan: Plan,
  name: LineName,
  links: Iterable<string>,
  { colour, width, dash }: LineLook,
  palette: Palette,
): Feature {
  const feature = new Feature({ geometry: new MultiLineString(plan.linesOf(links)), look: name });
  // Round ends are what a thin line costs most to draw, and nobody sees them.
  const stroke = new Stroke({
    color: palette(colour),
    width,
    lineDash: dash,
    lineJoin: "bevel",
    lineCap: width < 2 && !dash ? "butt" : "round",
  });
  feature.setStyle(new Style({ stroke, zIndex: Object.keys(LINE_LOOKS).indexOf(name) }));
  return feature;
}

/** The features of each look: the tree, what is highlighted, and the sites that take part. */
export function designFeatures(
  plan: Plan,
  {
    highlight = {},
    markedSites = [],
    colours = {},
    shades,
    loads,
  }: Pick<Scene, "highlight" | "markedSites" | "colours" | "shades" | "loads">,
  roles: Roles,
  guessed: string[],
  crowding: Crowding,
  palette: Palette,
): Feature[] {
  const line = (name: LineName, links: Iterable<string>, colour = colours[name]): Feature => {
    const look: LineLook = LINE_LOOKS[name];
    const scale = name === "critical" || name === "failed" ? Math.max(0.85, crowding.lines) : crowding.lines;
    return lineFeature(
      plan,
      name,
      links,
      { ...look, colour: colour ?? look.colour, width: look.width * scale },
      palette,
    );
  };
  /** With loads, a feature for each width. `rim` is added to it. */
  const byLoad = (name: LineName, links: Iterable<string>, colour = colours[name], rim = 0): Feature[] => {
    if (!loads) return [line(name, links, colour)];
    return Array.from(
      group(links, (id) => loads.widths.get(id)!),
      ([width, ids]) =>
        lineFeature(
          plan,
          name,
          ids,
          { colour: colour ?? LINE_LOOKS[name].colour, width: (width + rim) * Math.max(0.8, crowding.lines) },
          palette,
        ),
    );
  };
  const mark = (name: MarkName, sites: readonly string[]): Feature => {
    const { colour, rim, radius, square } = markLook(name, colours);
    const scale = name === "root" || (name === "marked" && sites.length < 10) ? 1 : crowding.marks;
    const fill = new Fill({ color: palette(colour) });
    // A rim in the background's colour would cut a crowded tree to pieces.
    const stroke =
      rim && (scale > 0.7 || name !== "terminal")
        ? new Stroke({ color: palette(rim), width: 1.5 })
        : undefined;
    const shape = { fill, stroke, radius: radius * scale };
    const image = square
      ? new RegularShape({ ...shape, radius: radius * Math.SQRT2, points: 4, angle: Math.PI / 4 })
      : new Circle(shape);
    const places = sites.filter((id) => plan.places.has(id)).map((id) => plan.places.get(id)!);
    const feature = new Feature({ geometry: new MultiPoint(places), look: name });
    feature.setStyle(new Style({ image, zIndex: 100 + Object.keys(MARK_LOOKS).indexOf(name) }));
    return feature;
  };
  return [
    ...(loads ? byLoad("full", loads.full, undefined, LINE_LOOKS.full.width) : []),
    ...(shades?.flatMap(({ links }, step) => byLoad("treeLink", links, DELAY_COLOURS[step])) ??
      byLoad("treeLink", roles.treeLinks)),
    ...Object.entries(highlight).map(([name, links = []]) => line(name as LineName, links)),
    mark("guessed", guessed),
    mark("marked", markedSites),
    mark("relay", crowding.relays),
    mark("terminal", roles.terminals),
    mark("root", roles.roots),
  ];
}
