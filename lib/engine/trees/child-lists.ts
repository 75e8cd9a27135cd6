import { ROOT, type Graph } from "../graph/graph";
import { IntList } from "../int-list";

export const NONE = -1;

/** Each node's children, as linked lists: what a tree under repair needs to be walked from the top down. */
export class ChildLists {
  /** How many each node has. */
  readonly children: Int32Array;
  /** The work so far, in nodes looked at. */
  steps = 0;
  protected readonly firstChild: Int32Array;
  protected readonly nextSibling: Int32Array;
  private readonly walked = new IntList();

  constructor(readonly graph: Graph) {
    this.children = new Int32Array(graph.nodeCount);
    this.firstChild = new Int32Array(graph.nodeCount).fill(NONE);
    this.nextSibling = new Int32Array(graph.nodeCount).fill(NONE);
  }

  /** Terminals and forks: the ends of the key paths. */
  isKey(node: number): boolean {
    return node === ROOT || this.graph.terminal[node] !== 0 || this.children[node]! > 1;
  }

  /** A member and all under it, parents before children. The next call overwrites the list. */
  subtree(node: number): IntList {
    const nodes = this.walked;
    nodes.length = 0;
    nodes.push(node);
    for (let index = 0; index < nodes.length; index++)
      for (
        let child = this.firstChild[nodes.items[index]!]!;
        child !== NONE;
        child = this.nextSibling[child]!
      )
        nodes.push(child);
    this.steps += nodes.length;
    return nodes;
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
