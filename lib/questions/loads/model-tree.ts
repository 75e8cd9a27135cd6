import type { Tariff } from "@/lib/engine/loads/tariff";
import type { Design } from "@/lib/model/design";
import type { Loads } from "@/lib/model/loads";
import type { RuledInstance } from "../trees/rules";
import { branchesOf } from "../trees/walk";

export type Carrying = RuledInstance & { loads: Loads; tariff: Tariff };

/** A tree with the figures that its loads give it; nothing if it breaks a capacity or a fan-out. */
export function withLoads(instance: Carrying, tree: Design | undefined): Design | undefined {
  if (!tree) return undefined;
  const { loads, tariff } = instance;
  const behind = new Map<number, number>();
  const leaving = new Map<number, number>();
  let [cost, sum] = [tree.cost, 0];
  for (const { link, from, to } of branchesOf(instance, tree.links, instance.root).reverse()) {
    const load = loads.demand[to]! + (behind.get(to) ?? 0);
    behind.set(from, load + (behind.get(from) ?? 0));
    leaving.set(from, 1 + (leaving.get(from) ?? 0));
    if (load > loads.capacity[link]! || leaving.get(from)! > loads.fanOut[from]!) return undefined;
    cost += loads.price[link]! * load + (loads.cables?.length[link] ?? 0) * tariff.priceOf(load);
    sum += load * instance.delay[link]!;
  }
  return { links: tree.links, cost, delay: loads.isAverage ? sum : tree.delay };
}
