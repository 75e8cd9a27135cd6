import { FlowNetwork } from "@/lib/engine/lp/flow-network";
import { LEAST_VIOLATION, UNUSED, type BoundedRow } from "./bounded-cuts";
import type { Mesh } from "./mesh";
import type { Traffic } from "./traffic";

/**
 * Rows for designs in which some terminals need no protection. Half of two paths would do for those in an LP of edges
 * alone. But every design can be directed so that each ring goes round and each spur leads away from the roots. Then an
 * arc enters each set of nodes that holds a terminal, and one also leaves it if that terminal is protected.
 *
 * Column `edgeCount + e` says how much of edge e runs from its `from` to its `to`. The rest runs the other way.
 */
export class Orientation {
  /** No more of an edge runs one way than there is of it. */
  readonly firstRows: BoundedRow[];
  private readonly mesh: Mesh;
  /** For the flows: all roots are node 0. */
  private readonly number: Int32Array;

  constructor(private readonly traffic: Traffic) {
    const { roots, nodeCount, edgeCount } = (this.mesh = traffic.mesh);
    this.firstRows = Array.from({ length: edgeCount }, (_, edge) => rowOf([edge], [edgeCount + edge], 0));
    this.number = new Int32Array(nodeCount).map((_, node) => node + 1);
    for (const root of roots) this.number[root] = 0;
  }

  /** The rows that an LP's values break. */
  separate(values: Float64Array): BoundedRow[] {
    const { mesh, traffic } = this;
    const rows = new Map<string, BoundedRow>();
    for (const [terminals, isInward] of [
      [traffic.terminals, true],
      [traffic.surviving, false],
    ] as const) {
      const network = this.flowsOf(values, isInward);
      for (const terminal of terminals) {
        const side = network.sinkSide(this.number[terminal]!, 1 - LEAST_VIOLATION);
        if (!side) continue;
        const inside = new Set(side);
        const [plus, minus]: [number[], number[]] = [[], []];
        let holds = true;
        for (const edge of side.flatMap((each) => [...mesh.edgesAt(each - 1)])) {
          const entersForward = inside.has(this.number[mesh.to[edge]!]!);
          if (entersForward === inside.has(this.number[mesh.from[edge]!]!)) continue;
          // Nothing comes back over an edge whose failure is excused.
          holds &&= isInward || traffic.counts(terminal, edge);
          plus.push(entersForward === isInward ? mesh.edgeCount + edge : edge);
          if (entersForward !== isInward) minus.push(mesh.edgeCount + edge);
        }
        if (holds) rows.set(plus.sort((a, b) => a - b).join(), rowOf(plus, minus, 1));
      }
    }
    return [...rows.values()];
  }

  /** For the debug-solution check: all columns of a design, directed by a depth-first search. */
  columnsOf(design: Uint8Array): Uint8Array {
    const { mesh } = this;
    const columns = Uint8Array.from([...design, ...design.map(() => 0)]);
    const left = design.slice();
    const seen = new Set(mesh.roots);
    const visit = (node: number): void => {
      seen.add(node);
      for (const edge of mesh.edgesAt(node)) {
        if (!left[edge]) continue;
        left[edge] = 0;
        columns[mesh.edgeCount + edge] = Number(mesh.from[edge] === node);
        if (!seen.has(mesh.across(edge, node))) visit(mesh.across(edge, node));
      }
    };
    mesh.roots.forEach(visit);
    return columns;
  }

  private flowsOf(values: Float64Array, isInward: boolean): FlowNetwork {
    const { from, to, edgeCount, nodeCount } = this.mesh;
    const network = new FlowNetwork(nodeCount + 1);
    for (let edge = 0; edge < edgeCount; edge++) {
      const [one, other] = (isInward ? [from, to] : [to, from]).map((end) => this.number[end[edge]!]!);
      const forward = values[edgeCount + edge]!;
      if (forward > UNUSED) network.addEdge(one!, other!, forward);
      if (values[edge]! - forward > UNUSED) network.addEdge(other!, one!, values[edge]! - forward);
    }
    return network;
  }
}

function rowOf(plus: number[], minus: number[], least: number): BoundedRow {
  return { plus: Int32Array.from(plus).sort(), minus: Int32Array.from(minus).sort(), least, upTo: Infinity };
}
