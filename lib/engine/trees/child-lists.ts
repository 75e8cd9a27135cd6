import { ROOT, type Graph } from "../graph/graph";

export const NONE = -1;

/** Each node's children, as linked lists: what a tree under repair needs to be walked from the top down. */
export class ChildLists {
  /** How many each node has. */
  readonly children: Int32Array;
  /** The work so far, in nodes looked at. */
  steps = 0;
  protected readonly firstChild: Int32Array;
  protected readonly nextSibling: Int32Array;
  /** Room for the nodes of one walk from the top down. */
  protected readonly walked: Int32Array;

  constructor(readonly graph: Graph) {
    this.children = new Int32Array(graph.nodeCount);
    this.firstChild = new Int32Array(graph.nodeCount).fill(NONE);
    this.nextSibling = new Int32Array(graph.nodeCount).fill(NONE);
    this.walked = new Int32Array(graph.nodeCount);
  }

  /** Terminals and forks: the ends of the key paths. */
  isKey(node: number): boolean {
    return node === ROOT || this.graph.terminal[node] !== 0 || this.children[node]! > 1;
  }

  /** A member and all under it, parents before children. The next walk or change of the tree overwrites the list. */
  subtree(node: number): Int32Array {
    const { walked, firstChild, nextSibling } = this;
    walked[0] = node;
    let count = 1;
    for (let index = 0; index < count; index++)
      for (let child = firstChild[walked[index]!]!; child !== NONE; child = nextSibling[child]!)
        walked[count++] = child;
    this.steps += count;
    return walked.subarray(0, count);
  }

  /** The lower ends of the key paths that start at a member. */
  keysBelow(node: number): number[] {
    const keys: number[] = [];
    for (let child = this.firstChild[node]!; child !== NONE; child = this.nextSibling[child]!) {
      let key = child;
      while (!this.isKey(key) && this.firstChild[key] !== NONE) key = this.firstChild[key]!;
      keys.push(key);
    }
    return keys;
  }

  protected addChild(above: number, node: number): void {
    this.nextSibling[node] = this.firstChild[above]!;
    this.firstChild[above] = node;
    this.children[above]!++;
  }

  protected removeChild(above: number, node: number): void {
    const { firstChild, nextSibling } = this;
    let before = firstChild[above]!;
    if (before === node) firstChild[above] = nextSibling[node]!;
    else {
      while (nextSibling[before] !== node) before = nextSibling[before]!;
      nextSibling[before] = nextSibling[node]!;
    }
    this.children[above]!--;
  }
}
