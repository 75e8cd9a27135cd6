import type { Position } from "../../network";
import { closeGaps } from "./close-gaps";
import { metresBetween, type Frame } from "./frame";
import { joinTouching, type Joins } from "./join-touching";
import { Mesh, TOUCHING, type MeshNode, type Piece } from "./mesh";
import type { Foot } from "./segment-index";

/** A line of one or more paths. If it names a site at an end, it has one path, which starts at `from`. */
export interface Line {
  paths: Position[][];
  from?: string;
  to?: string;
  /** Set where it is joined to the lines that it touches even though it names both its ends. */
  free?: boolean;
  /** Above the ground on a bridge, or below it in a tunnel. Default: 0. */
  level?: number;
}

export interface JoinedLines extends Joins {
  /** For each line, the pieces between the places where it meets others. */
  pieces: Piece[][];
  /** Stretches across gaps, each with the line that it continues. */
  gaps: (Piece & { line: number })[];
  /** To each site beside the lines from the nearest point on each of its nearest lines, the shortest first. */
  drops: Piece[];
  /** How many ends were joined though they do not quite coincide. */
  nearMisses: number;
}

/** Even at `--snap 0`, positions that differ by the dust of arithmetic are the same. */
const LEAST_TOLERANCE = 1e-6;
/** Converting a position moves it by less than this many metres. */
const NOTABLE_MISS = 0.002;

/**
 * Makes lines a network. `sites` has the position of every site that a line names, and of every other site that
 * is to join the nearest line.
 */
export function joinLines(
  lines: Line[],
  sites: Map<string, Position>,
  frame: Frame,
  { snap = TOUCHING, drops: dropCount = 1 }: { snap?: number; drops?: number } = {},
): JoinedLines {
  const lineOf = lines.flatMap(({ paths }, line) => paths.map(() => line));
  const tolerance = Math.max(LEAST_TOLERANCE, Math.min(snap, TOUCHING));
  const mesh = new Mesh(
    lines.flatMap(({ paths }) => paths),
    frame,
    tolerance,
    lineOf.map((line) => lines[line]!.level ?? 0),
  );

  const named = new Map<string, MeshNode>();
  const free: number[] = [];
  lineOf.forEach((line, path) => {
    const { from, to } = lines[line]!;
    [from, to].forEach((site, side) => {
      if (site === undefined) return;
      if (!named.has(site)) named.set(site, { position: sites.get(site)!, site, stops: [] });
      mesh.merge(named.get(site)!, mesh.endsOf(path)[side]!.node);
    });
    if (from === undefined || to === undefined || lines[line]!.free) free.push(path);
  });

  const joins = joinTouching(mesh, free, [...named.values()]);
  const nearMisses = free
    .flatMap((path) => mesh.endsOf(path))
    .filter(({ position, node }) => metresBetween(frame, position, node.position) > NOTABLE_MISS).length;
  const closed = snap > TOUCHING ? closeGaps(mesh, snap) : [];
  const drops = [...sites].flatMap(([site, position]) =>
    named.has(site)
      ? []
      : attach(mesh, site, position, mesh.index.nearestOfEach(position, dropCount, lineOf)),
  );

  const pieces: Piece[][] = lines.map(() => []);
  lineOf.forEach((line, path) => {
    for (const piece of mesh.piecesOf(path)) pieces[line]!.push(piece);
  });
  const gaps = closed.map(({ from, to, path }) => ({ ...straight(from, to), line: lineOf[path]! }));
  return { ...joins, nearMisses, pieces, gaps, drops };
}

/** Puts a site on the line that it touches, or else gives the drops that join it to its `feet`. */
function attach(mesh: Mesh, site: string, position: Position, feet: Foot[]): JoinedLines["drops"] {
  const [nearest] = feet;
  if (!nearest) return [];
  const touches = nearest.metres <= mesh.tolerance;
  if (touches && mesh.nodeAt(nearest).site === undefined) {
    mesh.nodeAt(nearest).site = site;
    return [];
  }
  // Lines that meet may all be nearest at their junction.
  const nodes = new Set((touches ? [nearest] : feet).map((foot) => mesh.nodeAt(foot)));
  return [...nodes].map((node) => straight(node, { position, site, stops: [] }));
}

function straight(from: MeshNode, to: MeshNode): Piece {
  return { from, to, vertices: [from.position, to.position] };
}
