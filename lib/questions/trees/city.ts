import { TrunkBound } from "@/lib/engine/city/bound";
import { annealByDistricts } from "@/lib/engine/city/by-districts";
import { constructSteiner } from "@/lib/engine/city/construct";
import { MainRoads } from "@/lib/engine/city/main-roads";
import type { CityParameters } from "@/lib/engine/city/parameters";
import type { Graph } from "@/lib/engine/graph/graph";
import { adopt, repair } from "@/lib/engine/heuristic/adopt";
import { Connector } from "@/lib/engine/trees/connector";
import { UNBOUNDED } from "@/lib/front/events";
import type { Design } from "@/lib/model/design";
import type { Random } from "@/lib/model/random";
import type { SolverContext } from "@/lib/sweep/question";
import { recordArcs, recordBest, type Ground } from "./polish";
import type { Subproblem } from "./subproblem";

type Steps = Generator<void, void>;

/**
 * Sketches the band of a network with thousands of junctions, on which one search takes seconds to start. Three jobs take
 * turns: lower bounds by trunks, the cheapest tree without a bound, and trees built on that one. The first two serve
 * every bound, so each is left to one thread.
 */
export class City {
  private readonly tuning: CityParameters;
  /** The ms that each job has had. */
  private readonly spent = { bounding: 0, unbounded: 0, trees: 0 };
  private turns = 0;
  /** Each is gone once it has ended. */
  private bounding: TrunkBound | undefined;
  private unbounded: Steps | undefined;
  private connector: Connector | undefined;
  private roads: { cheapest: Design; main: MainRoads } | undefined;

  /**
   * @param whole A direct subproblem that holds the designs of every bound.
   * @param unbounded The exact search without a bound.
   */
  constructor(
    private readonly whole: Subproblem,
    private readonly graph: Graph,
    private readonly context: SolverContext,
    private readonly random: Random,
    unbounded: Steps,
  ) {
    const { parameters, plan, rank } = context;
    this.tuning = parameters.city;
    this.unbounded = unbounded;
    if (rank === 0 && plan.method === "auto")
      this.bounding = new TrunkBound(graph, plan.range, this.tuning.trunks, random);
  }

  private get elapsed(): number {
    const { bounding, unbounded, trees } = this.spent;
    return bounding + unbounded + trees;
  }

  /** @param bound Admits a design. */
  *turn(bound: number): Steps {
    const { clock } = this.context;
    let since = clock();
    const charge = (job: keyof City["spent"]): void => {
      this.spent[job] += clock() - since;
      since = clock();
    };
    if (this.bounding && this.isBoundingDue()) {
      yield* this.raiseBand(this.bounding, bound);
      charge("bounding");
      yield;
    }
    while (this.unbounded && this.isUnboundedDue(bound)) {
      if (this.unbounded.next().done) this.unbounded = undefined;
      charge("unbounded");
      yield;
    }
    const { perTerminal, share } = this.tuning.annealing;
    this.improve(bound, Math.max(perTerminal * this.graph.terminals.length, share * this.elapsed));
    charge("trees");
    this.turns++;
  }

  /** Builds a tree on the main roads, and anneals it or the best known one for about so many ms. */
  improve(bound: number, time: number): void {
    const { whole, graph, random } = this;
    const { archive, parameters } = this.context;
    const ground: Ground = { archive, bound, part: { ...whole, bound }, graph, random };
    const best = archive.designs.within(bound);
    const tree = this.mainRoads().build(bound, random);
    const built = tree && recordArcs(ground, tree.graph, tree.arcs());
    const start = built && (!best || (1 - this.tuning.ripening) * built.cost < best.cost) ? built : best;
    const forest = start && adopt(graph, whole.linksFor(start));
    if (!forest) return;
    // The reductions may have removed a link of a tree that was found elsewhere.
    if (forest.loose.length > 0 && !repair(forest, bound, (this.connector ??= new Connector(graph)), random))
      return;
    const effort = parameters.annealing.steps.millisecond * time;
    recordBest(ground, graph, (visit) => annealByDistricts(forest, bound, effort, random, visit));
  }

  close(): void {
    this.unbounded?.return();
  }

  private isBoundingDue(): boolean {
    const { after, share } = this.tuning.bounding;
    const allowed = this.context.threads * share * this.elapsed;
    return this.turns === 0 || (this.turns >= after && this.spent.bounding <= allowed);
  }

  private *raiseBand(bounding: TrunkBound, bound: number): Steps {
    const { archive } = this.context;
    const rise = yield* bounding.improve();
    for (const { delay, cost } of bounding.bounds)
      archive.recordBound(delay, Math.ceil(cost) + this.whole.surcharge);
    if (rise <= this.tuning.bounding.stall * (archive.upper(bound) - archive.lower(bound)))
      this.bounding = undefined;
  }

  private isUnboundedDue(bound: number): boolean {
    const { archive, rank, threads } = this.context;
    const { good, first, gap, share } = this.tuning.unbounded;
    const { unbounded } = this.spent;
    const width = archive.width(UNBOUNDED);
    if (width > good && unbounded < first * this.graph.nodeCount) return true;
    const isOwn = rank === Math.min(1, threads - 1);
    return isOwn && unbounded < share * this.elapsed && width > gap * archive.width(bound);
  }

  private mainRoads(): MainRoads {
    const { whole, graph, tuning } = this;
    const { archive } = this.context;
    const cheapest = archive.designs.steps.at(-1)!;
    if (this.roads?.cheapest !== cheapest) {
      // The search without a bound is slow where links are one-way, and a rule may refuse all its trees.
      const own =
        archive.width(UNBOUNDED) > tuning.unbounded.good ? constructSteiner(graph, graph.cost) : undefined;
      const isBetter = own && own.cost + whole.surcharge < cheapest.cost;
      const base = isBetter ? graph.links(own.arcs()) : whole.linksFor(cheapest);
      this.roads = { cheapest, main: new MainRoads(graph, base, tuning.roads) };
    }
    return this.roads.main;
  }
}
