import KDBush from "kdbush";
import { metresBetween } from "./frame";
import { byLevel, passesBy } from "./levels";
import type { Mesh, MeshNode, Spot } from "./mesh";

/** How many times a path was split, by the reason. */
export interface Joins {
  sharedVertices: number;
  tees: number;
  /** And at how many shared vertices it was not, as lines cross there at different levels. */
  overpasses: number;
}

/** Vertices of one path that are less than this many metres apart along it are neighbours, not a meeting. */
const LEAST_LOOP = 1;

/**
 * Joins paths where their ends meet, at a shared vertex, and where one ends on another; never where they merely
 * cross. Only the `free` paths look for others: the rest have said which sites they join. `sites` are those sites.
 */
export function joinTouching(mesh: Mesh, free: number[], sites: MeshNode[]): Joins {
  const atVertices = joinVertices(mesh, free, sites);
  let tees = 0;
  const visited = new Set<MeshNode>();
  for (const end of free.flatMap((path) => mesh.endsOf(path))) {
    if (visited.has(end.node)) continue;
    visited.add(end.node);
    for (const foot of mesh.index.within(end.position, mesh.tolerance)) {
      if (hasStopNear(mesh, end.node, foot) || passesBy(mesh, end.node, foot)) continue;
      mesh.merge(end.node, mesh.nodeAt(foot));
      tees++;
    }
  }
  return { ...atVertices, tees };
}

function joinVertices(mesh: Mesh, free: number[], sites: MeshNode[]): Omit<Joins, "tees"> {
  const spots = free.flatMap((path) => mesh.paths[path]!.map((_, vertex) => mesh.spotAtVertex(path, vertex)));
  const things: (Spot | MeshNode)[] = [...sites, ...spots];
  const tree = new KDBush(things.length);
  for (const { position } of things) tree.add(position[0], position[1]);
  tree.finish();

  const isEnd = (spot: Spot): boolean => mesh.endsOf(spot.path).some((end) => end.position === spot.position);
  const taken = new Uint8Array(things.length);
  let [sharedVertices, overpasses] = [0, 0];
  things.forEach(({ position }, at) => {
    if (taken[at]) return;
    const [dx, dy] = mesh.frame.scaleAt(position).map((scale) => mesh.tolerance / scale) as [number, number];
    const near = tree
      .range(position[0] - dx, position[1] - dy, position[0] + dx, position[1] + dy)
      .filter(
        (other) =>
          !taken[other] && metresBetween(mesh.frame, position, things[other]!.position) <= mesh.tolerance,
      )
      .sort((a, b) => a - b);
    for (const other of near) taken[other] = 1;
    const here = near.map((other) => things[other]!);
    if (!isMeeting(mesh, here)) return;
    const groups = here.every((thing) => "path" in thing) ? byLevel(mesh, here) : [here];
    if (groups.length > 1) overpasses++;
    for (const group of groups.filter((each) => isMeeting(mesh, each))) {
      if (group.some((thing) => "path" in thing && !isEnd(thing))) sharedVertices++;
      let joined: MeshNode | undefined;
      for (const thing of group) {
        const node = "path" in thing ? mesh.nodeAt(thing) : thing;
        joined = joined ? mesh.merge(joined, node) : node;
      }
    }
  });
  return { sharedVertices, overpasses };
}

function isMeeting(mesh: Mesh, [first, ...others]: (Spot | MeshNode)[]): boolean {
  return others.some(
    (other) =>
      !("path" in first! && "path" in other) ||
      other.path !== first.path ||
      Math.abs(mesh.along(other) - mesh.along(first)) > LEAST_LOOP,
  );
}

function hasStopNear(mesh: Mesh, node: MeshNode, spot: Spot): boolean {
  const along = mesh.along(spot);
  const next = mesh.stopAfter(spot.path, along);
  return mesh.stops[spot.path]!.slice(next - 1, next + 1).some(
    (stop) => stop.node === node && Math.abs(stop.along - along) <= LEAST_LOOP,
  );
}
