import { tally } from "../work";

const countFlowNodes = tally(73, "separation");

const EPSILON = 1e-9;

/** A small network for minimum cuts from node 0. Edge `e ^ 1` is the reverse of edge `e`. */
export class FlowNetwork {
  private readonly edgesInto: number[][];
  private readonly tail: number[] = [];
  private readonly capacity: number[] = [];
  private residual: number[] = [];
  private readonly onward: Int32Array;

  constructor(nodeCount: number) {
    this.edgesInto = Array.from({ length: nodeCount }, (): number[] => []);
    this.onward = new Int32Array(nodeCount);
  }

  addEdge(tail: number, head: number, capacity: number): void {
    this.edgesInto[head]!.push(this.tail.length);
    this.edgesInto[tail]!.push(this.tail.length + 1);
    this.tail.push(tail, head);
    this.capacity.push(capacity, 0);
  }

  /** The smallest sink side of a minimum cut, if less than `demand` can flow to the sink. */
  sinkSide(sink: number, demand: number): number[] | undefined {
    this.residual = this.capacity.slice();
    const { residual, onward, tail } = this;
    for (let flow = 0; flow < demand;) {
      const side = this.searchBack(sink);
      countFlowNodes(side.length + onward.length / 16);
      if (side.at(-1) !== 0) return side;
      let amount = Infinity;
      for (let node = 0; node !== sink; node = tail[onward[node]! ^ 1]!) {
        amount = Math.min(amount, residual[onward[node]!]!);
      }
      for (let node = 0; node !== sink; node = tail[onward[node]! ^ 1]!) {
        residual[onward[node]!]! -= amount;
        residual[onward[node]! ^ 1]! += amount;
      }
      flow += amount;
    }
    return undefined;
  }

  /** The nodes that can still send to the sink, up to node 0 if that is one. */
  private searchBack(sink: number): number[] {
    const { residual, onward, tail } = this;
    onward.fill(-1);
    onward[sink] = 0;
    const found = [sink];
    for (const node of found) {
      for (const edge of this.edgesInto[node]!) {
        const from = tail[edge]!;
        if (onward[from] !== -1 || residual[edge]! <= EPSILON) continue;
        onward[from] = edge;
        found.push(from);
        if (from === 0) return found;
      }
    }
    return found;
  }
}
