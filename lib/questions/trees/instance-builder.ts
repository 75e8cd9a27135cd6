import { tally } from "@/lib/engine/work";
import type { Instance } from "@/lib/model/instance";

const countCopiedLinks = tally(130, "reductions");

/** A copy of an instance's network that can be changed and added to, to make the instance of a subproblem. */
export class InstanceBuilder {
  siteCount: number;
  readonly from: number[];
  readonly to: number[];
  readonly cost: number[];
  readonly delay: number[];
  readonly oneWay: number[];

  constructor(instance: Instance) {
    this.siteCount = instance.siteCount;
    this.from = Array.from(instance.from);
    this.to = Array.from(instance.to);
    this.cost = Array.from(instance.cost);
    this.delay = Array.from(instance.delay);
    this.oneWay = Array.from(instance.oneWay);
  }

  addSite(): number {
    return this.siteCount++;
  }

  addLink(from: number, to: number, cost: number, delay: number, oneWay: number): number {
    this.to.push(to);
    this.cost.push(cost);
    this.delay.push(delay);
    this.oneWay.push(oneWay);
    return this.from.push(from) - 1;
  }

  /** A free one-way link. */
  addArc(from: number, to: number, delay: number): number {
    return this.addLink(from, to, 0, delay, 1);
  }

  /** Lets a link lead away from a site, but no longer into it. */
  barEntry(link: number, site: number): void {
    const { from, to, oneWay } = this;
    if (to[link] === site) [from[link], to[link]] = [site, oneWay[link] ? site : from[link]!];
    if (from[link] === site) oneWay[link] = 1;
  }

  finish(root: number, terminals: number[]): Instance {
    countCopiedLinks(this.from.length);
    return {
      siteCount: this.siteCount,
      from: Int32Array.from(this.from),
      to: Int32Array.from(this.to),
      cost: Float64Array.from(this.cost),
      delay: Float64Array.from(this.delay),
      oneWay: Uint8Array.from(this.oneWay),
      root,
      terminals: [...new Set(terminals)].filter((site) => site !== root),
    };
  }
}
