import { branchAndBound } from "@/lib/engine/branching/branch-and-bound";
import { isCity } from "@/lib/engine/city/main-roads";
import type { Graph } from "@/lib/engine/graph/graph";
import { search as searchGraph } from "@/lib/engine/search/search";
import type { WarmStart } from "@/lib/engine/search/warm-start";
import { SteinerNetwork } from "@/lib/engine/steiner/network";
import { SteinerSearch } from "@/lib/engine/steiner/search";
import { UNBOUNDED } from "@/lib/front/events";
import type { Design } from "@/lib/model/design";
import { seededRandom, type Random } from "@/lib/model/random";
import { Goal } from "@/lib/sweep/goal";
import type { Solver, SolverContext } from "@/lib/sweep/question";
import { City } from "./city";
import { firstWarmStart } from "./first-warm-start";
import { Graphs } from "./graphs";
import { heuristicSweep } from "./heuristic-sweep";
import { Memory } from "./memory";
import { polish, type Ground } from "./polish";
import { Sharing } from "./sharing";
import { Shortlists, type Shortlist } from "./shortlist";
import type { Part, Subproblem } from "./subproblem";
import { isExact, SubproblemTask, type Width } from "./task";

/** A question about trees, as subproblems of the one with a single root. */
export interface TreeModel {
  /** Parts that together hold all designs within a bound. */
  partsOf(bound: number): Part[];
  /**
   * A direct subproblem that holds the designs of every bound. A question that has one is near enough to the plain
   * one for annealing and cost shares to pay.
   */
  whole?: Subproblem;
  /** While no more parts than this wait, the one with the least bound is next. Without it, the search goes depth first. */
  bestFirstUpTo?: number;
}

/** What a search has shown of a part. One that is settled has no lower bound short of Infinity. */
interface Finding {
  part: Part;
  lower: number;
  obstacle?: Design;
  /** Whether a shortlist has been searched in vain. */
  isPastShortlist?: boolean;
}

/** One search of a bound. */
interface Attempt {
  goal: Goal;
  memory: Memory;
  /** If set, only its trees are searched. */
  shortlist?: Shortlist;
}

/** The solver of all questions whose designs are cheapest trees: branch and bound over subproblems, each searched by the engine. */
export class TreeSolver implements Solver {
  readonly sweepHeuristically: Solver["sweepHeuristically"];
  private readonly graphs: Graphs;
  private readonly random: Random;
  /** What the proofs have learnt, and what the probes of each bound have. */
  private readonly proofs: Memory;
  /** Where the latest work was done, and which links it found promising. */
  private latest: Pick<Memory, "part" | "tight"> = { part: undefined, tight: [] };
  private shortlists: Shortlists | undefined;
  private city: City | undefined;
  private sharing: Sharing | undefined;
  private readonly probes = new Map<number, Memory>();

  constructor(
    private readonly model: TreeModel,
    private readonly context: SolverContext,
  ) {
    const { archive, plan, rank } = context;
    this.graphs = new Graphs(context);
    this.random = seededRandom(plan.seed + rank);
    this.proofs = new Memory(context);
    const { whole } = model;
    if (whole && isExact(whole))
      this.sweepHeuristically = () => heuristicSweep(whole, this.graphs.reduced(whole), archive, plan);
  }

  *search(goal: Goal): Generator<void, void> {
    const memory = goal.tolerance === 0 ? this.proofs : this.memoryForProbe(goal.bound);
    if (memory === this.proofs) memory.turnToAnotherBound();
    const before = memory.cutsReused;
    yield* this.withoutTimeFirst({ goal, memory });
    goal.cutsReused += memory.cutsReused - before;
  }

  forgetCuts(): void {
    this.proofs.forgetCuts();
    this.probes.clear();
  }

  /** A probe starts from what the one with the most similar design has learnt. */
  private memoryForProbe(bound: number): Memory {
    const { archive } = this.context;
    const cost = archive.upper(bound);
    const distance = (other: number): number =>
      Math.abs(archive.upper(other) - cost) + (other === bound ? 0 : 1);
    const [nearest] = [...this.probes.keys()].sort((a, b) => distance(a) - distance(b));
    const memory = this.probes.get(nearest!)?.forProbe(nearest === bound) ?? new Memory(this.context);
    this.probes.set(bound, memory);
    let size = 0;
    for (const [other, { prices }] of [...this.probes].reverse())
      if ((size += prices) > this.context.parameters.shares.memory && other !== bound)
        this.probes.delete(other);
    return memory;
  }

