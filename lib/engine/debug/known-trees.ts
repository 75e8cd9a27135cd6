// The debug-solution check. A graph may be told of trees that are known to be optimal. Every step that closes arcs
// then sees to it that they are still there, and names itself if not. Without known trees each check returns at once.
import { SolverFault } from "@/lib/model/errors";
import { liesIn, linksOn, ROOT, TERMINAL, type Graph, type Route } from "../graph/graph";

/** A domain, or a whole graph. */
export type Windows = Pick<Graph, "first" | "last" | "terminal"> & { graph: Graph };

/** A known tree as it lies in a graph, measured by that graph's figures. */
export interface Traced {
  links: ReadonlySet<number>;
  /** Each arc with its time of departure. */
  arcs: Map<number, number>;
  cost: number;
  delay: number;
}

export function wholeOf(graph: Graph): Windows {
  return { graph, first: graph.first, last: graph.last, terminal: graph.terminal };
}

/** The graph's known trees that keep these windows and terminals; nothing if the check is off. */
export function knownIn(windows: Windows): Traced[] | undefined {
  return windows.graph.known?.flatMap((links) => trace(windows, links) ?? []);
}

/** For a step that promises to keep every tree within the cutoff, in one of its parts. */
export function checkKept(
  step: string,
  before: Traced[] | undefined,
  parts: (Windows | undefined)[],
  cutoff = Infinity,
): void {
  const lost = before?.find(
    ({ links, cost }) => cost <= cutoff && !parts.some((part) => part && trace(part, links)),
  );
  if (lost) throw excluded(step, lost);
}

/** For a reduction that may swap a tree for one as good. All trees that tie must then be known. */
export function checkMatched(step: string, before: Graph, after: Graph | undefined): void {
  if (!before.known) return;
  const left = (after && knownIn(wholeOf(after))) ?? [];
  const lost = knownIn(wholeOf(before))!.find(
    ({ cost, delay }) => !left.some((other) => other.cost <= cost && other.delay <= delay),
  );
  if (lost) throw excluded(step, lost);
}

export function excluded(step: string, { links }: Traced): SolverFault {
  return new SolverFault(`The known design with the links ${[...links].join(", ")} was excluded by ${step}.`);
}

function trace({ graph, first, last, terminal }: Windows, links: ReadonlySet<number>): Traced | undefined {
  const { outStart, outArcs, head, cost, delay, nodeCount } = graph;
  const traced: Traced = { links, arcs: new Map(), cost: 0, delay: 0 };
  const arrival = new Array<number>(nodeCount).fill(-1);
  arrival[ROOT] = 0;
  const reached = [ROOT];
  let count = 0;
  for (const node of reached) {
    const time = arrival[node]!;
    const before = reached.length;
    for (let index = outStart[node]!; index < outStart[node + 1]!; index++) {
      const arc = outArcs[index]!;
      const own = arrival[head[arc]!]! < 0 ? countAmong(graph.route[arc]!, links) : -1;
      if (own < 0) continue;
      if (time < first[arc]! || time > last[arc]!) return undefined;
      arrival[head[arc]!] = time + delay[arc]!;
      reached.push(head[arc]!);
      traced.arcs.set(arc, time);
      traced.cost += cost[arc]!;
      count += own;
    }
    if (reached.length === before && node !== ROOT && terminal[node] !== TERMINAL) return undefined;
    traced.delay = Math.max(traced.delay, time);
  }
  for (let node = 0; node < nodeCount; node++) if (terminal[node] && arrival[node]! < 0) return undefined;
  return count === links.size ? traced : undefined;
}

/** How many links a route has; below 0 if any of them is not among the given ones. */
function countAmong(route: Route, links: ReadonlySet<number>): number {
  return liesIn(route, links) ? linksOn([route]).length : -1;
}
