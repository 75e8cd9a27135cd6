import { Graph } from "@/lib/engine/graph/graph";
import { leastDelaysTo } from "@/lib/engine/graph/least-delays";
import { extractTree } from "@/lib/engine/trees/extract";
import { UNBOUNDED } from "@/lib/front/events";
import type { Design } from "@/lib/model/design";
import type { Question } from "@/lib/sweep/question";
import { TreeSolver } from "../trees/solver";
import { treeUnderRules } from "../trees/tree-under-rules";
import { sitesOf, sumsFrom } from "../trees/walk";
import { Candidates } from "./candidates";
import { rootedAt, withOpenDrops, type BestRootInstance } from "./instance";

/** So many terminals say how slow each candidate is at least. */
const LANDMARKS = 24;

export function bestRootModel(instance: BestRootInstance): Question {
  const leastDelays = leastDelaysOf(instance);
  const [root, floor] = [...leastDelays].reduce((one, other) => (other[1] < one[1] ? other : one));

  function designFrom(site: number, links: number[]): Design | undefined {
    const opening = instance.candidates.get(site);
    const tree = opening === undefined ? undefined : treeUnderRules(rootedAt(instance, site), links);
    return tree && { ...tree, cost: tree.cost + opening!, choices: [site] };
  }

  return {
    costs: Float64Array.from([...instance.cost, ...instance.candidates.values()]),
    floor: Math.min(floor, UNBOUNDED),
    first: {
      links: extractTree(rootedAt(instance, root), instance.from.keys())?.links ?? [],
      choices: [root],
    },
    designOf([...links], choices = []) {
      const given =
        choices[0] ?? [...sitesOf(instance, links)].findLast((site) => instance.candidates.has(site));
      const design = given === undefined ? undefined : designFrom(given, links);
      const centre = design && centreOf(instance, design);
      return (centre !== undefined && designFrom(centre, design!.links)) || design;
    },
    solver(context) {
      const candidates = new Candidates(instance, leastDelays);
      const partsOf = (bound: number): ReturnType<Candidates["within"]>[] => {
        if (!context.plan.reuse.cuts) candidates.forget();
        return [candidates.within(bound)];
      };
      return new TreeSolver({ partsOf }, context);
    },
  };
}

/** The candidate on a tree from which it is fastest, among those that are no dearer; nothing if its root is that one. */
function centreOf(
  { candidates, terminals, ...instance }: BestRootInstance,
  tree: Design,
): number | undefined {
  const root = tree.choices![0]!;
  const delaysFrom = (site: number): Map<number, number> =>
    sumsFrom({ ...instance, terminals }, tree.links, site, instance.delay);
  const farthest = (delays: Map<number, number>): number =>
    terminals.reduce((far, site) => (delays.get(site)! > delays.get(far)! ? site : far));
  // From any site, one end of the longest path between terminals is the farthest.
  const one = delaysFrom(farthest(delaysFrom(root)));
  const other = delaysFrom(farthest(one));
  let best: { site?: number; delay: number } = { delay: tree.delay };
  for (const [site, delay] of one) {
    const worst = Math.max(delay, other.get(site)!);
    if (worst < best.delay && candidates.get(site)! <= candidates.get(root)!) best = { site, delay: worst };
  }
  return best.site;
}

/** For each candidate, the delay to the farthest of some terminals, and then of those that the best one is slowest to. */
function leastDelaysOf(instance: BestRootInstance): Map<number, number> {
  const { siteCount, terminals, candidates } = instance;
  // A root that nothing leaves keeps every other site's links, and the candidates count as terminals to stay in the graph.
  const open = { ...withOpenDrops(instance), siteCount: siteCount + 1, root: siteCount };
  const graph = Graph.of({ ...open, terminals: [...terminals, ...candidates.keys()] });
  const nodeAt = new Map(Array.from(graph.site, (site, node) => [site, node]));
  const least = new Map(Array.from(candidates.keys(), (site) => [site, 0]));
  const stride = Math.ceil(terminals.length / LANDMARKS);
  const heed = (terminal: number): void => {
    const delays = leastDelaysTo(graph, [nodeAt.get(terminal)!]);
    for (const [site, known] of least) least.set(site, Math.max(known, delays[nodeAt.get(site)!]!));
  };
  terminals.filter((_, at) => at % stride === 0).forEach(heed);
  for (let count = 0; stride > 1 && count < LANDMARKS; count++) {
    const [root, known] = [...least].reduce((one, other) => (other[1] < one[1] ? other : one));
    const fastest = extractTree(rootedAt(instance, root), instance.from.keys());
    if (!fastest || fastest.delay === known) break;
    const delays = sumsFrom(instance, fastest.links, root, instance.delay);
    heed(terminals.find((site) => delays.get(site) === fastest.delay)!);
  }
  return least;
}
