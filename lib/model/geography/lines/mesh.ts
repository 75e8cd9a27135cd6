import type { Position } from "../../network";
import { metresBetween, type Frame } from "./frame";
import { SegmentIndex, type Foot } from "./segment-index";

/** Things this near each other, in metres, are at the same place. Six decimals of a degree are no finer. */
export const TOUCHING = 0.1;

/** A place where paths end or meet, or where a site lies. */
export interface MeshNode {
  position: Position;
  /** The id of the site that lies here. */
  site?: string;
  stops: Stop[];
}

/** A node's place on one path. */
export interface Stop extends Spot {
  /** Metres from the start of the path. */
  along: number;
  node: MeshNode;
}

export type Spot = Omit<Foot, "metres">;

/** A path from one stop to the next. */
export interface Piece {
  from: MeshNode;
  to: MeshNode;
  vertices: Position[];
}

/** Paths, and the nodes along them. Joining paths means giving them a node in common. */
export class Mesh {
  readonly index: SegmentIndex;
  /** For each path, in order along it. The first and the last are its ends. */
  readonly stops: Stop[][];
  private readonly chainage: number[][];

  constructor(
    readonly paths: Position[][],
    readonly frame: Frame,
    readonly tolerance = TOUCHING,
    /** For each path, how far above or below the ground it runs. */
    readonly levels: number[] = [],
  ) {
    this.index = new SegmentIndex(paths, frame);
    this.chainage = paths.map((vertices) => {
      let metres = 0;
      return vertices.map((vertex, at) => (metres += at && metresBetween(frame, vertices[at - 1]!, vertex)));
    });
    this.stops = paths.map((vertices, path) =>
      [0, vertices.length - 1].map((vertex) => this.newStop(this.spotAtVertex(path, vertex))),
    );
  }

  spotAtVertex(path: number, vertex: number): Spot {
    const vertices = this.paths[path]!;
    return { path, segment: Math.min(vertex, vertices.length - 2), position: vertices[vertex]! };
  }

  endsOf(path: number): [Stop, Stop] {
    return [this.stops[path]![0]!, this.stops[path]!.at(-1)!];
  }

  along({ path, segment, position }: Spot): number {
    const [start, end] = [this.chainage[path]![segment]!, this.chainage[path]![segment + 1]!];
    return Math.min(end, start + metresBetween(this.frame, this.paths[path]![segment]!, position));
  }

  /** The place, among its path's stops, of the first that lies beyond this distance; at most the last. */
  stopAfter(path: number, along: number): number {
    const stops = this.stops[path]!;
    let [low, high] = [1, stops.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (stops[middle]!.along > along) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** The node at a spot, which splits the path there unless it has a stop at hand. */
  nodeAt(spot: Spot): MeshNode {
    const stops = this.stops[spot.path]!;
    const along = this.along(spot);
    const next = this.stopAfter(spot.path, along);
    const [before, after] = [stops[next - 1]!, stops[next]!];
    const nearer = along - before.along <= after.along - along ? before : after;
    if (Math.abs(nearer.along - along) <= this.tolerance) return nearer.node;
    stops.splice(next, 0, this.newStop(spot));
    return stops[next]!.node;
  }

  /** Makes two nodes one, and returns it. Two sites stay two, and the first is returned. */
  merge(a: MeshNode, b: MeshNode): MeshNode {
    if (a === b || (a.site !== undefined && b.site !== undefined)) return a;
    const keepsSecond = b.site !== undefined || (a.site === undefined && b.stops.length > a.stops.length);
    const [kept, gone] = keepsSecond ? [b, a] : [a, b];
    for (const stop of gone.stops) {
      stop.node = kept;
      kept.stops.push(stop);
    }
    gone.stops = [];
    return kept;
  }

  piecesOf(path: number): Piece[] {
    const stops = this.stops[path]!;
    return stops.slice(1).map((end, before) => {
      const start = stops[before]!;
      const between = this.paths[path]!.slice(start.segment + 1, end.segment + 1);
      const inner = between.filter((vertex) => vertex !== start.position && vertex !== end.position);
      return { from: start.node, to: end.node, vertices: [start.position, ...inner, end.position] };
    });
  }

  private newStop(spot: Spot): Stop {
    const { path, segment, position } = spot;
    const node: MeshNode = { position, stops: [] };
    const stop = { path, segment, position, along: this.along(spot), node };
    node.stops.push(stop);
    return stop;
  }
}
