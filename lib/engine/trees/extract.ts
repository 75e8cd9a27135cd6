import FlatQueue from "flatqueue";
import type { Design } from "@/lib/model/design";
import type { Instance } from "@/lib/model/instance";
import { tally } from "../work";

const countExtractedLinks = tally(280);

/**
 * The fastest tree among some links, without spare branches; nothing if they miss a terminal.
 * The links may repeat or form cycles. The tree's figures come from the instance alone.
 *
 * @param optional Leaves out the terminals that the links miss, instead.
 */
export function extractTree(
  instance: Instance,
  links: Iterable<number>,
  optional = false,
): Design | undefined {
  const { from, to, cost, delay, oneWay, root, siteCount } = instance;
  // Each site's links, as a list through `next`.
  const first = new Int32Array(siteCount).fill(-1);
  const leaving: number[] = [];
  const next: number[] = [];
  const attach = (site: number, link: number): void => {
    next.push(first[site]!);
    first[site] = leaving.push(link) - 1;
  };
  for (const link of Array.from(links).reverse()) {
    attach(from[link]!, link);
    if (!oneWay[link]) attach(to[link]!, link);
  }

  const arrival = new Float64Array(siteCount).fill(Infinity);
  const entry = new Int32Array(siteCount).fill(-1);
  const queue = new FlatQueue<number>();
  queue.push(root, (arrival[root] = 0));
  while (queue.length > 0) {
    const time = queue.peekValue()!;
    const site = queue.pop()!;
    if (time > arrival[site]!) continue;
    for (let index = first[site]!; index >= 0; index = next[index]!) {
      const link = leaving[index]!;
      const other = from[link]! + to[link]! - site;
      if (time + delay[link]! >= arrival[other]!) continue;
      entry[other] = link;
      queue.push(other, (arrival[other] = time + delay[link]!));
    }
  }

  countExtractedLinks(leaving.length + siteCount / 20);
  const tree: Design = { delay: 0, cost: 0, links: [] };
  for (const terminal of instance.terminals) {
    if (arrival[terminal] === Infinity && optional) continue;
    if (arrival[terminal] === Infinity) return undefined;
    tree.delay = Math.max(tree.delay, arrival[terminal]!);
    for (let site = terminal; entry[site]! >= 0;) {
      const link = entry[site]!;
      entry[site] = -1;
      tree.links.push(link);
      tree.cost += cost[link]!;
      site = from[link]! + to[link]! - site;
    }
  }
  tree.links = Array.from(Int32Array.from(tree.links).sort());
  return tree;
}
