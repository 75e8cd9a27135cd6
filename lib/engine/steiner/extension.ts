import FlatQueue from "flatqueue";
import { tally } from "../work";
import type { SteinerDistances } from "./distances";
import type { Edge, SteinerNetwork } from "./network";

const countExtensionLooks = tally(150, "reductions");

/** A node with more further edges than `degree` is not extended. A tree grows by at most `depth` nodes' edges. */
const REACH = { degree: 3, depth: 5, looksPerEdge: 600, closeNodes: 40 };

/** A node of a tree that is being extended. */
interface Member {
  node: number;
  above: Member | undefined;
  /** Of the edge to the member above. */
  cost: number;
  /** Whether the whole tree surely has no other edges here than the two of a path. */
  isPassed: boolean;
}

/**
 * Drops the edges that no optimal tree holds, by extended reductions after Duin, and Polzin and Vahdati Daneshmand.
 * A tree that holds an edge must go on from each end that is no terminal. If every way of going on can be made
 * strictly cheaper, the edge is in none. It holds where time and direction do not matter.
 */
export function dropByExtension(network: SteinerNetwork, distances: SteinerDistances): void {
  const extension = new Extension(network, distances);
  // The test speaks of the network as it is, so nothing goes before the end.
  const dropped = network.edges().filter((edge) => extension.rulesOut(edge));
  for (const edge of dropped) network.remove(edge);
}

class Extension {
  private members: Member[] = [];
  private looks = 0;
  private readonly close: (Map<number, number> | undefined)[] = [];
  private readonly queue = new FlatQueue<number>();

  constructor(
    private readonly network: SteinerNetwork,
    private readonly distances: SteinerDistances,
  ) {}

  rulesOut({ one, other, cost }: Edge): boolean {
    return this.rulesOutFrom(one, other, cost) || this.rulesOutFrom(other, one, cost);
  }

  private rulesOutFrom(start: number, end: number, cost: number): boolean {
    const top: Member = { node: start, above: undefined, cost: 0, isPassed: false };
    const leaf: Member = { node: end, above: top, cost, isPassed: false };
    this.members = [top, leaf];
    this.looks = 0;
    const isOut = this.failsAt(leaf, REACH.depth);
    countExtensionLooks(this.looks + 1);
    return isOut;
  }

  /** Whether no optimal tree holds the present one, whichever edges it has at this leaf. */
  private failsAt(leaf: Member, depth: number): boolean {
    const { network, members } = this;
    const star = network.at[leaf.node]!;
    if (
      depth === 0 ||
      network.terminal[leaf.node] ||
      star.size > REACH.degree + 1 ||
      this.looks > REACH.looksPerEdge
    )
      return false;
    const onward: Member[] = [];
    for (const [node, { cost }] of star)
      if (members.every((member) => member.node !== node))
        onward.push({ node, above: leaf, cost, isPassed: false });
    for (let subset = 1; subset < 1 << onward.length; subset++) {
      const added = onward.filter((_, at) => subset & (1 << at));
      leaf.isPassed = added.length === 1;
      members.push(...added);
      const fails =
        added.some((each) => this.hasShortcut(each)) ||
        this.hasCheaperSpan() ||
        added.some((each) => this.failsAt(each, Math.max(0, depth - added.length)));
      members.length -= added.length;
      leaf.isPassed = false;
      if (!fails) return false;
    }
    return true;
  }

  /** Whether a stretch of the tree between this member and another is longer than another way to join them. */
  private hasShortcut(member: Member): boolean {
    return this.members.some(
      (other) => other !== member && this.apart(member, other) < longestStretch(member, other),
    );
  }

  /** Whether the leaves can be joined for less than the tree costs. Its other nodes have no edges outside it. */
  private hasCheaperSpan(): boolean {
    const { members } = this;
    const leaves = members.filter((member, at) => at === 0 || members.every(({ above }) => above !== member));
    if (leaves.length < 3) return false;
    let room = members.reduce((sum, { cost }) => sum + cost, 0);
    const nearest = leaves.map(() => Infinity);
    for (let joined = leaves.pop()!; leaves.length > 0 && room > 0;) {
      let next = 0;
      for (let at = 0; at < leaves.length; at++) {
        nearest[at] = Math.min(nearest[at]!, this.apart(joined, leaves[at]!));
        if (nearest[at]! < nearest[next]!) next = at;
      }
      room -= nearest.splice(next, 1)[0]!;
      joined = leaves.splice(next, 1)[0]!;
    }
    return room > 0;
  }

  /** At least the bottleneck Steiner distance: by way of terminals, or straight if the two are close. */
  private apart({ node: one }: Member, { node: other }: Member): number {
    this.looks++;
    return Math.min(this.distances.between(one, other), this.closeTo(one).get(other) ?? Infinity);
  }

  /** The lengths of paths to some nodes round one. */
  private closeTo(centre: number): Map<number, number> {
    const known = this.close[centre];
    if (known) return known;
    const lengths = new Map([[centre, 0]]);
    const { queue } = this;
    queue.clear();
    queue.push(centre, 0);
    while (queue.length > 0 && lengths.size < REACH.closeNodes) {
      const length = queue.peekValue()!;
      const node = queue.pop()!;
      if (length > lengths.get(node)!) continue;
      for (const [next, { cost }] of this.network.at[node]!) {
        if (length + cost >= (lengths.get(next) ?? Infinity)) continue;
        lengths.set(next, length + cost);
        queue.push(next, length + cost);
      }
    }
    countExtensionLooks(lengths.size);
    return (this.close[centre] = lengths);
  }
}

/** The cost of the longest part of the path between two members that could go without parting anything else. */
function longestStretch(one: Member, other: Member): number {
  const ancestors = new Set<Member>();
  for (let on: Member | undefined = one; on; on = on.above) ancestors.add(on);
  let fork = other;
  while (!ancestors.has(fork)) fork = fork.above!;
  let longest = 0;
  for (const start of [one, other]) {
    for (let [on, stretch] = [start, 0]; on !== fork; on = on.above!) {
      stretch = on.cost + (on !== start && on.isPassed ? stretch : 0);
      longest = Math.max(longest, stretch);
    }
  }
  return longest;
}