  share(bound: number): Generator<void, void> | undefined {
    const { context } = this;
    const { whole } = this.model;
    if (!whole || bound === UNBOUNDED || !context.archive.designs.within(bound)) return undefined;
    const graph = this.graphs.reduced(whole);
    if (context.plan.method !== "auto" || !Sharing.isDue(graph, context)) return undefined;
    if (!this.sharing || !context.plan.reuse.cuts)
      this.sharing = new Sharing(whole, graph, context, this.random);
    return this.shareAt(bound, this.sharing);
  }

  private *shareAt(bound: number, sharing: Sharing): Generator<void, void> {
    yield* sharing.steps(bound);
    const part = this.model.partsOf(bound).find((each) => "instance" in each);
    this.latest = { part, tight: [sharing.core] };
  }

  sketch(bound: number): Generator<void, void> | undefined {
    const { context, random } = this;
    const { archive, plan, parameters } = context;
    const { whole } = this.model;
    if (!whole || !plan.reuse.solutions || whole.instance.siteCount < parameters.city.fromNodes)
      return undefined;
    // While the cheapest tree serves the whole range, the problem is the one without a bound.
    if (archive.upper(plan.range.min) === archive.upper(UNBOUNDED)) return undefined;
    const graph = this.graphs.reduced(whole);
    if (!isCity(graph, parameters.city)) return undefined;
    if (!this.city) {
      const unbounded = this.branch({
        goal: new Goal(archive, UNBOUNDED, true),
        memory: new Memory(context),
      });
      this.city = new City(whole, graph, context, random, unbounded);
    }
    return this.city.turn(bound);
  }

  polish(bound: number, time: number): void {
    const { part, tight } = this.latest;
    if (this.city) this.city.improve(bound, time);
    else if (part) polish(this.groundFor(bound, part), time, tight, this.context);
  }

  close(): void {
    this.city?.close();
  }

  private groundFor(bound: number, part: Subproblem): Ground {
    const { context, graphs, random } = this;
    return { archive: context.archive, bound, part, graph: graphs.reduced(part), random };
  }

  /** At the top of the range the bound may not bind at all, and the problem without it is far easier. */
  private *withoutTimeFirst(attempt: Attempt): Generator<void, void> {
    const { archive, plan } = this.context;
    const { bound, tolerance } = attempt.goal;
    const isSlack = (): boolean => archive.upper(bound) === archive.upper(UNBOUNDED);
    if (this.model.whole && bound === plan.range.max && bound !== UNBOUNDED && isSlack()) {
      for (const pause of this.branch({
        goal: attempt.goal.at(UNBOUNDED),
        memory: new Memory(this.context),
      })) {
        if (!isSlack()) break;
        yield pause;
      }
      if (archive.lower(bound) >= Math.floor((1 - tolerance) * archive.upper(bound))) return;
    }
    yield* this.branch(attempt);
  }

  private *branch(attempt: Attempt): Generator<void, void> {
    const { goal } = attempt;
    yield* branchAndBound<Finding>(
      this.model.partsOf(goal.bound).map((part) => ({ part, lower: 0 })),
      {
        cutoff: () => (goal.isSettled() ? -1 : goal.cutoff()),
        raise: (lower) => goal.raise(lower),
        bestFirstUpTo: this.model.bestFirstUpTo,
        explore: (finding, others) => this.explore(attempt, finding, others),
      },
    );
    goal.raise(Infinity);
  }

  private *explore(attempt: Attempt, known: Finding, elsewhere: number): Generator<void, Finding[]> {
    const { goal } = attempt;
    const { part } = known;
    if ("divide" in part) {
      yield;
      goal.loosen();
      return part.divide(goal.cutoff());
    }
    const isOpen = (lower: number): boolean => lower <= goal.cutoff();
    const stillStands = known.obstacle && isOpen(known.obstacle.cost + part.surcharge);
    const shortlist = stillStands || known.isPastShortlist ? undefined : this.shortlistFor(attempt, part);
    const { lower, obstacle } = stillStands
      ? known
      : yield* this.searchPart({ ...attempt, shortlist }, part, elsewhere);
    if (!obstacle) return shortlist ? [{ part, lower: shortlist.ceiling + 1, isPastShortlist: true }] : [];
    const parts = part.split!(obstacle.links).map((each) => ({
      part: each,
      lower: Math.max(lower, known.lower),
    }));
    if (parts.length === 1) return parts;

    // A glance at each part finds good trees early, and says which parts to take first.
    const findings: Finding[] = [];
    for (const each of parts) {
      const finding = yield* this.searchPart(attempt, each.part, 0, 1);
      if (isOpen(finding.lower)) findings.push({ ...finding, lower: Math.max(finding.lower, each.lower) });
    }
    return findings.sort((a, b) => a.lower - b.lower);
  }

