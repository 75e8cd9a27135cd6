import type { Design } from "@/lib/model/design";
import type { Instance } from "@/lib/model/instance";
import { seededRandom, shuffled, type Random } from "@/lib/model/random";
import type { QuestionKind } from "@/lib/questions/kind";

/**
 * A question's answer by brute force, which shares no code with its solver or its checker. The tests find
 * the `REFERENCES` of every file in this folder, and hold both to them.
 */
export interface Reference<Own extends Instance = Instance> {
  question: QuestionKind;
  /** Named ways to make a small instance from a seed. */
  samples: Record<string, (seed: number) => Own>;
  /** Every valid design that has nothing to spare. */
  designs(instance: Own): Design[];
}

/** A small random instance. Zero figures, parallel links, loops and one-way links all occur. */
export function randomInstance(seed: number, { sites = 8, links = 14 } = {}): Instance {
  const random = seededRandom(seed);
  const below = (count: number): number => Math.floor(random() * count);
  const siteCount = Math.ceil(sites / 2) + below(Math.floor(sites / 2) + 1);
  const linkCount = Math.min(links, siteCount + below(links));
  const [costs, delays] = [0, 1].map(() => [2, 4, 10, 100, 1e9][below(5)]!) as [number, number];
  const opposed = random() < 0.5;
  const oneWayShare = random() < 0.2 ? 0.2 : 0;
  const ends = Array.from({ length: linkCount }, (_, link): [number, number] =>
    link + 1 < siteCount && random() < 0.95
      ? [below(link + 1), link + 1]
      : [below(siteCount), below(siteCount)],
  );
  const speed = ends.map(() => random());
  const root = below(siteCount);
  const terminalShare = 0.2 + random();
  return {
    siteCount,
    from: Int32Array.from(ends, (end) => end[0]),
    to: Int32Array.from(ends, (end) => end[1]),
    cost: Float64Array.from(speed, (value) => Math.floor(costs * (opposed ? value : random()))),
    delay: Float64Array.from(speed, (value) => Math.floor(delays * (1 - value) * (0.7 + 0.3 * random()))),
    oneWay: Uint8Array.from(ends, () => (random() < oneWayShare ? 1 : 0)),
    root,
    terminals: [...Array(siteCount).keys()].filter((site) => site !== root && random() < terminalShare),
  };
}

/** Draws what a sample adds to a random instance. */
export class Draw {
  readonly random: Random;

  constructor(seed: number) {
    this.random = seededRandom(~seed);
  }

  /** At least one of the items, if there is any. */
  some<Item>(items: Iterable<Item>, most: number): Item[] {
    return shuffled([...items], this.random).slice(0, 1 + Math.floor(most * this.random()));
  }

  /** About as much as a path of up to `links` links has. */
  figure(perLink: Float64Array, links: number): number {
    const mean = perLink.reduce((a, b) => a + b) / perLink.length;
    return Math.round((0.3 + 0.7 * this.random()) * links * mean);
  }
}
