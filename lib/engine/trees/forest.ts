import { ROOT, type Graph } from "../graph/graph";
import { IntList } from "../int-list";
import { ChildLists, NONE } from "./child-lists";

export { NONE };

/**
 * A tree under repair: the paths up from the terminals along `parent` arcs. A path that ends short of the
 * root belongs to a loose part. Nodes on no such path are not in it, so spare branches vanish by themselves.
 */
export class Forest extends ChildLists {
  /** The arc into each node, or `NONE`. Changed through `setParent` alone. */
  readonly parent: Int32Array;
  /** The members, the root first. This and all below is as of the last `survey`. */
  readonly members: number[] = [];
  /** The top of each member's part, and `NONE` for other nodes. */
  readonly top: Int32Array;
  /** Delay from the top of the part. */
  readonly arrival: Float64Array;
  /** The tops of the loose parts. */
  readonly loose: number[];
  cost = 0;
  /** The arc by which each member is listed among its parent's children. */
  private readonly linked: Int32Array;
  private readonly position: Int32Array;
  private pinned = NONE;
  private readonly changed = new IntList();
  private readonly bereft = new IntList();
  private readonly undoLog = new IntList();

  constructor(graph: Graph) {
    super(graph);
    const nones = (): Int32Array => new Int32Array(graph.nodeCount).fill(NONE);
    this.parent = nones();
    this.top = nones();
    this.linked = nones();
    this.position = nones();
    this.arrival = new Float64Array(graph.nodeCount);
    this.enrol(ROOT);
    for (const terminal of graph.terminals) this.enrol(terminal);
    this.loose = [...graph.terminals];
  }

  /** The latest arrival at a terminal, with its lead. */
  get delay(): number {
    const { arrival } = this;
    let worst = 0;
    const { terminals, lead } = this.graph;
    for (let index = 0; index < terminals.length; index++) {
      const time = arrival[terminals[index]!]! + lead[terminals[index]!]!;
      if (time > worst) worst = time;
    }
    this.steps += terminals.length >> 2;
    return worst;
  }

  arcs(): number[] {
    return this.members.map((node) => this.parent[node]!).filter((arc) => arc !== NONE);
  }

  setParent(node: number, arc: number): void {
    this.undoLog.push(node);
    this.undoLog.push(this.parent[node]!);
    this.parent[node] = arc;
    this.changed.push(node);
  }

  /** Makes an outsider a loose part that stays in the forest like a terminal, until `unpin`. */
  pin(node: number): void {
    this.pinned = node;
    this.enrol(node);
    this.setParent(node, NONE);
  }

  unpin(): void {
    this.bereft.push(this.pinned);
    this.pinned = NONE;
  }

  /** Makes the changes so far final. */
  keep(): void {
    this.undoLog.length = 0;
  }

  undo(): void {
    while (this.undoLog.length > 0) {
      const arc = this.undoLog.pop();
      const node = this.undoLog.pop();
      this.parent[node] = arc;
      this.changed.push(node);
    }
    this.survey();
  }

  /** Catches up with the changes, looking only at the branches that they touch. */
  survey(): void {
    const { tail, terminal } = this.graph;
    const { parent, linked, top, children, changed, bereft, loose } = this;
    for (let index = 0; index < changed.length; index++) {
      const node = changed.items[index]!;
      if (linked[node] !== NONE && linked[node] !== parent[node]) this.unlink(node);
    }
    // Linking a node may enrol its parent, which then joins the end of this list.
    for (let index = 0; index < changed.length; index++) {
      const node = changed.items[index]!;
      if (top[node] !== NONE && linked[node] !== parent[node]) this.link(node);
    }
    while (bereft.length > 0) {
      const node = bereft.pop();
      const needed = node === ROOT || node === this.pinned || terminal[node] !== 0 || children[node]! > 0;
      if (!needed && top[node] !== NONE) this.dismiss(node);
    }
    // In place, since a new array for every survey keeps the garbage collector busy.
    let kept = 0;
    for (const node of loose) if (top[node] !== NONE && parent[node] === NONE) loose[kept++] = node;
    while (loose.length > kept) loose.pop();
    while (changed.length > 0) {
      const node = changed.pop();
      if (top[node] === NONE) continue;
      const arc = parent[node]!;
      if (arc === NONE) {
        if (!loose.includes(node)) loose.push(node);
        this.relabel(node, node, 0);
      } else this.relabel(node, top[tail[arc]!]!, this.arrival[tail[arc]!]! + this.graph.delay[arc]!);
    }
  }

  private enrol(node: number): void {
    this.position[node] = this.members.push(node) - 1;
    this.top[node] = node;
    this.arrival[node] = 0;
  }

  private dismiss(node: number): void {
    if (this.linked[node] !== NONE) this.unlink(node);
    const last = this.members.pop()!;
    if (last !== node) this.members[(this.position[last] = this.position[node]!)] = last;
    this.top[node] = NONE;
  }

  private link(node: number): void {
    const arc = (this.linked[node] = this.parent[node]!);
    const above = this.graph.tail[arc]!;
    this.addChild(above, node);
    this.cost += this.graph.cost[arc]!;
    if (this.top[above] !== NONE) return;
    this.enrol(above);
    this.changed.push(above);
  }

  private unlink(node: number): void {
    const arc = this.linked[node]!;
    const above = this.graph.tail[arc]!;
    this.removeChild(above, node);
    this.linked[node] = NONE;
    this.cost -= this.graph.cost[arc]!;
    this.bereft.push(above);
  }

  /** Gives a node its part and its arrival, and passes them on down if they are new. */
  private relabel(start: number, part: number, time: number): void {
    const { top, arrival, linked, firstChild, nextSibling, walked } = this;
    const { delay } = this.graph;
    if (top[start] === part && arrival[start] === time) return;
    arrival[start] = time;
    walked[0] = start;
    let count = 1;
    for (let index = 0; index < count; index++) {
      const node = walked[index]!;
      top[node] = part;
      for (let child = firstChild[node]!; child !== NONE; child = nextSibling[child]!) {
        arrival[child] = arrival[node]! + delay[linked[child]!]!;
        walked[count++] = child;
      }
    }
    this.steps += count;
  }
}
