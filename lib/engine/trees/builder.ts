import { seededRandom, shuffled, type Random } from "@/lib/model/random";
import { ROOT, type Graph } from "../graph/graph";
import { PARAMETERS } from "../parameters";
import { Connector } from "./connector";
import { Forest, NONE } from "./forest";

/** Builds and improves trees within a delay bound. It looks at the bound only, not at the arcs' windows. */
export class TreeBuilder {
  readonly connector: Connector;
  private lastStep = Infinity;

  constructor(
    readonly graph: Graph,
    public bound = graph.bound,
    private readonly random: Random = seededRandom(1),
  ) {
    this.connector = new Connector(graph);
  }

  /** A good tree near the arcs that weigh little. */
  build(weight: Float64Array = this.graph.cost): Forest | undefined {
    const forest = this.grow(weight);
    if (forest) this.improve(forest);
    return forest;
  }

  /**
   * Joins the terminals one by one, from the farthest, each by its lightest feasible path.
   * @param disorder By how much chance may vary their distances, as a share.
   */
  grow(weight: Float64Array, disorder = 1): Forest | undefined {
    const forest = new Forest(this.graph);
    const urgency = this.connector.earliest.map(
      (time) => (time + 1) * (1 - disorder / 2 + disorder * this.random()),
    );
    for (const terminal of this.graph.terminals.toSorted((a, b) => urgency[b]! - urgency[a]!)) {
      if (forest.top[terminal] === ROOT) continue;
      if (!this.connector.connect(forest, terminal, this.bound, weight)) return undefined;
    }
    forest.keep();
    return forest;
  }

  /** Exchanges key paths, and takes out key nodes with all their paths, until neither helps. */
  improve(forest: Forest): void {
    const { least, perArc } = PARAMETERS.primal.improvement;
    this.lastStep = this.connector.steps + forest.steps + least + perArc * this.graph.arcCount;
    while (this.exchangePaths(forest) || this.removeKeyNodes(forest));
  }

  /** One pass over the key paths. True if it helped. */
  exchangePaths(forest: Forest): boolean {
    let improved = false;
    for (const node of this.keysOf(forest)) {
      if (forest.top[node] === ROOT && forest.isKey(node) && this.reconnect(forest, [node])) improved = true;
    }
    return improved;
  }

  private removeKeyNodes(forest: Forest): boolean {
    let improved = false;
    for (const node of this.keysOf(forest)) {
      if (forest.top[node] !== ROOT || forest.children[node] === 0 || !forest.isKey(node)) continue;
      if (this.reconnect(forest, [node, ...forest.keysBelow(node)])) improved = true;
    }
    return improved;
  }

  private keysOf(forest: Forest): number[] {
    return shuffled(
      forest.members.filter((node) => node !== ROOT && forest.isKey(node)),
      this.random,
    );
  }

  /** Cuts the paths above some nodes and joins the parts anew; keeps the result if it is better. */
  private reconnect(forest: Forest, nodes: number[]): boolean {
    if (this.connector.steps + forest.steps > this.lastStep) return false;
    const { cost } = forest;
    for (const node of nodes) forest.setParent(node, NONE);
    forest.survey();
    while (forest.loose.length > 0) {
      const top = forest.loose[Math.floor(this.random() * forest.loose.length)]!;
      if (!this.connector.connect(forest, top, this.bound, this.graph.cost, cost - forest.cost - 1)) break;
    }
    if (forest.loose.length > 0 || forest.cost >= cost) {
      forest.undo();
      return false;
    }
    forest.keep();
    return true;
  }
}
