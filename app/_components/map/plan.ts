import Flatbush from "flatbush";
import { createEmpty, extend, extendXY, type Extent } from "ol/extent";
import { squaredSegmentDistance } from "ol/math";
import { linkPositions } from "@/lib/model/link-positions";
import type { Link, Network, Site } from "@/lib/model/network";
import { projectRoutes, WORLD_WIDTH, type Place, type Places } from "@/lib/report/drawing/project";
import { linkCourses, type Course } from "./courses";

/** Where a network's sites and links lie on the map, and which lie near a place. */
export class Plan {
  readonly courses: Course[];
  readonly extent: Extent = createEmpty();

  private readonly siteIndex: Flatbush | undefined;
  private readonly linkIndex: Flatbush | undefined;

  constructor(
    readonly network: Network,
    readonly places: Places,
    readonly onEarth: boolean,
  ) {
    const { sites, links } = network;
    // An automatic layout moves the sites away from their routes.
    const hasRoutes = links.some((link) => link.route) && (onEarth || sites.every((site) => site.position));
    this.courses = linkCourses(
      links,
      places,
      onEarth ? WORLD_WIDTH : Infinity,
      hasRoutes ? projectRoutes(network) : undefined,
    );

    this.siteIndex = this.indexOf(sites.map(({ id }) => [[places.get(id)!]]));
    this.linkIndex = this.indexOf(this.courses);
  }

  linesOf(ids: Iterable<string>): Place[][] {
    const positions = linkPositions(this.network);
    const lines: Place[][] = [];
    for (const id of ids) for (const line of this.courses[positions.get(id)!] ?? []) lines.push(line);
    return lines;
  }

  sitesIn(extent: Extent): Site[] {
    return search(this.siteIndex, extent).map((position) => this.network.sites[position]!);
  }

  /** Positions of the links that may run through an extent. */
  linksIn(extent: Extent): number[] {
    return search(this.linkIndex, extent);
  }

  /** @param isFavoured Such a site goes before any other within reach. */
  siteNear(
    [x, y]: Place,
    reach: number,
    isFavoured: (site: Site) => boolean = () => false,
  ): Site | undefined {
    const sites = this.siteIndex
      ?.neighbors(x, y, Infinity, reach)
      .map((position) => this.network.sites[position]!);
    return sites?.find(isFavoured) ?? sites?.[0];
  }

  linkNear(
    [x, y]: Place,
    reach: number,
    isFavoured: (link: Link) => boolean = () => false,
  ): Link | undefined {
    const distanceTo = (line: Place[]): number =>
      line.reduce(
        (least, end, at) => Math.min(least, squaredSegmentDistance(x, y, ...(line[at - 1] ?? end), ...end)),
        Infinity,
      );
    const links = this.linksIn([x - reach, y - reach, x + reach, y + reach])
      .map((position) => ({ position, squared: Math.min(...this.courses[position]!.map(distanceTo)) }))
      .filter(({ squared }) => squared <= reach ** 2)
      .sort((a, b) => a.squared - b.squared)
      .map(({ position }) => this.network.links[position]!);
    return links.find(isFavoured) ?? links[0];
  }

  private indexOf(shapes: Course[]): Flatbush | undefined {
    if (shapes.length === 0) return undefined;
    const index = new Flatbush(shapes.length);
    for (const lines of shapes) {
      const box = createEmpty();
      for (const line of lines) for (const place of line) extendXY(box, place[0], place[1]);
      index.add(box[0]!, box[1]!, box[2], box[3]);
      extend(this.extent, box);
    }
    index.finish();
    return index;
  }
}

function search(index: Flatbush | undefined, [left, bottom, right, top]: Extent): number[] {
  return index?.search(left!, bottom!, right!, top!) ?? [];
}
