import FlatQueue from "flatqueue";
import { InputError } from "../../errors";
import { passesBy } from "./levels";
import type { Mesh, MeshNode } from "./mesh";
import type { Foot } from "./segment-index";

/** A straight stretch from where a path ends to another path. */
export interface ClosedGap {
  /** The path that it continues. */
  path: number;
  from: MeshNode;
  to: MeshNode;
  metres: number;
}

/** A line that can be reached within this many times the snap, along the network, needs no new way to it. */
const DETOUR = 3;
/** How many segments may be looked at, so that a snap as wide as a town is refused and not waited for. */
const MAX_WORK = 20_000_000;

/**
 * Joins each node to the paths within `snap` metres. Nothing is moved: a gap is crossed at its true length, so no
 * route gets shorter than it is on the ground.
 */
export function closeGaps(mesh: Mesh, snap: number): ClosedGap[] {
  const closer = new GapCloser(mesh, snap);
  const nodes = new Set(mesh.stops.flat().map((stop) => stop.node));
  // The narrowest first, as closing it often makes a wider one beside it needless.
  const open = [...nodes]
    .flatMap((node) => {
      const foot = closer.nearestUnjoined(node);
      return foot ? [{ node, metres: foot.metres }] : [];
    })
    .sort((a, b) => a.metres - b.metres);
  for (const { node } of open) {
    for (let foot; (foot = closer.nearestUnjoined(node));) closer.close(node, foot);
  }
  return closer.closed;
}

class GapCloser {
  readonly closed: ClosedGap[] = [];
  private readonly closedAt = new Map<MeshNode, ClosedGap[]>();
  private work = 0;

  constructor(
    private readonly mesh: Mesh,
    private readonly snap: number,
  ) {}

  nearestUnjoined(node: MeshNode): Foot | undefined {
    const { mesh, snap } = this;
    const feet = mesh.index.within(node.position, snap);
    // The tolerance is what a foot may lie from the node that it is given.
    const limit = DETOUR * snap + mesh.tolerance;
    const distances = this.distancesFrom(node, limit);
    if ((this.work += feet.length + distances.size) > MAX_WORK) {
      throw new InputError(
        `--snap ${snap} puts too many lines within reach of each other; give a smaller one.`,
      );
    }
    return feet.find((foot) => {
      if (passesBy(mesh, node, foot)) return false;
      const along = mesh.along(foot);
      const next = mesh.stopAfter(foot.path, along);
      return mesh.stops[foot.path]!.slice(next - 1, next + 1).every(
        (stop) => (distances.get(stop.node) ?? Infinity) + Math.abs(stop.along - along) > limit,
      );
    });
  }

  close(from: MeshNode, foot: Foot): void {
    const gap = { path: from.stops[0]!.path, from, to: this.mesh.nodeAt(foot), metres: foot.metres };
    this.closed.push(gap);
    for (const node of [gap.from, gap.to]) this.closedAt.set(node, [...(this.closedAt.get(node) ?? []), gap]);
  }

  /** Dijkstra's method, up to a limit. */
  private distancesFrom(start: MeshNode, limit: number): Map<MeshNode, number> {
    const distances = new Map<MeshNode, number>();
    const queue = new FlatQueue<MeshNode>();
    queue.push(start, 0);
    while (queue.length > 0 && queue.peekValue()! <= limit) {
      const metres = queue.peekValue()!;
      const node = queue.pop()!;
      if (distances.has(node)) continue;
      distances.set(node, metres);
      for (const stop of node.stops) {
        const next = this.mesh.stopAfter(stop.path, stop.along);
        for (const other of this.mesh.stops[stop.path]!.slice(Math.max(0, next - 2), next + 1)) {
          queue.push(other.node, metres + Math.abs(other.along - stop.along));
        }
      }
      for (const gap of this.closedAt.get(node) ?? []) {
        queue.push(gap.from === node ? gap.to : gap.from, metres + gap.metres);
      }
    }
    return distances;
  }
}
