import type { Link, Network, Position, Site } from "../network";
import { degreesFrame, type Frame } from "./lines/frame";
import { SegmentIndex } from "./lines/segment-index";

/** A line ends at `site`, and a line of another part passes this near. */
export interface Gap {
  site: Site;
  metres: number;
}

/** Lines or their ends, with the part that each belongs to. */
interface Side {
  lines: { part: number; path: Position[] }[];
  ends: { part: number; site: Site }[];
}

/** Every gap takes a pass over all vertices. After this many in all, the rest of the gaps are left unsought. */
const MAX_WORK = 600_000;

/** Grows the root's part across its narrowest gap, again and again (Prim's method), until it holds the `wanted`. */
export function findGaps(
  network: Network,
  parts: Map<string, number>,
  root: string,
  wanted: string[],
): { gaps: Gap[]; reachesAll: boolean } {
  const { drawn, lines, frame } = linesOf(network, parts);
  const ends = lineEnds(network.sites, drawn).map((site) => ({ part: parts.get(site.id)!, site }));
  const vertices = lines.reduce((sum, { path }) => sum + path.length, 0);

  const reached = new Set([parts.get(root)!]);
  const missing = new Set(wanted.map((site) => parts.get(site)!));
  const side = (inside: boolean): Side => ({
    lines: lines.filter(({ part }) => reached.has(part) === inside),
    ends: ends.filter(({ part }) => reached.has(part) === inside),
  });
  const gaps: Gap[] = [];
  do {
    const [inside, outside] = [side(true), side(false)];
    const inward = narrowest(outside, inside, frame, Infinity);
    const gap = narrowest(inside, outside, frame, inward?.metres ?? Infinity) ?? inward;
    if (!gap) break;
    gaps.push(gap);
    for (const part of gap.parts) {
      reached.add(part);
      missing.delete(part);
    }
  } while (missing.size > 0 && gaps.length * vertices < MAX_WORK);
  return { gaps, reachesAll: missing.size === 0 };
}

/** A place where a line of the root's part crosses one of another part. */
export function findCrossing(
  network: Network,
  parts: Map<string, number>,
  root: string,
): Position | undefined {
  const { lines, frame } = linesOf(network, parts);
  const pathsOf = (inside: boolean): Position[][] =>
    lines.filter(({ part }) => (part === parts.get(root)) === inside).map(({ path }) => path);
  const index = new SegmentIndex(pathsOf(true), frame);
  for (const path of pathsOf(false)) {
    for (let at = 1; at < path.length; at++) {
      const crossing = index.crossing(path[at - 1]!, path[at]!);
      if (crossing) return frame.toNetwork(crossing);
    }
  }
  return undefined;
}

function linesOf(
  network: Network,
  parts: Map<string, number>,
): { drawn: Link[]; lines: Side["lines"]; frame: Frame } {
  const positions = new Map(network.sites.map((site) => [site.id, site.position]));
  const drawn = network.links.filter((link) => !link.drop && !link.closesGap);
  const lines = drawn.flatMap((link) => {
    const [from, to] = [positions.get(link.from), positions.get(link.to)];
    return from && to ? [{ part: parts.get(link.from)!, path: link.route ?? [from, to] }] : [];
  });
  const frame = degreesFrame(lines.map(({ path }) => path));
  for (const line of lines) line.path = line.path.map(frame.fromNetwork);
  return { drawn, lines, frame };
}

function narrowest(
  from: Side,
  to: Side,
  frame: Frame,
  below: number,
): (Gap & { parts: number[] }) | undefined {
  const index = new SegmentIndex(
    to.lines.map(({ path }) => path),
    frame,
  );
  let best: (Gap & { parts: number[] }) | undefined;
  for (const { part, site } of from.ends) {
    const foot = index.nearest(frame.fromNetwork(site.position!), best?.metres ?? below);
    if (foot) best = { site, metres: foot.metres, parts: [part, to.lines[foot.path]!.part] };
  }
  return best;
}

/** The sites at which lines end or meet, as against those that only split a line in two. */
function lineEnds(sites: Site[], links: Link[]): Site[] {
  const linesAt = new Map<string, string[]>();
  for (const { id, from, to, attributes, portion } of links) {
    for (const site of [from, to]) {
      if (!linesAt.has(site)) linesAt.set(site, []);
      linesAt.get(site)!.push(portion ? attributes.file_id! : id);
    }
  }
  return sites.filter(({ id, position }) => {
    const lines = linesAt.get(id);
    return position && lines && !(lines.length === 2 && lines[0] === lines[1]);
  });
}
