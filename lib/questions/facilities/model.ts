import { Graph } from "@/lib/engine/graph/graph";
import { leastDelays } from "@/lib/engine/graph/least-delays";
import { UNBOUNDED } from "@/lib/front/events";
import type { Design } from "@/lib/model/design";
import type { Question } from "@/lib/sweep/question";
import { TreeSolver, type TreeModel } from "../trees/solver";
import { reachedOf, treeUnderRules } from "../trees/tree-under-rules";
import { underRules } from "../trees/under-rules";
import { AssignmentBound } from "./assignment-bound";
import { Branches } from "./capacities/branches";
import { optionsOf, pairsAt } from "./capacities/options";
import { Seating } from "./capacities/seating";
import { fromChoices, toChoices, type Location } from "./choices";
import { Connections } from "./connections";
import { hasCapacities, type Facilities, type FacilityInstance, type Sized } from "./instance";
import { Openings } from "./openings";
import { FACILITY_PARAMETERS as PARAMETERS } from "./parameters";
import { facilitySubproblem } from "./subproblem";

export function facilityModel(instance: FacilityInstance): Question {
  const { facilities } = instance;
  const { sites, opening, assignment } = facilities;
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
  const firstBound = hasCapacities(facilities) ? UNBOUNDED - 1 : floor;
  return {
    costs: Float64Array.from([...instance.cost, ...opening, ...offers]),
    floor,
    first: {
      links: [...instance.from.keys()],
      choices: sites.flatMap((site, each) => (soonest.get(site)! <= firstBound ? [each] : [])),
    },
    designOf: (links, choices) => designOf(instance, Array.from(links), fromChoices(facilities, choices)),
    solver(context) {
      if (hasCapacities(facilities))
        return new TreeSolver(byAssignments(instance, facilities, offers.length), context);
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
  return { partsOf: (bound) => [new Openings(assignments, new Connections(instance, bound)).all()] };
}

function byAssignments(instance: FacilityInstance, facilities: Sized, pairs: number): TreeModel {
  const { waiting } = PARAMETERS.capacities;
  return {
    partsOf: (bound) => [new Branches(facilities, new Connections(instance, bound)).all()],
    bestFirstUpTo: Math.min(waiting.branches, waiting.pairs / pairs),
  };
}

/** Closes the facilities that the links miss or that serve nobody, and prices the rest. */
function designOf(instance: FacilityInstance, links: number[], wanted: Location): Design | undefined {
  const { facilities } = instance;
  const { sites, opening, assignment } = facilities;
  const sitesOf = (open: number[]): number[] => open.map((each) => sites[each]!);
  const atRoot = sites.includes(instance.root) ? [sites.indexOf(instance.root)] : [];
  const reached = reachedOf(instance, sitesOf(wanted.open), links);
  const candidates = [...new Set([...atRoot, ...wanted.open.filter((each) => reached.has(sites[each]!))])];

  const isLimited = hasCapacities(facilities);
  const assigned = isLimited
    ? withinCapacities(facilities, candidates, wanted.assigned)
    : atCheapest(facilities, candidates);
  if (!assigned) return undefined;
  const open = [...new Set([...atRoot, ...assigned])].sort((a, b) => a - b);
  const tree = treeUnderRules({ ...instance, terminals: sitesOf(open) }, links);
  const cost = assigned.reduce((sum, each, customer) => sum + assignment[customer]![each]!, 0);
  return (
    tree && {
      ...tree,
      cost: open.reduce((sum, each) => sum + opening[each]!, cost + tree.cost),
      choices: toChoices(facilities, { open, assigned: isLimited ? assigned : undefined }),
    }
  );
}

function atCheapest({ assignment }: Facilities, open: number[]): number[] | undefined {
  const assigned = assignment.map((costs) =>
    open.reduce((one, other) => (costs[other]! < costs[one]! ? other : one), open[0] ?? -1),
  );
  return assigned.every((each, customer) => assignment[customer]![each]! < Infinity) ? assigned : undefined;
}

/** The wanted assignment if it is valid, and otherwise one that a heuristic finds. */
function withinCapacities(facilities: Sized, open: number[], wanted: number[] = []): number[] | undefined {
  const room = facilities.sizes.capacity.slice();
  const isOpen = new Set(open);
  const isValid = facilities.assignment.every((costs, customer) => {
    const each = wanted[customer]!;
    return (
      isOpen.has(each) && costs[each]! < Infinity && (room[each]! -= facilities.sizes.demand[customer]!) >= 0
    );
  });
  if (isValid) return wanted;
  const options = optionsOf(facilities, pairsAt(facilities, open));
  return options && new Seating(facilities, options, open).complete();
}
