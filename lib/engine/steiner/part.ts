import { inherit, type Flows } from "./commodities";
import { Draft } from "./draft";
import type { SteinerNetwork } from "./network";

/** A node of the branch and bound: a network that keeps shrinking, and what is carried over from each to the next. */
export class Part {
  /** No tree of it that still matters costs less. */
  lower = 0;
  /** Set once the LP has taken over from the ascents. */
  flows: Flows | undefined;
  /** 1 for what is left of the edges of a good tree. */
  guide: Uint8Array;
  /** Whether the extended tests paid so well that they need not wait for their share of the work. */
  extendsAgain = true;

  constructor(public network: SteinerNetwork) {
    this.guide = new Uint8Array(network.edgeCount);
  }

  /** @param next Made by a draft of the present network. */
  moveTo(next: SteinerNetwork): void {
    const { network, guide, flows } = this;
    const { arcBehind } = next.descent!;
    this.guide = new Uint8Array(next.edgeCount);
    for (let edge = 0; edge < next.edgeCount; edge++)
      this.guide[edge] =
        guide[network.edge[arcBehind[2 * edge]!]!]! & guide[network.edge[arcBehind[2 * edge + 1]!]!]!;
    this.flows = flows && inherit(flows, network, next);
    this.network = next;
  }

  follow(edges: number[]): void {
    this.guide = new Uint8Array(this.network.edgeCount);
    for (const edge of edges) this.guide[edge] = 1;
  }

  /** The trees with and without the optional node on which the LP is least decided. */
  split(): Part[] {
    const { network, flows } = this;
    const { start, cost, reverse, terminal, nodeCount } = network;
    let best = { node: -1, score: -1, share: 0 };
    for (let node = 0; node < nodeCount; node++) {
      let [share, stake] = [0, 0];
      for (let arc = start[node]!; arc < start[node + 1]!; arc++) {
        share += flows!.use[arc]!;
        stake += cost[arc]! * (flows!.use[arc]! + flows!.use[reverse[arc]!]!);
      }
      const score = Math.max(0, 1 - share) * stake;
      if (!terminal[node] && score > best.score) best = { node, score, share };
    }
    const halves = (["require", "isolate"] as const).map((change) => {
      const draft = new Draft(network);
      draft[change](best.node);
      const half = Object.assign(new Part(network), this);
      half.moveTo(draft.finish());
      return half;
    });
    // The debug-solution check goes on in the halves that hold a known tree.
    const others = halves.filter((half) => !half.network.holdsKnown());
    if (others.length === 2 && network.holdsKnown()) others[0]!.network.check("branching");
    for (const half of others) half.network.known = undefined;
    return best.share < 0.5 ? halves.reverse() : halves;
  }
}
