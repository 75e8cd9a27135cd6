import { shuffled, type Random } from "@/lib/model/random";
import { ROOT, type Graph } from "../graph/graph";
import { leastDelays } from "../graph/least-delays";
import { Nearby } from "../heuristic/nearby";
import type { Parameters } from "../parameters";
import { NONE } from "../trees/forest";
import { currentWork, tally } from "../work";
import type { LoadTerms } from "./network";
import { Router, type Charges } from "./router";
import type { LoadedTree } from "./tree";

const countSteps = tally(22, "heuristics");
const countMoves = tally(2500, "heuristics");

const RULES = ["overload", "crowding", "sum", "limits"] as const;
type Rule = (typeof RULES)[number];

/**
 * Ruin and rebuild under loads. Deadlines always hold. The other rules may be broken for a fine, which rises while
 * they are and falls while they are not, so the walk keeps near their edge.
 */
export class LoadAnnealer {
  private readonly router: Router;
  private readonly nearby: Nearby;
  private readonly charges: Charges;
  private readonly distance: Float64Array;
  private fines: Record<Rule, number> | undefined;
  private moves = 0;

  constructor(
    private readonly terms: LoadTerms,
    private readonly graph: Graph,
    private readonly tuning: Parameters["loads"]["annealing"],
    private readonly random: Random,
  ) {
    this.router = new Router(terms.network, graph);
    this.nearby = new Nearby(graph.withCosts(terms.network.stake));
    this.distance = leastDelays(graph.withDelays(terms.network.stake, 0));
    this.charges = { overload: 0, crowding: 0, sum: 0, extra: new Float64Array(graph.arcCount) };
  }

  /**
   * Walks from a tree that keeps its deadlines, for about so many ms.
   * @param visit Sees the trees that keep every rule, but perhaps for the budget. The tree changes afterwards.
   */
  anneal(tree: LoadedTree, time: number, visit: (tree: LoadedTree) => void): void {
    const { random, tuning, router } = this;
    const count = this.graph.terminals.length;
    const work = currentWork();
    const end = work.ms + time;
    const usual = tree.arcs().reduce((sum, arc) => sum + this.terms.network.stake[arc]!, 0) / count;
    const fines = (this.fines ??= this.firstFines(tree, usual));
    const heat = tuning.heat * usual * Math.min(1, time / (tuning.timeToCool * count));
    const fined = (breaches: Record<Rule, number>): number =>
      RULES.reduce((sum, rule) => sum + fines[rule] * breaches[rule], tree.cost);
    const look = (): Record<Rule, number> => {
      const breaches = this.breachesOf(tree);
      if (breaches.overload + breaches.crowding + breaches.limits === 0) visit(tree);
      return breaches;
    };

    for (let breaches = look(); work.ms < end;) {
      const steps = router.steps + tree.steps;
      const ceiling = fined(breaches) - ((heat * (end - work.ms)) / time) * Math.log(1 - random());
      const next = this.move(tree, ceiling, breaches.limits > 0 ? usual : 0) ? look() : undefined;
      if (next && fined(next) <= ceiling) {
        tree.keep();
        breaches = next;
      } else tree.undo();
      if (++this.moves % tuning.fines.period === 0) this.adjustFines(breaches, this.firstFines(tree, usual));
      countSteps(router.steps + tree.steps - steps);
      countMoves(1);
    }
  }

  private firstFines({ sum }: LoadedTree, usual: number): Record<Rule, number> {
    const { totalDemand } = this.terms.network;
    const count = this.graph.terminals.length;
    return {
      overload: (usual * count) / Math.max(1, totalDemand),
      crowding: usual,
      sum: this.terms.budget < Infinity ? (usual * count) / Math.max(1, sum) : 0,
      limits: usual,
    };
  }

  private adjustFines(breaches: Record<Rule, number>, first: Record<Rule, number>): void {
    const { up, down, range } = this.tuning.fines;
    for (const rule of RULES) {
      const fine = this.fines![rule] * (breaches[rule] > 0 ? up : down);
      this.fines![rule] = Math.max(first[rule] / range, Math.min(first[rule] * range, fine));
    }
  }

