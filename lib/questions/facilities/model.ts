import { Graph } from "@/lib/engine/graph/graph";
import { leastDelays } from "@/lib/engine/graph/least-delays";
import { UNBOUNDED } from "@/lib/front/events";
import type { Design } from "@/lib/model/design";
import type { Question } from "@/lib/sweep/question";
import { TreeSolver, type TreeModel } from "../trees/solver";
import { reachedOf, treeUnderRules } from "../trees/tree-under-rules";
import { underRules } from "../trees/under-rules";
import { AssignmentBound } from "./assignment-bound";
import type { FacilityInstance } from "./instance";
import { Openings } from "./openings";
import { FACILITY_PARAMETERS as PARAMETERS } from "./parameters";
import { facilitySubproblem } from "./subproblem";

export function facilityModel(instance: FacilityInstance): Question {
  const { sites, opening, assignment } = instance.facilities;
  const graph = Graph.of({ ...instance, terminals: sites });
  const least = leastDelays(graph);
  const soonest = new Map(Array.from(graph.site, (site, node) => [site, least[node]!]));
  const floor = assignment.reduce((worst, costs) => {
    const nearest = sites.reduce(
      (best, site, each) => (costs[each]! < Infinity ? Math.min(best, soonest.get(site)!) : best),
      UNBOUNDED,
    );
    return Math.max(worst, nearest);
  }, 0);
  const offers = assignment.flatMap((costs) => Array.from(costs).filter(Number.isFinite));
  return {
    costs: Float64Array.from([...instance.cost, ...opening, ...offers]),
    floor,
    first: {
      links: [...instance.from.keys()],
      choices: sites.flatMap((site, each) => (soonest.get(site)! <= floor ? [each] : [])),
    },
    designOf: (links, open = []) => designOf(instance, Array.from(links), open),
    solver(context) {
      const { pairsForEngine } = { ...PARAMETERS, ...context.ownParameters };
      const isLarge = offers.length > pairsForEngine && ["auto", "heuristic"].includes(context.plan.method);
      return new TreeSolver(isLarge ? byOpenings(instance) : asOneTree(instance), context);
    },
  };
}

function asOneTree(instance: FacilityInstance): TreeModel {
  return { partsOf: (bound) => [underRules(facilitySubproblem(instance, bound))] };
}

function byOpenings(instance: FacilityInstance): TreeModel {
  const assignments = new AssignmentBound(instance.facilities);
  return { partsOf: (bound) => [new Openings(instance, assignments, bound).all()] };
}

/** Closes the facilities that the links miss or that serve nobody, and prices the rest. */
function designOf(instance: FacilityInstance, links: number[], wanted: number[]): Design | undefined {
  const { sites, opening, assignment } = instance.facilities;
  const sitesOf = (open: number[]): number[] => open.map((each) => sites[each]!);
  const atRoot = sites.includes(instance.root) ? [sites.indexOf(instance.root)] : [];
  const reached = reachedOf(instance, sitesOf(wanted), links);
  const candidates = [...atRoot, ...wanted.filter((each) => reached.has(sites[each]!))];

  const used = new Set(atRoot);
  let cost = 0;
  for (const costs of assignment) {
    const best = candidates.reduce(
      (one, other) => (costs[other]! < costs[one]! ? other : one),
      candidates[0] ?? -1,
    );
    if (!Number.isFinite(costs[best])) return undefined;
    used.add(best);
    cost += costs[best]!;
  }
  const open = [...used].sort((a, b) => a - b);
  const tree = treeUnderRules({ ...instance, terminals: sitesOf(open) }, links);
  return (
    tree && {
      ...tree,
      cost: open.reduce((sum, each) => sum + opening[each]!, cost + tree.cost),
      choices: open,
    }
  );
}
