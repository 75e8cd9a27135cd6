import { InputError } from "@/lib/model/errors";
import { chainParts, threadParts } from "@/lib/model/geography/lines/chain-parts";
import { metresBetween, type Frame } from "@/lib/model/geography/lines/frame";
import { joinLines, type Line } from "@/lib/model/geography/lines/join-lines";
import type { Link, Network, Position, Site } from "@/lib/model/network";
import { countOf, describeSite, formatMetres, listOf, quote } from "@/lib/model/wording";
import { noteOneWayLinks } from "../../graphs/builder";
import { frameOf, groundKm } from "../crs/ground";
import { DEGREES, degreesOf, notesOnProjection, type Projection } from "../crs/projection";
import { placeOf, type Feature, type Layer } from "../layer";
import type { GatheredSites } from "./gather-sites";
import { notesOnDrops, notesOnJoins } from "./join-notes";
import { levelsOf, notesOnLevels } from "./levels";
import { detailsOf } from "./line-fields";
import { drawnOf, lengthsOf, planarLength } from "./line-lengths";
import { Courses, dropLinks, gapLinks, linksOfLine, type Course } from "./links";
import { NamedEnds, type Ends } from "./named-ends";
import { median, type Drawn } from "./stated-lengths";

/** A layer of lines in its coordinate system, which is undefined for a drawing. */
export interface Lines {
  name: string;
  format: string;
  layer: Layer;
  projection: Projection | undefined;
}

/** A site is refused if its drop would be longer than this many km, and than all the lines together. */
const FAR_KM = 20;

/** Makes a network of lines and of the sites that go with them. */
export function networkOfLines(
  { name, format, layer, projection }: Lines,
  gathered: GatheredSites,
  notes: string[],
): Network {
  const { features, source } = layer;
  const frame = frameOf(
    projection,
    features.flatMap(({ parts = [] }) => parts),
  );
  const toNetwork = (position: Position): Position =>
    projection === DEGREES || !projection
      ? frame.toNetwork(position)
      : degreesOf(position, projection, source, "a line");
  if (projection === DEGREES) moveIntoFrame(features, frame);
  const measure = projection ? groundKm : planarLength;

  const positions = new Map(
    gathered.sites.flatMap((site) => (site.position ? [[site, inFrame(site, frame, name)] as const] : [])),
  );
  const { ends, areGuessed, notes: endNotes } = new NamedEnds(layer, gathered, positions, frame);
  for (const [site, position] of positions) site.position ??= toNetwork(position);
  const levels = levelsOf(layer);
  const lines = features.map((feature, at) => ({
    ...lineOf(feature, ends[at]!, positions, frame, layer),
    free: areGuessed,
    level: levels.levels[at],
  }));

  // Where every line names its ends, the file's own list of sites is whole as it is.
  const named = new Set(ends.flat());
  const joins = (site: Site): boolean => gathered.added.has(site) || named.has(undefined) || areGuessed;
  if (named.has(undefined) || areGuessed) gathered.leaveOutUnplaced(named);
  const { sites } = gathered;
  const onLines = new Set(lines.flatMap(({ paths, from, to }) => (paths.length > 0 ? [from, to] : [])));
  const toJoin = [...positions].filter(([site]) => onLines.has(site.id) || (!named.has(site) && joins(site)));
  const joined = joinLines(
    lines,
    new Map(toJoin.map(([site, at]) => [site.id, at])),
    frame,
    projection && source.options,
  );
  if (!projection && joined.drops.length > 0) {
    notes.push(
      `A drawing has no scale, so ${countOf(joined.drops.splice(0).length, "site")} beside the lines got no drop link.`,
    );
  }

  const courses = new Courses(sites, frame, toNetwork, measure);
  const pieces = joined.pieces.map((ofLine) => ofLine.map((piece) => courses.of(piece)));
  const [gaps, drops] = [joined.gaps, joined.drops].map((added) =>
    added.map((piece) => courses.of(piece)),
  ) as [Course[], Course[]];
  const drawn = features.map(
    (feature, at) => projection && drawnOf(feature, pieces[at]!, ends[at]!, toNetwork, measure),
  );
  const nearest = drops.filter(({ to }, at) => to !== drops[at - 1]?.to);
  refuseFarSites(nearest, drawn, name);

  const sample = pieces.flat()[0]?.route[0];
  if (projection && sample) notes.push(...notesOnProjection(projection, sample, source.name));
  notes.push(
    ...gathered.notes,
    ...endNotes,
    ...notesOnJoins(joined, courses.junctions, gaps, nearest),
    ...notesOnDrops(nearest, drops),
    ...notesOnLevels(levels, joined.overpasses),
  );

  const places = median([...pieces.flat(), ...drops].map(({ km }) => km)) < 1 || !projection ? 6 : 3;
  // Straight lines between sites say no more than their ends do, so they are left to --route-factor.
  const isSketch =
    format === "geojson" &&
    projection === DEGREES &&
    gaps.length + drops.length === 0 &&
    features.every(({ parts = [] }, at) => parts.flat().length <= 2 && pieces[at]!.length <= 1);
  const lengths = lengthsOf(layer, drawn, { places, isSketch }, notes);
  const details = detailsOf(layer, lengths, notes);

  const empty = details.filter((_, at) => !features[at]!.parts && !ends[at]![0]).map(({ id }) => quote(id));
  if (empty.length > 0) notes.push(`Lines that were left out for having no geometry: ${listOf(empty)}.`);

  const links = details.flatMap((line, at): Link[] => {
    const where = features[at]!.line !== undefined && { line: features[at]!.line };
    if (pieces[at]!.length > 0)
      return linksOfLine(line, pieces[at]!, places).map((link) => Object.assign(link, where));
    const [from, to] = ends[at]!;
    if (!from || !to) return [];
    return [
      {
        id: line.id,
        from: from.id,
        to: to.id,
        attributes: line.attributes,
        ...(line.oneWay && { oneWay: true }),
        ...where,
      },
    ];
  });
  const network: Network = {
    name,
    format,
    sites,
    links: withFreeIds(links.concat(gapLinks(joined, gaps, details, places), dropLinks(drops, places))),
    coordinates: !sites.some(({ position }) => position) ? "none" : projection ? "degrees" : "plane",
    ...(lengths && { lengthsInKm: true }),
    drawn: true,
    notes: [...new Set(notes)],
  };
  gathered.castRoles(network);
  return noteOneWayLinks(network);
}

