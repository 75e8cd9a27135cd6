import type { Random } from "@/lib/model/random";
import { ascend, type Ascent } from "../dual/ascent";
import { fixByReducedCost } from "../dual/fixing";
import { Pacing } from "../dual/pacing";
import { Domain } from "../graph/domain";
import type { Graph } from "../graph/graph";
import { adopt, liesIn } from "../heuristic/adopt";
import { Annealer } from "../heuristic/annealer";
import type { SearchTools } from "../search/node";
import { search as searchGraph } from "../search/search";
import type { WarmStart } from "../search/warm-start";
import { Stopwatch } from "../stopwatch";
import { beyond, partOf, type Task } from "../task";
import { TreeBuilder } from "../trees/builder";
import type { Forest } from "../trees/forest";
import { appendagesOf } from "./blocks";
import { CheapestTree } from "./cheapest-tree";
import { constructSteiner } from "./construct";
import { SteinerNetwork } from "./network";
import { applyDegreeTests, reduceByExtension, reduceSteiner } from "./reductions";

/**
 * Finds a cheapest tree where time and direction do not matter, and proves it. Any terminal can then be the root, and
 * each gives other reduced costs. So rounds from changing roots shrink the network and improve the tree, in turn with
 * the general search, which starts again whenever the network has become clearly smaller.
 */
export class SteinerSearch {
  private readonly watch: Stopwatch;
  /** The links of the best trees, the best first. */
  private elite: { cost: number; links: number[] }[] = [];
  private extendBelow = Infinity;
  private bestRoot = { node: -1, bound: -1 };

  /** @param isPart Whether this is a heuristic's search of a part, which starts none of its own. */
  constructor(
    private readonly tools: SearchTools & { linkCosts: Float64Array },
    private readonly network: SteinerNetwork,
    private readonly task: Task,
    private readonly warmStartFor: (graph: Graph) => WarmStart,
    private readonly random: Random,
    private readonly isPart = false,
  ) {
    this.watch = new Stopwatch(tools.clock);
  }

  /** Pauses often. At its end the network holds no tree that still matters to the task. */
  steps(): Generator<void, void> {
    return this.watch.timing(this.turns());
  }

  private *turns(): Generator<void, void> {
    const { network, watch } = this;
    const { idleRounds, restartBelow, searchShare } = this.tools.parameters.steiner;
    let search: { steps: Generator<void, void>; edgeCount: number } | undefined;
    try {
      for (let round = 0, idle = 0; ; round++) {
        const [started, edges, cutoff] = [watch.elapsed, network.edgeCount, this.task.cutoff()];
        if (!(yield* this.round(round))) return;
        const helped = network.edgeCount < this.tools.parameters.reductions.repeatBelow * edges;
        idle = helped ? 0 : this.task.cutoff() < cutoff ? Math.min(idle, idleRounds) : idle + 1;
        if (idle < idleRounds) continue;
        if (!search || network.edgeCount < restartBelow * search.edgeCount) {
          search?.steps.return();
          search = { steps: this.generalSearch(), edgeCount: network.edgeCount };
        }
        const until = watch.elapsed + searchShare * (1 + idle - idleRounds) * (watch.elapsed - started);
        do {
          if (search.steps.next().done) return;
          yield;
        } while (watch.elapsed < until);
      }
    } finally {
      search?.steps.return();
    }
  }

  private rest(): Task {
    const { cost, links } = this.network.bought;
    return beyond(
      { ...partOf(this.task, Infinity), offer: (tree) => this.keep(tree) },
      { cost, links: [...links] },
    );
  }

  private generalSearch(): Generator<void, void> {
    const { network, bestRoot } = this;
    const graph = network.rootedAt(network.terminal[bestRoot.node] ? bestRoot.node : network.terminals()[0]!);
    const guides = this.elite.slice(0, 1).map(({ links }) => links);
    const origin = { warmStart: this.warmStartFor(graph), guides, seed: 1e9 * this.random() };
    return searchGraph(this.tools, this.rest(), graph, origin);
  }

  /** Reduces, bounds and builds trees from one root. False if no tree below the cutoff is left. */
  private *round(count: number): Generator<void, boolean> {
    const { network, random } = this;
    // A first tree and a first bound must not wait for the slower reductions.
    if (count === 0) applyDegreeTests(network);
    for (let isDue = count === 1; isDue || network.touched.length > 0; isDue = false) {
      yield* reduceSteiner(network);
      if (!this.isPart) yield* this.extend();
      yield* this.solveAppendages();
    }
    const task = this.rest();
    const terminals = network.terminals();
    if (terminals.length === 1) {
      task.offer([]);
      return false;
    }
    const root = terminals[Math.floor(random() * terminals.length)]!;
    const graph = network.rootedAt(root);
    const domain = new Domain(graph);
    if (!domain.propagate()) return false;
    const first = this.bestOn(graph);
    const guide = new Uint8Array(graph.arcCount);
    for (const arc of first.arcs()) guide[arc] = 1;
    const pacing = new Pacing(graph);
    let dual: Ascent | undefined;
    for (
      let made = 0;
      !dual || made < Math.min(1 + count, this.tools.parameters.steiner.ascentsPerRoot);
      made++
    ) {
      const next = ascend(domain, random, { guide, pacing });
      pacing.learn(next);
      if (!dual || next.bound > dual.bound) dual = next;
      task.raise(dual.bound);
      if (dual.bound > task.cutoff()) return false;
      yield;
    }
    if (dual.bound + network.bought.cost > this.bestRoot.bound)
      this.bestRoot = { node: root, bound: dual.bound + network.bought.cost };
    const { value } = dual.slack;
    const { tightArc } = this.tools.parameters.primal;
    this.build(graph, (arc) =>
      count % 2 === 0
        ? tightArc * (0.5 + random()) + value[arc]! / (graph.cost[arc]! || 1)
        : tightArc * random() + Math.max(0, 1 - pacing.use[arc]!),
    );
    yield;
    if (!this.isPart && count > 0) yield* this.improve(count, dual, first);

    const fixed = fixByReducedCost(dual, task.cutoff());
    if (!fixed) return false;
    const { site, tail, head } = graph;
    const kept = new Set(
      Array.from(tail, (node, arc) => fixed.isOpen(arc) && network.at[site[node]!]!.get(site[head[arc]!]!)),
    );
    for (const edge of network.edges()) if (!kept.has(edge)) network.remove(edge);
    if (network.known && this.task.cutoff() < network.known.cost) network.known = undefined;
    network.check("fixing from another root");
    return true;
  }

