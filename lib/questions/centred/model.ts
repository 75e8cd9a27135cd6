import { extractTree } from "@/lib/engine/trees/extract";
import { UNBOUNDED } from "@/lib/front/events";
import type { Design } from "@/lib/model/design";
import { doubleDrop, leafChoices, withDropsDirected } from "@/lib/model/drops";
import { sumsFrom, worstOf } from "@/lib/questions/trees/walk";
import type { Question } from "@/lib/sweep/question";
import { avoidingConflicts } from "../trees/conflicts";
import { hasRules, type RuledInstance } from "../trees/rules";
import { TreeSolver } from "../trees/solver";
import { asSubproblem, type Subproblem } from "../trees/subproblem";
import { treeUnderRules, withRequired } from "../trees/tree-under-rules";
import { underRules } from "../trees/under-rules";
import { Centres, type PairLimits } from "./centres";
import { conflictFinder } from "./conflicts";
import type { CentredInstance } from "./instance";

/** Delay between pairs of sites, none of which need be the top of the tree: a diameter, or several roots. */
export function centredModel(instance: CentredInstance): Question {
  const { root, terminals, measure, limits: pathLimits = [], dues = [] } = instance;
  const sources = measure.kind === "roots" ? measure.roots : [root, ...terminals];
  const targets =
    measure.kind === "diameter" ? sources : measure.pairs ? [...sources, ...terminals] : terminals;
  const whole: RuledInstance = {
    ...withDropsDirected(instance, leafChoices(instance), [root]),
    limits: [],
    terminals: [...new Set([...sources, ...terminals])].filter((site) => site !== root),
  };
  const fastest = extractTree(whole, instance.from.keys());
  const leastDelay = (from: number, to: number[]): number =>
    extractTree({ ...instance, root: from, terminals: to }, instance.from.keys())?.delay ?? UNBOUNDED;
  const total = instance.delay.reduce((sum, delay) => sum + delay, 0);

  /** The farthest of some sites from any other is an end of the longest path between two of them. */
  const widest = (tree: Design, among: number[], to: number[], perLink = instance.delay): number => {
    let end = among[0] ?? root;
    let worst = 0;
    for (let turn = 0; turn < 3; turn++) {
      const sums = sumsFrom(instance, tree.links, end, perLink);
      worst = Math.max(worst, worstOf(sums, to));
      end = among.reduce((far, site) => (sums.get(site)! > sums.get(far)! ? site : far), end);
    }
    return worst;
  };
  const isLateFrom = (source: number, { links }: Design): boolean => {
    const delays = sumsFrom(instance, links, source, instance.delay);
    return dues.some(({ site, delay }) => delays.get(site)! > delay);
  };

  const primary = measure.kind === "diameter" ? measure.primary : undefined;

  const limitsAt = (bound: number): PairLimits => {
    const limits = { sources, targets: [], amongSources: bound, sourceToTarget: total, spread: 0 };
    if (measure.kind === "roots") {
      const amongSources = measure.pairs ? bound : terminals.length > 0 ? Math.min(total, 2 * bound) : total;
      return {
        sources,
        targets: terminals,
        amongSources,
        sourceToTarget: bound,
        dues,
        spread: leastDelay(root, sources),
      };
    }
    if (!primary || primary.limit >= bound || primary.sites.length < 2) return limits;
    const { sites, limit } = primary;
    return {
      sources: sites,
      targets,
      amongSources: limit,
      sourceToTarget: bound,
      amongTargets: bound,
      spread: leastDelay(sites[0]!, sites),
    };
  };
  /** From the root, one path to each terminal counts, and one to each other root is at most two of those. */
  const partsOf = (bound: number): Subproblem[] => {
    const depth =
      bound >= total || targets.length === 0 ? UNBOUNDED : targets === terminals ? 2 * bound : bound;
    const part = {
      ...underRules(asSubproblem(whole, depth)),
      split: () => new Centres(instance, limitsAt(Math.min(bound, total))).bySite(),
    };
    return hasRules(instance) || instance.dropChoices
      ? avoidingConflicts(part, conflictFinder(instance, sources, targets))
      : [part];
  };

  return {
    costs: instance.cost,
    floor:
      fastest && withRequired(instance, [])
        ? Math.max(...sources.slice(0, 50).map((source) => leastDelay(source, targets)))
        : UNBOUNDED,
    first: { links: fastest?.links ?? [] },
    designOf(links) {
      const tree = treeUnderRules(whole, links);
      if (!tree || doubleDrop(instance, tree.links)) return undefined;
      if (primary && widest(tree, primary.sites, primary.sites) > primary.limit) return undefined;
      if (pathLimits.some(({ amount, limit }) => widest(tree, sources, targets, amount) > limit))
        return undefined;
      if (dues.length > 0 && sources.some((source) => isLateFrom(source, tree))) return undefined;
      return { ...tree, delay: widest(tree, sources, targets) };
    },
    solver: (context) => new TreeSolver({ partsOf }, context),
  };
}