/** Moves the positions beyond the antimeridian, where lines cross it. */
function moveIntoFrame(features: Feature[], frame: Frame): void {
  for (const feature of features) {
    feature.parts &&= feature.parts.map((part) => part.map(frame.fromNetwork));
    for (const end of feature.ends ?? []) if (end?.point) end.point = frame.fromNetwork(end.point);
  }
}

function inFrame(site: Site, frame: Frame, name: string): Position {
  const position = frame.fromNetwork(site.position!);
  if (position.every(Number.isFinite)) return position;
  throw new InputError(
    `${name}: the site ${describeSite(site)} lies outside the coordinate system of the lines.`,
  );
}

function lineOf(
  feature: Feature,
  [from, to]: Ends,
  positions: Map<Site, Position>,
  frame: Frame,
  layer: Layer,
): Line {
  if (!feature.parts) {
    if (!from === !to) return { paths: [] };
    throw new InputError(`${placeOf(layer, feature)}: the link has no line, and lacks one of its two ends.`);
  }
  const paths = chainParts(feature.parts, frame);
  if (!from && !to) return { paths };
  const [start, end] = [positions.get(from!), positions.get(to!)];
  const path = paths.length === 1 ? paths[0]! : threadParts(paths, (start ?? end)!, frame);
  const strain = (first: Position, last: Position): number =>
    (start ? metresBetween(frame, first, start) : 0) + (end ? metresBetween(frame, last, end) : 0);
  const isBackwards = strain(path.at(-1)!, path[0]!) < strain(path[0]!, path.at(-1)!);
  return { paths: [isBackwards ? path.toReversed() : path], from: from?.id, to: to?.id };
}

/** Such a drop comes of swapped coordinates or a wrong system, and would outweigh the whole network. */
function refuseFarSites(drops: Course[], drawn: (Drawn | undefined)[], name: string): void {
  const limit = Math.max(
    FAR_KM,
    drawn.reduce((sum, line) => sum + (line?.km ?? 0), 0),
  );
  const far = drops.find(({ km }) => km > limit);
  if (!far) return;
  const [lon, lat] = far.to.position!;
  throw new InputError(
    `${name}: the site ${describeSite(far.to)}, at latitude ${lat} and longitude ${lon}, is ${formatMetres(far.km * 1000)} from the nearest line. ` +
      "Are the two swapped, or is a coordinate system wrong? See --crs.",
  );
}

/** The id of a link that we added may be one that the file uses. */
function withFreeIds(links: Link[]): Link[] {
  const isAdded = (link: Link): boolean => Boolean(link.portion ?? link.drop ?? link.closesGap);
  const taken = new Set(links.filter((link) => !isAdded(link)).map(({ id }) => id));
  for (const link of links.filter(isAdded)) {
    while (taken.has(link.id)) link.id += "+";
    taken.add(link.id);
  }
  return links;
}
