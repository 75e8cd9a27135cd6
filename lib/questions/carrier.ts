// What failures do to a set of links, by trying them. Checkers use this, so no solver may.
import FlatQueue from "flatqueue";
import type { Instance } from "@/lib/model/instance";
import type { Failure } from "./failures";
import { exitsAmong, fastestRoutes, type Routes } from "./shortest-delays";

/** What a failure does to the terminals whose working paths it meets. */
export interface Harm {
  failure: Failure;
  /** Those that find another path, and their delays on it. */
  detours: { site: number; delay: number }[];
  lost: number[];
}

/** Some links of an instance, as a network that carries traffic. Its memory grows with the network alone. */
export class Carrier {
  readonly normal: Routes;
  private readonly exits: number[][];
  private readonly linksAt: number[][];
  private readonly isTerminal: Uint8Array;
  /** For each link of a terminal's working path, the site that it leads to. */
  private readonly working = new Map<number, number>();
  /** The normal delays, but during `harmOf`. */
  private readonly delays: Float64Array;

  constructor(
    private readonly instance: Instance,
    private readonly roots: number[],
    given: Iterable<number>,
  ) {
    const { from, to, oneWay, terminals } = instance;
    const links = Array.from(given).filter((link) => from[link] !== to[link]);
    this.exits = exitsAmong(instance, links);
    this.linksAt = oneWay.includes(1)
      ? exitsAmong({ ...instance, oneWay: new Uint8Array(oneWay.length) }, links)
      : this.exits;
    this.normal = fastestRoutes(instance, this.exits, roots);
    this.delays = this.normal.delays.slice();
    this.isTerminal = new Uint8Array(instance.siteCount);
    const { entry } = this.normal;
    for (const terminal of terminals) {
      this.isTerminal[terminal] = 1;
      for (let site = terminal; entry[site]! >= 0 && !this.working.has(entry[site]!);) {
        this.working.set(entry[site]!, site);
        site = this.across(entry[site]!, site);
      }
    }
  }

  /** A failure that meets no terminal's working path changes nothing for the terminals. */
  under({ links }: Failure): Routes {
    if (!links.some((link) => this.working.has(link))) return this.normal;
    return fastestRoutes(this.instance, this.exits, this.roots, new Set(links));
  }

  /**
   * The harm of those failures that could be some terminal's worst, or cut one off. Where a working path runs through
   * sites with no third link, nothing on that stretch does more harm than its first link. So unless that cuts a
   * terminal off, the rest of the stretch is left out. Each link's own failure must be among the given ones.
   */
  *harms(failures: Iterable<Failure>): Generator<Harm> {
    const { entry } = this.normal;
    const firstLinks = new Map<number, number>();
    const isSafe = new Map<number, boolean>();
    const passes = (site: number): boolean => entry[site]! >= 0 && this.linksAt[site]!.length === 2;
    const firstBefore = (site: number): number => {
      const stretch = [site];
      while (!firstLinks.has(site) && passes(this.across(entry[site]!, site)))
        stretch.push((site = this.across(entry[site]!, site)));
      const first = firstLinks.get(site) ?? entry[site]!;
      for (const each of stretch) firstLinks.set(each, first);
      return first;
    };
    const isCovered = (site: number): boolean => {
      if (!passes(site)) return false;
      const at = firstBefore(site);
      if (!isSafe.has(at)) isSafe.set(at, this.harmOf({ kind: "link", at, links: [at] }).lost.length === 0);
      return isSafe.get(at)!;
    };
    for (const failure of failures) {
      const { kind, at, links } = failure;
      if (!links.some((link) => this.working.has(link))) continue;
      if (kind === "link" && isCovered(this.across(at, this.working.get(at)!))) continue;
      if (kind === "site" && isCovered(at)) continue;
      yield this.harmOf(failure);
    }
  }

  /** Searches only among the sites whose normal routes the failure meets. */
  harmOf(failure: Failure): Harm {
    const { instance, exits, delays } = this;
    const { entry } = this.normal;
    const failed = new Set(failure.links);
    const beyond: number[] = [];
    const cutOff = (link: number, site: number): void => {
      if (entry[site] !== link || delays[site] === Infinity) return;
      delays[site] = Infinity;
      beyond.push(site);
    };
    for (const link of failed)
      for (const end of [instance.from[link]!, instance.to[link]!]) cutOff(link, end);
    // An array's iterator also visits what is pushed on the way.
    for (const site of beyond) for (const link of exits[site]!) cutOff(link, this.across(link, site));

    const queue = new FlatQueue<number>();
    const follow = (link: number, near: number, far: number): void => {
      const arrival = delays[near]! + instance.delay[link]!;
      if (arrival < delays[far]! && !failed.has(link)) queue.push(far, (delays[far] = arrival));
    };
    for (const site of beyond)
      for (const link of this.linksAt[site]!)
        if (!instance.oneWay[link] || instance.to[link] === site) follow(link, this.across(link, site), site);
    while (queue.length > 0) {
      const arrival = queue.peekValue()!;
      const site = queue.pop()!;
      if (arrival === delays[site])
        for (const link of exits[site]!) follow(link, site, this.across(link, site));
    }

    const harm: Harm = { failure, detours: [], lost: [] };
    for (const site of beyond) {
      const delay = delays[site]!;
      delays[site] = this.normal.delays[site]!;
      if (!this.isTerminal[site]) continue;
      if (delay === Infinity) harm.lost.push(site);
      else harm.detours.push({ site, delay });
    }
    return harm;
  }

  private across(link: number, site: number): number {
    return this.instance.from[link]! + this.instance.to[link]! - site;
  }
}
