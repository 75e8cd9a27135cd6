import type { Random } from "@/lib/model/random";
import type { Graph } from "../graph/graph";
import type { SearchTools } from "../search/node";
import { search as searchGraph } from "../search/search";
import type { WarmStart } from "../search/warm-start";
import { Stopwatch } from "../stopwatch";
import { beyond, partOf, type Task } from "../task";
import { solveByBags, workOfBags } from "./bags";
import { eliminate } from "./elimination";
import { Incumbent } from "./incumbent";
import type { SteinerNetwork } from "./network";
import { Prover } from "./prover";

/** Another exact method at work on the reduced network, with its share of the prover's work. */
interface Rival {
  steps: Generator<void, void>;
  share: number;
}

/**
 * Finds a cheapest tree where time and direction do not matter, and proves it. The prover does that alone unless it needs
 * its LP for long. It then takes turns with a recursion, if one suits: those do not depend on a close bound.
 */
export class SteinerSearch {
  private readonly watch: Stopwatch;
  private readonly incumbent: Incumbent;

  constructor(
    private readonly tools: SearchTools & { rank: number },
    private readonly network: SteinerNetwork,
    private readonly task: Task,
    private readonly warmStartFor: (graph: Graph) => WarmStart,
    private readonly random: Random,
  ) {
    this.watch = new Stopwatch(tools.clock);
    this.incumbent = new Incumbent(task);
  }

  /** Pauses often. At its end the network holds no tree that still matters to the task. */
  steps(): Generator<void, void> {
    return this.watch.timing(this.turns());
  }

  private *turns(): Generator<void, void> {
    const { watch, random } = this;
    const { clock, parameters } = this.tools;
    const prover = new Prover({ clock, random, tuning: parameters.steiner }, this.network, this.incumbent);
    const { after, restartBelow } = parameters.steiner.rivals;
    let rival: Rival | undefined;
    let [since, owed, renewBelow] = [0, 0, Infinity];
    try {
      for (const pause of prover.steps()) {
        yield pause;
        const { network, flows } = prover.top;
        if (
          flows &&
          watch.elapsed > after &&
          network.edgeCount < renewBelow &&
          network.terminals.length > 1
        ) {
          rival?.steps.return();
          rival = this.rivalOn(network, flows.root);
          renewBelow = restartBelow * network.edgeCount;
          since = watch.elapsed;
        }
        if (!rival) continue;
        for (owed += rival.share * (watch.elapsed - since); owed > 0; owed -= watch.elapsed - since) {
          since = watch.elapsed;
          if (rival.steps.next().done) return;
          yield;
        }
        since = watch.elapsed;
      }
    } finally {
      rival?.steps.return();
    }
  }

  private rivalOn(network: SteinerNetwork, root: number): Rival | undefined {
    const { incumbent, task, tools } = this;
    const { bags, rivals } = tools.parameters.steiner;
    const own = rivals.byThread[tools.rank % rivals.byThread.length]!;
    const [elimination] = (["fill", "degree"] as const)
      .flatMap((rule) => eliminate(network, bags.slow.width, rule) ?? [])
      .sort((a, b) => workOfBags(a) - workOfBags(b));
    if (elimination && workOfBags(elimination) < bags.slow.ms) {
      const solve = function* (): Generator<void, void> {
        incumbent.offer(network, yield* solveByBags(network, elimination));
      };
      return { steps: solve(), share: own.bags };
    }
    if (network.terminals.length > own.terminals) return undefined;
    const graph = network.rootedAt(root);
    const part = { ...partOf(task, Infinity), raise: (lower: number) => incumbent.raise(lower) };
    const rest = beyond(part, { cost: network.bought.cost, links: network.links([]) });
    const origin = {
      warmStart: this.warmStartFor(graph),
      guides: [incumbent.links],
      seed: 1e9 * this.random(),
    };
    return { steps: searchGraph(tools, rest, graph, origin), share: own.subsets };
  }
}
