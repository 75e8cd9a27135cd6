export const NONE = -1;

/**
 * Subtrees, by number. A subtree joins the terminals of `set` to its top `node`, costs `cost`, and keeps
 * the delay bound if the top is reached by `time`. Per top and set only undominated ones stay alive.
 */
export class Labels {
  readonly node: number[] = [];
  readonly set: number[] = [];
  readonly time: number[] = [];
  readonly cost: number[] = [];
  readonly alive: boolean[] = [];
  /** A subtree is `left` under the arc `~right`, or `left` and `right` joined, or a lone terminal. */
  private readonly left: number[] = [];
  private readonly right: number[] = [];
  /** The living subtrees of one top and set form a list. */
  private readonly firstRival: Map<number, number>[];
  private readonly nextRival: number[] = [];

  constructor(nodeCount: number) {
    this.firstRival = Array.from({ length: nodeCount }, () => new Map<number, number>());
  }

  get count(): number {
    return this.node.length;
  }

  dominated(node: number, set: number, time: number, cost: number): boolean {
    for (
      let rival = this.firstRival[node]!.get(set) ?? NONE;
      rival !== NONE;
      rival = this.nextRival[rival]!
    ) {
      if (this.cost[rival]! <= cost && this.time[rival]! >= time) return true;
    }
    return false;
  }

  add(node: number, set: number, time: number, cost: number, left: number, right: number): number {
    const label = this.count;
    this.node.push(node);
    this.set.push(set);
    this.time.push(time);
    this.cost.push(cost);
    this.alive.push(true);
    this.left.push(left);
    this.right.push(right);
    this.nextRival.push(this.firstRival[node]!.get(set) ?? NONE);
    this.firstRival[node]!.set(set, label);
    for (let kept = label, rival = this.nextRival[label]!; rival !== NONE; rival = this.nextRival[rival]!) {
      if (cost > this.cost[rival]! || time < this.time[rival]!) kept = rival;
      else {
        this.alive[rival] = false;
        this.nextRival[kept] = this.nextRival[rival]!;
      }
    }
    return label;
  }

  arcsOf(top: number): number[] {
    const arcs: number[] = [];
    const labels = [top];
    for (const label of labels) {
      if (this.left[label] === NONE) continue;
      labels.push(this.left[label]!);
      if (this.right[label]! < 0) arcs.push(~this.right[label]!);
      else labels.push(this.right[label]!);
    }
    return arcs;
  }
}