  private *extend(): Generator<void, void> {
    const { network } = this;
    const { again, later } = this.tools.parameters.steiner.extension;
    const before = network.edgeCount;
    if (before >= this.extendBelow) return;
    reduceByExtension(network);
    this.extendBelow = network.edgeCount < again * before ? Infinity : later * before;
    yield* reduceSteiner(network);
  }

  /** What hangs on a cut node is a problem of its own. Solved together, the work on such parts would multiply. */
  private *solveAppendages(): Generator<void, void> {
    const { network } = this;
    const terminals = network.terminals();
    const start = terminals[Math.floor(this.random() * terminals.length)]!;
    for (const { joint, nodes } of appendagesOf(network, start)) {
      const block = [joint, ...nodes];
      const edges = network.edgesAmong(block);
      if (edges.length > Math.min(network.edgeCount / 2, this.tools.parameters.steiner.largestBlock))
        continue;
      if (nodes.some((node) => network.terminal[node])) {
        const part = network.part(block, edges);
        part.terminal[0] = 1;
        const task = new CheapestTree(this.tools.linkCosts);
        yield* new SteinerSearch(this.tools, part, task, this.warmStartFor, this.random).steps();
        network.buy(task.best);
        for (const node of nodes) network.terminal[node] = 0;
        network.terminal[joint] = 1;
      }
      for (const edge of edges) network.remove(edge);
      network.check("solving a block apart");
    }
  }

  /** The best tree so far or, if the reductions have broken it, one near it. */
  private bestOn(graph: Graph): Forest {
    const best = new Set(this.elite[0]?.links);
    const forest = adopt(graph, best);
    if (forest.loose.length === 0) return forest;
    return this.build(graph, (arc) =>
      liesIn(graph.route[arc]!, best) ? this.tools.parameters.primal.knownArc : 1,
    );
  }

  private build(graph: Graph, discount: (arc: number) => number): Forest {
    const forest = constructSteiner(
      graph,
      graph.cost.map((cost, arc) => cost * discount(arc)),
    )!;
    new TreeBuilder(graph, 0, this.random).improve(forest);
    this.rest().offer(graph.links(forest.arcs()));
    return forest;
  }

  private keep(links: number[]): boolean {
    const cost = links.reduce((sum, link) => sum + this.tools.linkCosts[link]!, 0);
    if (this.elite.every((tree) => tree.cost !== cost))
      this.elite = [...this.elite, { cost, links }]
        .sort((a, b) => a.cost - b.cost)
        .slice(0, this.tools.parameters.steiner.elite);
    return this.task.offer(links);
  }

  /** In turn: anneals the best tree, searches the union of the best ones, and searches what an ascent leaves tight. */
  private *improve(count: number, { domain, slack }: Ascent, best: Forest): Generator<void, void> {
    const { network, random, watch } = this;
    const { graph } = domain;
    const { annealing, partTime } = this.tools.parameters.steiner;
    if (count % 3 === 0) {
      let found = { cost: best.cost, arcs: best.arcs() };
      new Annealer(graph).anneal(best, 0, annealing * graph.arcCount, random, (tree) => {
        if (tree.cost < found.cost) found = { cost: tree.cost, arcs: tree.arcs() };
      });
      this.rest().offer(graph.links(found.arcs));
      return;
    }
    const union = new Set(this.elite.slice(0, count % 3 === 1 ? undefined : 1).flatMap(({ links }) => links));
    const own = new Set(best.arcs());
    const edges = graph
      .arcs(
        (arc) =>
          own.has(arc) || liesIn(graph.route[arc]!, union) || (count % 3 === 2 && slack.value[arc] === 0),
      )
      .map(({ tail, head, cost, route }) => ({
        one: graph.site[tail]!,
        other: graph.site[head]!,
        cost,
        route,
      }));
    const part = new SteinerSearch(
      this.tools,
      new SteinerNetwork(network.terminal.slice(), edges),
      { ...this.rest(), raise() {} },
      this.warmStartFor,
      random,
      true,
    );
    const until = watch.elapsed * (1 + partTime);
    for (const pause of part.steps()) {
      if (watch.elapsed > until) break;
      yield pause;
    }
  }
}
