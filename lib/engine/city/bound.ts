import { mean } from "d3-array";
import type { Figures } from "@/lib/front/dominance";
import { UNBOUNDED, type DelayRange } from "@/lib/front/events";
import type { Random } from "@/lib/model/random";
import { ROOT, type Graph } from "../graph/graph";
import { ascend, type Dual } from "../steiner/ascent";
import { flowsFrom, regrow, type Flows } from "../steiner/commodities";
import { dualOf } from "../steiner/flow-dual";
import { FlowLp } from "../steiner/flow-lp";
import { STEINER_PARAMETERS } from "../steiner/parameters";
import type { CityParameters } from "./parameters";
import { Trunks } from "./trunks";

/** The ascent makes the first dual. The LP's first only undoes that, and its second is the first worth having. */
const ROUND = { undoing: 2, settled: 3 };

/**
 * Lower bounds for all delays at once, where most terminals have time to spare: a dual of the plain Steiner problem, plus
 * what `Trunks` gain on its slack. The first dual is an ascent's. Later ones come from the flow LP, in which the trunks
 * are commodities too, so that slack is left where they need it.
 */
export class TrunkBound {
  /** No tree within one of these delays costs less than is given with it. */
  bounds: Figures[] = [];
  private rounds = 0;
  private readonly trunks: Trunks;
  private readonly range: DelayRange;
  private dual: Dual | undefined;
  private flows: Flows | undefined;

  /** @param range The delays that matter. Its top admits a tree. */
  constructor(
    graph: Graph,
    range: DelayRange,
    private readonly tuning: CityParameters["trunks"],
    private readonly random: Random,
  ) {
    this.trunks = new Trunks(graph, tuning);
    this.range = { min: Math.max(range.min, this.trunks.floor), max: range.max };
  }

  /** Makes the next dual, and returns by how much the bounds have risen. That is Infinity until the LP has settled in. */
  *improve(): Generator<void, number> {
    const level = (): number => mean(this.bounds, ({ cost }) => cost) ?? 0;
    const before = level();
    this.dual = this.dual ? yield* this.solveLp(this.dual) : ascend(this.trunks.network, ROOT, this.random);
    if (++this.rounds !== ROUND.undoing) this.bounds = this.boundsBy(this.dual);
    return this.rounds <= ROUND.settled ? Infinity : level() - before;
  }

  private *solveLp(dual: Dual): Generator<void, Dual> {
    const { trunks, tuning, random } = this;
    const { network } = trunks;
    if (!this.flows) {
      const { spare, haste } = tuning.fit;
      const hasty = trunks.asCommodities(
        dual.slack,
        this.boundWith(spare),
        tuning.leastGain * dual.bound,
        haste,
      );
      this.flows = flowsFrom(dual);
      this.flows.commodities.push(...hasty);
    }
    const lp = new FlowLp(network, this.flows);
    const flows = yield* lp.run(STEINER_PARAMETERS.flows.steps);
    this.flows = regrow(network, flows);
    return dualOf(network, lp, flows, random);
  }

  /** The bound falls smoothly with the delay, and is given as stairs of equal height. */
  private boundsBy({ bound: base, slack }: Dual): Figures[] {
    const { trunks, tuning, range } = this;
    const ladder = new Set(tuning.spares.map((spare) => this.boundWith(spare)));
    const bought = trunks.buy(slack, [...ladder], tuning.leastGain * base);
    const at = (delay: number): Figures => ({
      delay,
      cost: base + Math.max(...bought.map((each) => trunks.gainOf(each, delay))),
    });
    const stairs = [at(range.min)];
    const fall = (stairs[0]!.cost - at(range.max).cost) / tuning.stairs;
    for (let stair = 1; stair < tuning.stairs && fall > 0; stair++) {
      let [low, high] = [stairs.at(-1)!.delay, range.max];
      while (high - low > 1) {
        const middle = low + Math.floor((high - low) / 2);
        if (at(middle).cost >= stairs[0]!.cost - stair * fall) low = middle;
        else high = middle;
      }
      stairs.push(at(low));
    }
    return [...stairs, at(range.max), { delay: UNBOUNDED, cost: base }];
  }

  /** The bound that leaves the farthest terminal this share of its time to spare, or the nearest in the range. */
  private boundWith(spare: number): number {
    const { min, max } = this.range;
    return Math.max(min, Math.min(max, Math.floor((1 + spare) * this.trunks.floor)));
  }
}
