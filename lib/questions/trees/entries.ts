import type { Instance } from "@/lib/model/instance";
import { InstanceBuilder } from "./instance-builder";
import { withRequired } from "./tree-under-rules";
import { sumsFrom } from "./walk";

export interface Entries {
  builder: InstanceBuilder;
  /** Sites that must be terminals although nothing reaches them. */
  unreachable: number[];
  /** The ways to settle one more group, given a tree that leaves out a required link. Nothing once all are settled. */
  choices?: (refused: number[]) => number[][];
}

/**
 * Makes the required links free. A tree enters each connected group of them at one site, which settles their
 * directions and bars every other way in.
 *
 * @param entries The sites of entry that are settled.
 */
export function withEntries(instance: Instance, entries: number[]): Entries {
  const { from, to, root, required = [] } = instance;
  const builder = new InstanceBuilder(instance);
  for (const link of required) builder.cost[link] = 0;
  const depthsFrom = (entry: number): Map<number, number> =>
    sumsFrom(
      instance,
      required,
      entry,
      instance.delay.map(() => 1),
    );
  const depth = new Map([root, ...entries].flatMap((entry) => [...depthsFrom(entry)]));
  const isRequired = new Set(required);
  from.forEach((one, link) => {
    for (const [site, other] of [
      [one, to[link]!],
      [to[link]!, one],
    ] as const) {
      if (!depth.has(site)) continue;
      const mayEnter = isRequired.has(link) ? depth.get(other)! < depth.get(site)! : depth.get(site) === 0;
      if (!mayEnter) builder.barEntry(link, site);
    }
  });

  // No tree holds a cycle of required links. Without a terminal that nothing reaches, every tree would be tried.
  const unreachable = withRequired(instance, []) ? [] : [builder.addSite()];
  const unsettled = required.filter((link) => !depth.has(from[link]!));
  const choices = (refused: number[]): number[][] => {
    const missed = unsettled.find((link) => !refused.includes(link)) ?? unsettled[0]!;
    return Array.from(depthsFrom(from[missed]!).keys(), (entry) => [...entries, entry]);
  };
  return { builder, unreachable, ...(unsettled.length > 0 && { choices }) };
}