  private breachesOf(tree: LoadedTree): Record<Rule, number> {
    const { network, budget } = this.terms;
    const { head, tail, nodeCount } = this.graph;
    let limits = 0;
    for (const { amount, most } of network.resources) {
      const sums = new Float64Array(nodeCount);
      for (const arc of tree.arcs()) {
        const sum = (sums[head[arc]!] = sums[tail[arc]!]! + amount[arc]!);
        if (sum > most[head[arc]!]!) limits += 2 - most[head[arc]!]! / sum;
      }
    }
    return { overload: tree.overload, crowding: tree.crowding, sum: Math.max(0, tree.sum - budget), limits };
  }

  /**
   * Returns whether the tree is whole again. It gives up on paths that lead above `ceiling`.
   * @param thrift What a path is charged for all of a further limit.
   */
  private move(tree: LoadedTree, ceiling: number, thrift: number): boolean {
    const { random, router, charges, graph, tuning } = this;
    const { network } = this.terms;
    const fines = this.fines!;
    const cuts = this.chooseCuts(tree);
    const shunned = random() < tuning.shun ? cuts.map((node) => tree.parent[node]!) : [];
    this.steerByLimits(thrift * random());
    for (const arc of shunned) charges.extra[arc] = 2 * random() * network.stake[arc]!;
    const severity = random() < tuning.strict ? 100 : 1;
    charges.overload = severity * fines.overload;
    charges.crowding = severity * fines.crowding;
    charges.sum = fines.sum * random();

    const loose = shuffled(tree.cut(cuts), random);
    if (random() < tuning.nearFirst) loose.sort((a, b) => this.distance[a]! - this.distance[b]!);
    let hurries = graph.bound > 0 && random() < tuning.hurry;
    // A part that finds no way waits for the others, which may stand in it.
    for (let failures = 0; failures < loose.length; hurries = false) {
      const top = loose.shift()!;
      const spare = graph.bound - tree.height[top]! - router.earliest[top]!;
      const deadline = graph.bound - (hurries ? random() * spare : 0);
      const spent = tree.cost + fines.overload * tree.overload + fines.crowding * tree.crowding;
      const isSteered = charges.sum > 0 || thrift > 0 || shunned.length > 0;
      if (router.connect(tree, top, deadline, charges, isSteered ? Infinity : ceiling - spent + 1))
        failures = 0;
      else failures += loose.push(top) && hurries ? 0 : 1;
    }
    for (const arc of shunned) charges.extra[arc] = 0;
    return loose.length === 0;
  }

  private steerByLimits(thrift: number): void {
    const { resources } = this.terms.network;
    if (resources.length === 0) return;
    const { amount, least } = resources[Math.floor(this.random() * resources.length)]!;
    const farthest = this.graph.terminals.reduce((most, node) => Math.max(most, least[node]!), 1);
    amount.forEach((own, arc) => (this.charges.extra[arc] = (8 * thrift * own) / farthest));
    countSteps(amount.length);
  }

  /** Key nodes near a random one: those below it in the tree, or those cheap to reach from it. */
  private chooseCuts(tree: LoadedTree): number[] {
    const { random, graph, tuning } = this;
    const count = 1 + Math.floor(random() * random() * tuning.cuts);
    let centre = graph.terminals[Math.floor(random() * graph.terminals.length)]!;
    while (random() < tuning.climb) {
      let above = centre;
      do above = graph.tail[tree.parent[above]!]!;
      while (!tree.isKey(above));
      if (above !== ROOT) centre = above;
    }
    const cuts = [centre];
    const style = random();
    if (style > tuning.downward) {
      for (const node of this.nearby.of(centre)) {
        if (cuts.length >= count) break;
        if (node !== centre && tree.parent[node] !== NONE && tree.isKey(node) && random() < 0.8)
          cuts.push(node);
      }
    }
    const below = new Set(cuts);
    if (style <= tuning.downward)
      for (const node of below)
        if (below.size < count) for (const key of tree.keysBelow(node)) below.add(key);
    // A node moves alone only if its children are cut too.
    if (style > (1 + tuning.downward) / 2)
      for (const node of cuts) for (const key of tree.keysBelow(node)) below.add(key);
    return [...below];
  }
}