  /** On a sparse network a shortlist keeps most arcs, and saves nothing. */
  private shortlistFor({ goal, memory }: Attempt, part: Subproblem): Shortlist | undefined {
    const { context } = this;
    const { method, reuse } = context.plan;
    const mayReuse = method === "auto" && reuse.cuts && reuse.graph && goal.tolerance === 0;
    if (!mayReuse || !this.model.whole || !part.isDirect || part.loaded) return undefined;
    const graph = this.graphs.reduced(part);
    const { sparse, branches } = memory.warmStartFor(() => graph, true);
    return sparse || branches ? undefined : (this.shortlists ??= new Shortlists(graph, context)).for(part);
  }

  /** Searches until the subproblem is settled or shown to need a split, for at most `pauses` steps. */
  private *searchPart(
    attempt: Attempt,
    part: Subproblem,
    elsewhere: number,
    pauses = Infinity,
  ): Generator<void, Finding> {
    const { goal, memory } = attempt;
    const { plan, clock, parameters } = this.context;
    const started = clock();
    const begun = this.graphs.isFeasible(part) && this.begin(attempt, part, elsewhere);
    if (!begun) return { part, lower: Infinity };
    const { task, steps, polishes } = begun;
    let polishAt =
      polishes && goal.tolerance === 0 && plan.reuse.solutions ? parameters.sweep.polish.after : Infinity;
    // A heuristic's tree may break a rule that the best tree keeps, so a direct subproblem is not given up at once.
    let patience = part.isDirect ? parameters.search.refusalsBorne : 0;
    for (const pause of steps) {
      this.latest = memory;
      const isLoose = goal.loosen();
      if (!task.wide && goal.isSettled()) return { part, lower: Infinity };
      const { obstacle } = task;
      if ((obstacle && patience-- <= 0) || --pauses <= 0) return { part, lower: task.lower, obstacle };
      if (clock() - started > polishAt) {
        this.polish(goal.bound, parameters.sweep.polish.share * polishAt);
        polishAt = 2 * (clock() - started);
      }
      if (isLoose || !part.isDirect) yield pause;
    }
    task.raise(Infinity);
    this.latest = memory;
    yield;
    const { obstacle } = task;
    return {
      part,
      lower: obstacle ? Math.min(task.lower, obstacle.cost + part.surcharge) : Infinity,
      obstacle,
    };
  }

  /** The engine's search that suits a feasible subproblem; nothing if its limits leave no tree. */
  private begin(
    { goal, memory, shortlist }: Attempt,
    part: Subproblem,
    elsewhere: number,
  ): { task: SubproblemTask; steps: Generator<void, void>; polishes: boolean } | undefined {
    const { context, random } = this;
    const { instance } = part;
    if (this.model.whole) memory.part = part;
    const isSteiner =
      !part.loaded &&
      part.bound === UNBOUNDED &&
      context.plan.method === "auto" &&
      !instance.oneWay.includes(1) &&
      !instance.limits?.length;
    if (isSteiner) {
      const task = new SubproblemTask(goal, part, { elsewhere });
      const network = SteinerNetwork.of(instance, isExact(part) ? context.debugDesigns : undefined);
      const warmStartFor = (graph: Graph): WarmStart =>
        firstWarmStart(context, graph, context.rank % 2 === 1);
      const search = new SteinerSearch(context, network, task, warmStartFor, random);
      return { task, steps: search.steps(), polishes: false };
    }
    const { graph, rules = [], loads } = this.graphs.of(part, goal.bound, shortlist) ?? {};
    if (!graph) return undefined;
    const isPlain = rules.length === 0 && !loads;
    const warmStart = memory.warmStartFor(() => (isPlain ? this.graphs.reduced(part) : graph), isPlain);
    const width = part.isDirect && goal.tolerance === 0 ? this.widening(goal.bound, warmStart) : undefined;
    const task = new SubproblemTask(goal, part, {
      elsewhere,
      rules,
      loads,
      width,
      ceiling: shortlist?.ceiling,
    });
    const guides = goal
      .guides()
      .slice(0, this.city ? 1 : undefined)
      .map((design) => part.linksFor(design));
    return {
      task,
      steps: searchGraph(context, task, graph, { warmStart, guides, seed: 1e9 * random() }),
      polishes: true,
    };
  }

  /** The open bounds just below this one that its search may settle as well. */
  private widening(bound: number, warmStart: WarmStart): Width | undefined {
    const { archive, plan } = this.context;
    const headroom = Math.floor(warmStart.headroom);
    if (!plan.reuse.solutions || bound === UNBOUNDED || headroom < 2 * archive.costStep) return undefined;
    let floor = bound + 1;
    for (const gap of archive.open(plan).reverse())
      if (gap.max >= floor - 1) floor = Math.min(floor, gap.min);
    return floor < bound ? { floor, headroom } : undefined;
  }
}
