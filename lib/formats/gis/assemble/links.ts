import { metresBetween, type Frame } from "@/lib/model/geography/lines/frame";
import type { JoinedLines } from "@/lib/model/geography/lines/join-lines";
import type { MeshNode, Piece } from "@/lib/model/geography/lines/mesh";
import type { Link, Position, Site } from "@/lib/model/network";
import type { LineDetails } from "./line-fields";

/** A piece as the network holds it. */
export interface Course {
  from: Site;
  to: Site;
  route: Position[];
  /** Along the piece itself, without the way on to a site that it only names. */
  km: number;
}

/** A line's end that is this near its site, in metres, is drawn as ending there. */
const AT_SITE = 0.25;

/** Gives the nodes of joined lines their sites, adding a junction for each that has none. */
export class Courses {
  junctions = 0;
  private readonly byId: Map<string, Site>;
  private numbered = 0;

  constructor(
    private readonly sites: Site[],
    private readonly frame: Frame,
    private readonly toNetwork: (position: Position) => Position,
    private readonly measure: (path: Position[]) => number,
  ) {
    this.byId = new Map(sites.map((site) => [site.id, site]));
  }

  of({ from, to, vertices }: Piece): Course {
    const [start, end] = [this.siteAt(from), this.siteAt(to)];
    const path = vertices.map(this.toNetwork);
    const isAt = (node: MeshNode, vertex: Position): boolean =>
      metresBetween(this.frame, node.position, vertex) <= AT_SITE;
    const inner = path.slice(isAt(from, vertices[0]!) ? 1 : 0, isAt(to, vertices.at(-1)!) ? -1 : undefined);
    return {
      from: start,
      to: end,
      route: [start.position!, ...inner, end.position!],
      km: this.measure(path),
    };
  }

  private siteAt(node: MeshNode): Site {
    if (node.site !== undefined) return this.byId.get(node.site)!;
    do node.site = `junction-${++this.numbered}`;
    while (this.byId.has(node.site));
    const site: Site = {
      id: node.site,
      position: this.toNetwork(node.position),
      junction: true,
      attributes: {},
    };
    this.byId.set(site.id, site);
    this.sites.push(site);
    this.junctions++;
    return site;
  }
}

/** One link for a line, or one for each of its pieces. They share its length in proportion to theirs. */
export function linksOfLine(
  { id, oneWay, attributes }: LineDetails,
  courses: Course[],
  places: number,
): Link[] {
  const direction = oneWay && { oneWay: true };
  if (courses.length === 1) return [{ ...linkOf(id, courses[0]!, attributes), ...direction }];
  const total = courses.reduce((sum, { km }) => sum + km, 0);
  const length = Number(attributes.length ?? NaN);
  const scale = 10 ** Math.max(places, Math.min(6, attributes.length?.split(".")[1]?.length ?? 0));
  let [done, before] = [0, 0];
  return courses.map((course, at) => {
    const share = at === courses.length - 1 ? 1 : Number(((done += course.km) / (total || 1)).toFixed(9));
    const portion: [number, number] = [before, share];
    before = share;
    const own: Record<string, string> = { ...attributes, file_id: attributes.file_id ?? id };
    const [start, end] = portion.map((part) => Math.round(part * length * scale)) as [number, number];
    if (Number.isFinite(length)) own.length = ((end - start) / scale).toFixed(Math.log10(scale));
    return { ...linkOf(`${id}/${at + 1}`, course, own), ...direction, portion };
  });
}

/** A gap's link is of the kind of the line that it continues, but has none of its figures. */
export function gapLinks(
  { gaps }: JoinedLines,
  courses: Course[],
  details: LineDetails[],
  places: number,
): Link[] {
  return courses.map((course, at) => {
    const kind = Object.entries(details[gaps[at]!.line]!.attributes).filter(
      ([name, text]) => name !== "file_id" && !/^\W*\d[\d\s.,]*\s*\S{0,4}$/.test(text),
    );
    const attributes = { ...Object.fromEntries(kind), length: course.km.toFixed(places) };
    return { ...linkOf(`gap-${at + 1}`, course, attributes), closesGap: true };
  });
}

/** The drops of one site follow each other. */
export function dropLinks(courses: Course[], places: number): Link[] {
  let rank = 0;
  return courses.map((course, at) => {
    rank = course.to === courses[at - 1]?.to ? rank + 1 : 1;
    const id = `drop-${course.to.id}${rank > 1 ? `-${rank}` : ""}`;
    return { ...linkOf(id, course, { length: course.km.toFixed(places) }), drop: true };
  });
}

function linkOf(id: string, { from, to, route }: Course, attributes: Record<string, string>): Link {
  return { id, from: from.id, to: to.id, attributes, ...(route.length > 2 && { route }) };
}
