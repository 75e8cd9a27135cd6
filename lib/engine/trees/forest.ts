import { ROOT, type Graph } from "../graph/graph";

export const NONE = -1;

/**
 * A tree under repair: the paths up from the terminals along `parent` arcs. A path that ends short of the
 * root belongs to a loose part. Nodes on no such path are not in it, so spare branches vanish by themselves.
 */
export class Forest {
  /** The arc into each node, or `NONE`. */
  readonly parent: Int32Array;
  /** The members, parents before children. This and all below is as of the last `survey`. */
  readonly members: number[] = [];
  /** The top of each member's part, and `NONE` for other nodes. */
  readonly top: Int32Array;
  /** Delay from the top of the part. */
  readonly arrival: Float64Array;
  readonly children: Int32Array;
  /** The tops of the loose parts. */
  readonly loose: number[] = [];
  cost = 0;
  delay = 0;
  private readonly undoLog: number[] = [];
  private readonly path: Int32Array;

  constructor(readonly graph: Graph) {
    this.parent = new Int32Array(graph.nodeCount).fill(NONE);
    this.top = new Int32Array(graph.nodeCount).fill(NONE);
    this.arrival = new Float64Array(graph.nodeCount);
    this.children = new Int32Array(graph.nodeCount);
    this.path = new Int32Array(graph.nodeCount);
    this.survey();
  }

  arcs(): number[] {
    return this.members.map((node) => this.parent[node]!).filter((arc) => arc !== NONE);
  }

  /** Terminals and forks: the ends of the key paths. */
  isKey(node: number): boolean {
    return node === ROOT || this.graph.terminal[node] !== 0 || this.children[node]! > 1;
  }

  setParent(node: number, arc: number): void {
    this.undoLog.push(node, this.parent[node]!);
    this.parent[node] = arc;
  }

  /** Makes the changes so far final. */
  keep(): void {
    this.undoLog.length = 0;
  }

  undo(): void {
    while (this.undoLog.length > 0) {
      const arc = this.undoLog.pop()!;
      this.parent[this.undoLog.pop()!] = arc;
    }
    this.survey();
  }

  survey(): void {
    const { tail, cost, delay, terminals } = this.graph;
    const { parent, members, top, arrival, children, loose, path } = this;
    for (const node of members) top[node] = NONE;
    members.length = loose.length = 0;
    members.push(ROOT);
    top[ROOT] = ROOT;
    children[ROOT] = 0;
    let total = 0;
    let worst = 0;
    for (const terminal of terminals) {
      let length = 0;
      let node = terminal;
      while (top[node] === NONE && parent[node] !== NONE) {
        path[length++] = node;
        node = tail[parent[node]!]!;
      }
      if (top[node] === NONE) {
        top[node] = node;
        arrival[node] = children[node] = 0;
        members.push(node);
        loose.push(node);
      }
      while (length > 0) {
        const child = path[--length]!;
        top[child] = top[node]!;
        arrival[child] = arrival[node]! + delay[parent[child]!]!;
        children[child] = 0;
        children[node]!++;
        total += cost[parent[child]!]!;
        members.push((node = child));
      }
      if (arrival[terminal]! > worst) worst = arrival[terminal]!;
    }
    this.cost = total;
    this.delay = worst;
  }
}
