import type { Point } from "@/lib/front/result";
import { withDropsDirected } from "@/lib/model/drops";
import type { RuledInstance } from "../trees/rules";

/** A design's one choice is the site of its root. `root` is only the first candidate, and a terminal may be any. */
export interface BestRootInstance extends RuledInstance {
  /** What it costs to open each candidate, by its site. */
  candidates: Map<number, number>;
}

export interface BestRootPoint extends Point {
  /** The id of the site that was chosen as the root. */
  root?: string;
  /** The part of `cost` that opens it, where the sites have an opening cost. */
  openingCost?: number;
}

/** The question of one root. */
export function rootedAt(instance: BestRootInstance, root: number): RuledInstance {
  const { terminals, dues, dropChoices } = instance;
  const own = {
    ...instance,
    root,
    terminals: terminals.filter((site) => site !== root),
    dues: dues?.filter(({ site }) => site !== root),
  };
  return dropChoices ? withDropsDirected(own, dropChoices, [root]) : own;
}

/** With drops that lead either way, which holds the paths from every root. */
export function withOpenDrops(instance: BestRootInstance): BestRootInstance {
  const oneWay = instance.oneWay.slice();
  for (const link of instance.dropChoices?.flatMap(({ links }) => links) ?? []) oneWay[link] = 0;
  return { ...instance, oneWay };
}
