import { ROOT, type Graph } from "../graph/graph";
import { ChildLists, NONE } from "../trees/child-lists";
import type { LoadedNetwork } from "./network";

/** A tree under repair that knows its loads. It may break capacities and fan-outs, and says by how much. */
export class LoadedTree extends ChildLists {
  readonly parent: Int32Array;
  readonly load: Float64Array;
  /** The delay from each member on to its most urgent terminal, with that one's lead. */
  readonly height: Float64Array;
  cost = 0;
  /** The demands times their delays. */
  sum = 0;
  /** The load above the capacities, and the arcs above the fan-outs. */
  overload = 0;
  crowding = 0;
  private readonly undoLog: number[] = [];

  /** @param graph The network's graph under one bound. */
  constructor(
    readonly network: LoadedNetwork,
    graph: Graph,
    arcs: Iterable<number>,
  ) {
    super(graph);
    this.parent = new Int32Array(graph.nodeCount).fill(NONE);
    this.load = network.demand.slice();
    this.height = graph.lead.slice();
    for (const arc of arcs) this.attach(arc);
  }

  holds(node: number): boolean {
    return node === ROOT || this.graph.terminal[node] !== 0 || this.children[node]! > 0;
  }

  /** Those of the root's part, parents first. */
  arcs(): number[] {
    return Array.from(this.subtree(ROOT).subarray(1), (node) => this.parent[node]!);
  }

  link(arc: number): void {
    this.undoLog.push(this.graph.head[arc]!, NONE);
    this.attach(arc);
  }

  /** Takes out the paths above some nodes, and all that then serves nothing. Returns the tops of the loose parts. */
  cut(nodes: number[]): number[] {
    const { parent, children, graph } = this;
    const tops = nodes.filter((node) => {
      if (parent[node] === NONE) return false;
      for (let on = this.unlink(node); !this.holds(on) && parent[on] !== NONE;) on = this.unlink(on);
      return true;
    });
    return tops.flatMap((top) => {
      while (!graph.terminal[top] && children[top] === 1) this.unlink((top = this.firstChild[top]!));
      return this.holds(top) ? top : [];
    });
  }

  /** Makes the changes so far final. */
  keep(): void {
    this.undoLog.length = 0;
  }

  undo(): void {
    while (this.undoLog.length > 0) {
      const arc = this.undoLog.pop()!;
      const node = this.undoLog.pop()!;
      if (arc === NONE) this.detach(node);
      else this.attach(arc);
    }
  }

  /** Returns the node above. */
  unlink(node: number): number {
    const arc = this.parent[node]!;
    this.undoLog.push(node, arc);
    this.detach(node);
    return this.graph.tail[arc]!;
  }

  private attach(arc: number): void {
    const [above, node] = [this.graph.tail[arc]!, this.graph.head[arc]!];
    this.parent[node] = arc;
    this.addChild(above, node);
    if (this.children[above]! > this.network.fanOut[above]!) this.crowding++;
    this.account(arc, this.load[node]!, 1);
    this.carry(above, this.load[node]!);
  }

  private detach(node: number): void {
    const arc = this.parent[node]!;
    const above = this.graph.tail[arc]!;
    this.parent[node] = NONE;
    this.removeChild(above, node);
    if (this.children[above]! >= this.network.fanOut[above]!) this.crowding--;
    this.account(arc, this.load[node]!, -1);
    this.carry(above, -this.load[node]!);
  }

  private account(arc: number, load: number, sign: number): void {
    const { network } = this;
    this.cost += sign * network.costOf(arc, load);
    this.sum += sign * load * network.graph.delay[arc]!;
    if (load > network.capacity[arc]!) this.overload += sign * (load - network.capacity[arc]!);
  }

  /** Passes a change of load, and of height, on up. */
  private carry(start: number, change: number): void {
    const { parent, load } = this;
    for (let node = start, isHigher = this.graph.bound > 0; change !== 0 || isHigher;) {
      this.steps++;
      isHigher &&= this.measureHeight(node);
      const arc = parent[node]!;
      load[node]! += change;
      if (arc === NONE) return;
      if (change !== 0) {
        this.account(arc, load[node]! - change, -1);
        this.account(arc, load[node]!, 1);
      }
      node = this.graph.tail[arc]!;
    }
  }

  /** True if it has changed. */
  private measureHeight(node: number): boolean {
    const { height, parent } = this;
    const before = height[node]!;
    let most = this.graph.lead[node]!;
    for (let child = this.firstChild[node]!; child !== NONE; child = this.nextSibling[child]!)
      most = Math.max(most, height[child]! + this.graph.delay[parent[child]!]!);
    return (height[node] = most) !== before;
  }
}
