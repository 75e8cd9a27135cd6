import { describe, expect, test } from "vitest";
import { ascend } from "@/lib/engine/dual/ascent";
import { findSplit } from "@/lib/engine/branching/strong-branching";
import { WarmStart } from "@/lib/engine/search/warm-start";
import { Graph } from "@/lib/engine/graph/graph";
import { reduce, untimed, withinBound } from "@/lib/engine/graph/reduce";
import { Domain } from "@/lib/engine/graph/domain";
import { TreeLp } from "@/lib/engine/lp/tree-lp";
import { PathRule } from "@/lib/engine/path-rule";
import { seededRandom } from "@/lib/model/random";
import { search } from "@/lib/engine/search/search";
import { countingClock } from "../../support/counting-clock";
import { SubsetRecursion } from "@/lib/engine/subsets/recursion";
import { extractTree } from "@/lib/engine/trees/extract";
import { rootedDesigns } from "../../references/rooted";
import { frontOf, optimalOf, randomInstance, undominated } from "../../support/brute-force";
import { parametersWith, withoutHeuristics } from "../../support/parameters";
import { highs } from "../../support/sweeping";

// On small networks the heuristics find the optimum at once, and a false proof would go unseen.
// So here each prover works alone, from a cutoff that is too high, and must find the optimum itself.

const cases = Array.from({ length: 500 }, (_, seed) => {
  const instance = randomInstance(10_000 + seed, { sites: 11, links: 22 });
  const designs = rootedDesigns(instance);
  return { seed, instance, front: frontOf(designs), known: optimalOf(designs) };
}).filter(({ instance, front }) => front.length > 1 && instance.terminals.length > 2);

function taskFor(instance, bound, incumbent, extras = {}) {
  return {
    wide: false,
    incumbent,
    claimed: 0,
    found: [],
    narrow() {},
    settled: () => false,
    cutoff() {
      return this.incumbent - 1;
    },
    offer(links) {
      const tree = extractTree(instance, links);
      if (!tree || tree.delay > bound) return false;
      this.found.push([tree.delay, tree.cost]);
      if (!this.wide) this.incumbent = Math.min(this.incumbent, tree.cost);
      return true;
    },
    raise(lower) {
      this.claimed = Math.max(this.claimed, Math.min(lower, this.incumbent));
    },
    ...extras,
  };
}

function propagatedDomain(graph) {
  const domain = new Domain(graph);
  expect(domain.propagate()).toBe(true);
  return domain;
}

const toolsWith = (changes) => ({ highs, clock: countingClock(0.1), parameters: parametersWith(changes) });

const NO_HEURISTICS = () => {};

function branchAndCut(graph, task) {
  const domain = propagatedDomain(graph);
  const search = new TreeLp(toolsWith({}), task, NO_HEURISTICS);
  Array.from(search.steps(domain, ascend(domain), []));
  for (const { domain: tie } of search.ties) recurse(tie, ascents(tie), task);
  return search;
}

function recurse(domain, duals, task) {
  const recursion = new SubsetRecursion(domain, duals, task);
  while (recursion.run() === "paused") task.raise(recursion.lower);
}

const ascents = (domain) =>
  [0, 0.5, 1].map((timedShare, seed) => ascend(domain, seededRandom(seed), { timedShare }));

const PROVERS = {
  "branch, cut and price": (graph, task) => branchAndCut(graph, task),
  "path cuts": (graph, task, instance) => {
    const rule = new PathRule(instance.delay, graph.bound);
    branchAndCut(
      untimed(graph),
      Object.assign(task, { separate: (domain, use) => rule.separate(domain, use) }),
    );
  },
  "the recursion under ascents": (graph, task) => {
    const domain = propagatedDomain(graph);
    recurse(domain, ascents(domain), task);
  },
  "the recursion under an LP's dual": (graph, task, instance) => {
    const blind = taskFor(instance, graph.bound, task.incumbent, { offer: () => true });
    const search = new TreeLp(toolsWith({}), blind, NO_HEURISTICS);
    const domain = propagatedDomain(graph);
    const steps = search.steps(domain, ascend(domain), []);
    for (let round = 0; round < 4; round++) steps.next();
    steps.return();
    recurse(search.rootDual.domain, [search.rootDual], task);
  },
  "halves from strong branching": (graph, task) => {
    const domain = propagatedDomain(graph);
    const guide = new Uint8Array(graph.arcCount).fill(1);
    const steps = findSplit({ domain, lower: 0 }, task.cutoff(), { guide });
    let step = steps.next();
    while (!step.done) step = steps.next();
    task.wasSplit = step.value !== undefined;
    for (const half of step.value ?? [{ domain }])
      recurse(half.domain, ascents(half.domain), {
        ...task,
        cutoff: () => task.cutoff(),
        offer: (...tree) => task.offer(...tree),
        raise() {},
      });
  },
  "ascents, contraction and splits alone": (graph, task) => {
    const warmStart = Object.assign(new WarmStart(0.5), { branches: true });
    const tools = toolsWith({ search: { manyTerminals: { count: 0, besideLp: 0 }, splitStage: 0 } });
    withoutHeuristics(() => Array.from(search(tools, task, graph, { warmStart, guides: [], seed: 1 })));
  },
  "both in turn": (graph, task) =>
    Array.from(search(toolsWith({}), task, graph, { warmStart: new WarmStart(0.5), guides: [], seed: 1 })),
};

test("there are enough cases", () => expect(cases.length).toBeGreaterThan(150));

describe.each(Object.entries(PROVERS))("%s", (name, prove) => {
  test.each([1, 1.3])("finds the optimum from %f times its cost, and never claims more", (factor) => {
    let splits = 0;
    for (const { seed, instance, front, known } of cases) {
      const step = seed % (front.length - 1);
      const [bound, optimum] = [front[step + 1][0] - 1, front[step][1]];
      const task = taskFor(instance, bound, Math.floor(factor * optimum) + 1);
      prove(withinBound(reduce(Graph.of(instance, known)), bound), task, instance);
      expect([seed, task.incumbent, task.claimed <= optimum]).toEqual([seed, optimum, true]);
      if (task.wasSplit) splits++;
    }
    if (name === "halves from strong branching") expect(splits).toBeGreaterThan(20);
  });
});

test("a wide recursion finds the whole front in one pass", () => {
  for (const { seed, instance, front, known } of cases) {
    const bound = front.at(-1)[0];
    const task = taskFor(instance, bound, front[0][1] + 1, { wide: true });
    const domain = propagatedDomain(withinBound(reduce(Graph.of(instance, known)), bound));
    recurse(domain, ascents(domain), task);
    expect([seed, undominated(task.found)]).toEqual([seed, front]);
  }
});
