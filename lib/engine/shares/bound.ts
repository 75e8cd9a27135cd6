import type { Random } from "@/lib/model/random";
import { excluded, knownIn, wholeOf } from "../debug/known-trees";
import type { Graph } from "../graph/graph";
import { leastDelays } from "../graph/least-delays";
import type { Parameters } from "../parameters";
import { Buyer, Scratch } from "./buyer";
import { NearPaths } from "./near-paths";
import { Shares } from "./shares";

/** Shares that have been fitted to one delay bound. */
export interface Fit {
  bound: number;
  shares: Shares;
}

/**
 * A lower bound without an LP. Each terminal has its own price for each arc, and an arc's prices add up to at most its
 * cost. A tree then costs at least what the terminals pay for their cheapest paths within the delay bound. The best
 * prices reach the LP of the path model, and any prices give a bound for every delay.
 *
 * It holds on a graph that was reduced for no particular bound, whatever further rules a tree must keep.
 */
export class SharesBound {
  private readonly buyers: Buyer[];
  private readonly near: NearPaths;
  private readonly meanCost: number;
  private readonly fits: Fit[] = [];

  constructor(
    readonly graph: Graph,
    private readonly tuning: Parameters["shares"],
    random: Random,
  ) {
    this.near = new NearPaths(graph, tuning.drawing, random);
    const scratch = new Scratch(leastDelays(graph));
    const sumOf = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 1);
    const urgency = sumOf(graph.cost) / sumOf(graph.delay) / graph.terminals.length;
    this.meanCost = sumOf(graph.cost) / graph.arcCount;
    this.buyers = graph.terminals.map((terminal) => new Buyer(graph, terminal, scratch, urgency));
  }

  /** The shares to go on with at a bound: those of the nearest one, or a copy if that is far. */
  fitFor(bound: number): Fit {
    const { fits } = this;
    const { near, memory } = this.tuning;
    const distance = (fit: Fit): number => Math.abs(Math.log((fit.bound + 1) / (bound + 1)));
    const [nearest] = fits.toSorted((a, b) => distance(a) - distance(b));
    const room = memory / (this.graph.arcCount * this.buyers.length);
    if (!nearest) {
      fits.push({ bound, shares: Shares.first(this.graph) });
      return fits[0]!;
    }
    if (distance(nearest) <= near || fits.length >= room) return Object.assign(nearest, { bound });
    fits.push({ bound, shares: nearest.shares.copy() });
    return fits.at(-1)!;
  }

  /** One round: every terminal draws some cheap paths, and the prices follow by `step`, as a share of the cost. */
  improve({ bound, shares }: Fit, step: number): void {
    const { buyers, near } = this;
    const { drawing, weight, settling } = this.tuning;
    const tolerance = (drawing.tolerance * step * this.meanCost) / Math.sqrt(buyers.length);
    const paths = buyers.map((buyer, at) => buyer.browse(shares.prices[at]!, bound, near, tolerance));
    shares.shift(paths, step, weight, settling);
  }

  /** No tree within this bound, which must admit one, costs less. */
  lower({ shares }: Fit, bound: number): number {
    const paid = this.buyers.reduce((sum, buyer, terminal) => {
      const price = buyer.buy(shares.settled[terminal]!, bound, 0);
      return sum + price - buyer.doubtOf(price, bound);
    }, 0);
    const lower = paid * shares.safeFactor();
    const lost = knownIn(wholeOf(this.graph))?.find(({ cost, delay }) => delay <= bound && cost < lower);
    if (lost) throw excluded("cost shares", lost);
    return lower;
  }
}
