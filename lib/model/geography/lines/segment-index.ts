import Flatbush from "flatbush";
import type { Position } from "../../network";
import type { Frame } from "./frame";

/** The point of one segment of a path that is nearest to some position. */
export interface Foot {
  path: number;
  /** It runs from the path's vertex of this number to the next. */
  segment: number;
  position: Position;
  metres: number;
}

/** Finds the paths near a position. */
export class SegmentIndex {
  private readonly pathOf: number[] = [];
  private readonly segmentOf: number[] = [];
  private readonly tree?: Flatbush;
  /** The tree holds metres, at the scale of one place, so that a circle in it is nearly one on the ground. */
  private readonly scale: [number, number] = [1, 1];

  constructor(
    private readonly paths: Position[][],
    private readonly frame: Frame,
  ) {
    const longest = (frame.period ?? Infinity) / 2;
    paths.forEach((vertices, path) => {
      for (let segment = 0; segment < vertices.length - 1; segment++) {
        // A segment across the seam would seem to run the long way round.
        if (Math.abs(vertices[segment]![0] - vertices[segment + 1]![0]) > longest) continue;
        this.pathOf.push(path);
        this.segmentOf.push(segment);
      }
    });
    if (this.pathOf.length === 0) return;

    this.scale = frame.scaleAt(this.ends(0)[0]);
    const [xScale, yScale] = this.scale;
    this.tree = new Flatbush(this.pathOf.length);
    for (let item = 0; item < this.pathOf.length; item++) {
      const [[ax, ay], [bx, by]] = this.ends(item);
      this.tree.add(
        Math.min(ax, bx) * xScale,
        Math.min(ay, by) * yScale,
        Math.max(ax, bx) * xScale,
        Math.max(ay, by) * yScale,
      );
    }
    this.tree.finish();
  }

  /** The foot on every segment within this distance, the nearest first. */
  within(position: Position, metres: number): Foot[] {
    if (!this.tree) return [];
    const [x, y] = this.inTree(position);
    const reach = this.reachInTree(position, metres);
    return this.tree
      .search(x - reach, y - reach, x + reach, y + reach)
      .map((item) => this.foot(item, position))
      .filter((foot) => foot.metres <= metres)
      .sort((a, b) => a.metres - b.metres || a.path - b.path || a.segment - b.segment);
  }

  /** The nearest foot of all, unless it is further away than `metres`. */
  nearest(position: Position, metres = Infinity): Foot | undefined {
    const [x, y] = this.inTree(position);
    const [first] = this.tree?.neighbors(x, y, 1, this.reachInTree(position, metres)) ?? [];
    if (first === undefined) return undefined;
    // The nearest box need not hold the nearest segment, but its segment says how far to look.
    let best = this.foot(first, position);
    this.tree!.neighbors(
      x,
      y,
      Infinity,
      this.reachInTree(position, Math.min(best.metres, metres)),
      (item) => {
        const foot = this.foot(item, position);
        if (foot.metres < best.metres || (foot.metres === best.metres && foot.path < best.path)) best = foot;
        return false;
      },
    );
    return best.metres <= metres ? best : undefined;
  }

  /** The nearest foot on each of the `count` nearest lines, the nearest first. `lineOf` gives each path's line. */
  nearestOfEach(position: Position, count: number, lineOf: number[]): Foot[] {
    const nearest = this.nearest(position);
    if (!nearest || count === 1) return nearest ? [nearest] : [];
    // The nearest boxes of so many lines say how far to look.
    const seen = new Map<number, number>();
    this.tree!.neighbors(...this.inTree(position), count, Infinity, (item) => {
      const line = lineOf[this.pathOf[item]!]!;
      return !seen.has(line) && Boolean(seen.set(line, this.foot(item, position).metres));
    });
    const feet = new Map<number, Foot>();
    for (const foot of this.within(position, Math.max(...seen.values())))
      if (!feet.has(lineOf[foot.path]!)) feet.set(lineOf[foot.path]!, foot);
    return [...feet.values()].slice(0, count);
  }

  /** A place where some path crosses the segment from `a` to `b`, between the ends of both. */
  crossing(a: Position, b: Position): Position | undefined {
    const [[ax, ay], [bx, by]] = [this.inTree(a), this.inTree(b)];
    const side = (p: Position, q: Position, r: Position): number =>
      (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
    const near = this.tree?.search(Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by));
    for (const item of near ?? []) {
      const [c, d] = this.ends(item);
      if (side(a, b, c) * side(a, b, d) >= 0 || side(c, d, a) * side(c, d, b) >= 0) continue;
      const t = side(c, d, a) / (side(c, d, a) - side(c, d, b));
      return [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
    }
    return undefined;
  }

  private inTree([x, y]: Position): Position {
    return [x * this.scale[0], y * this.scale[1]];
  }

  private reachInTree(position: Position, metres: number): number {
    const [xScale, yScale] = this.frame.scaleAt(position);
    return metres * Math.max(this.scale[0] / xScale, this.scale[1] / yScale) + 1e-6;
  }

  private ends(item: number): [Position, Position] {
    const vertices = this.paths[this.pathOf[item]!]!;
    return [vertices[this.segmentOf[item]!]!, vertices[this.segmentOf[item]! + 1]!];
  }

  private foot(item: number, position: Position): Foot {
    const [a, b] = this.ends(item);
    const [xScale, yScale] = this.frame.scaleAt(position);
    const [dx, dy] = [(b[0] - a[0]) * xScale, (b[1] - a[1]) * yScale];
    const [px, py] = [(position[0] - a[0]) * xScale, (position[1] - a[1]) * yScale];
    const t = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
    return {
      path: this.pathOf[item]!,
      segment: this.segmentOf[item]!,
      position: t === 0 ? a : t === 1 ? b : [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])],
      metres: Math.sqrt((px - t * dx) ** 2 + (py - t * dy) ** 2),
    };
  }
}
