import { shuffled, type Random } from "@/lib/model/random";
import { ROOT, type Graph } from "../graph/graph";
import { PARAMETERS } from "../parameters";
import { Connector } from "../trees/connector";
import { NONE, type Forest } from "../trees/forest";
import { Nearby } from "./nearby";

/** The first temperature of a walk. One that is too short to cool down again starts less hot. */
export function heatFor({ cost, graph: { terminals } }: Forest, effort: number): number {
  const { heat, stepsToCool } = PARAMETERS.annealing;
  return (Math.min(1, effort / (stepsToCool * terminals.length)) * heat * cost) / terminals.length;
}

/** Ruin and rebuild: cuts a few key paths that lie close together and joins the parts anew. */
export class Annealer {
  readonly connector: Connector;
  private readonly nearby: Nearby;
  private readonly weight: Float64Array;

  constructor(readonly graph: Graph) {
    this.connector = new Connector(graph);
    this.nearby = new Nearby(graph);
    this.weight = graph.cost.slice();
  }

  /**
   * Walks from a tree within the bound for about `effort` steps, at first also to somewhat dearer trees.
   * @param visit Sees every tree on the way, kept or not. The forest changes afterwards.
   * @param heat The first and the last temperature.
   */
  anneal(
    forest: Forest,
    bound: number,
    effort: number,
    random: Random,
    visit: (tree: Forest) => void,
    heat = { first: heatFor(forest, effort), last: 0 },
  ): void {
    const { connector } = this;
    let moves = 0;
    const spent = (): number =>
      connector.steps +
      PARAMETERS.annealing.steps.node * forest.steps +
      PARAMETERS.annealing.steps.move * moves;
    const end = spent() + effort;
    visit(forest);
    for (; spent() < end && forest.cost > 0; moves++) {
      const temperature = heat.last + ((heat.first - heat.last) * (end - spent())) / effort;
      const ceiling = forest.cost - temperature * Math.log(1 - random());
      const whole = this.move(forest, bound, ceiling, random);
      if (whole) visit(forest);
      if (whole && forest.cost <= ceiling) forest.keep();
      else forest.undo();
    }
  }

  /** Returns whether the forest is a tree again. It gives up on paths that lead far above `ceiling`. */
  private move(forest: Forest, bound: number, ceiling: number, random: Random): boolean {
    const { connector, weight, graph } = this;
    const pick = (nodes: readonly number[]): number => nodes[Math.floor(random() * nodes.length)]!;
    let centre = forest.members[1 + Math.floor(random() * (forest.members.length - 1))]!;
    let hub = NONE;
    if (random() < PARAMETERS.annealing.shares.hub) {
      const node = random() < 0.5 ? pick(this.nearby.of(centre)) : Math.floor(random() * graph.nodeCount);
      if (forest.top[node] === NONE) centre = hub = node;
    }
    const cuts = this.chooseCuts(forest, centre, random);
    const shunned =
      random() < PARAMETERS.annealing.shares.shun ? cuts.map((node) => forest.parent[node]!) : [];
    for (const arc of shunned) weight[arc]! *= 1 + 2 * random();
    const allowance = ceiling + (random() * forest.cost) / graph.terminals.length;

    let hurry = random() < PARAMETERS.annealing.shares.hurry;
    const worst = hurry ? forest.delay : bound;
    if (hub !== NONE) forest.pin(hub);
    for (const node of cuts) forest.setParent(node, NONE);
    forest.survey();
    trimStubs(forest);
    let joined = true;
    while (joined && forest.loose.length > 0) {
      const first = [hub, centre].find((node) => node !== NONE && forest.top[node] === node);
      const top = hub !== NONE || hurry ? (first ?? pick(forest.loose)) : pick(forest.loose);
      const deadline = hurry ? worst - random() * Math.max(0, worst - connector.earliest[top]!) : bound;
      joined = connector.connect(forest, top, deadline, weight, allowance - forest.cost) || hurry;
      hurry = false;
    }
    for (const arc of shunned) weight[arc] = graph.cost[arc]!;
    if (hub !== NONE) {
      forest.unpin();
      forest.survey();
    }
    return joined;
  }

  /** Key nodes near the centre: those below it in the tree, or those cheap to reach from it. */
  private chooseCuts(forest: Forest, centre: number, random: Random): number[] {
    const count = 1 + Math.floor(random() * random() * PARAMETERS.annealing.cuts * 1.5);
    const cuts: number[] = [];
    if (forest.top[centre] === ROOT && random() < 0.4) {
      cuts.push(forest.isKey(centre) ? centre : forest.keysBelow(centre)[0]!);
      for (let index = 0; index < cuts.length && cuts.length < count; index++)
        cuts.push(...shuffled(forest.keysBelow(cuts[index]!), random).slice(0, PARAMETERS.annealing.cuts));
      return cuts;
    }
    for (const node of this.nearby.of(centre)) {
      if (node === ROOT || forest.top[node] !== ROOT || !forest.isKey(node) || random() < 0.2) continue;
      if (cuts.push(node) >= count) break;
    }
    return cuts;
  }
}

/** A loose part whose top is no longer a fork starts with a path that serves nothing. */
function trimStubs(forest: Forest): void {
  const stubs = forest.loose.filter((top) => !forest.isKey(top) && forest.children[top] === 1);
  for (const key of stubs.map((top) => forest.keysBelow(top)[0]!)) forest.setParent(key, NONE);
  if (stubs.length > 0) forest.survey();
}
