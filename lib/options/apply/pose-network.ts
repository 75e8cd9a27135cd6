import { exceeds, type Decimal } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import { presentValues } from "@/lib/model/figures/lifetime";
import { measureLinks } from "@/lib/model/figures/measures";
import { noteUnusedSiteColumns } from "@/lib/model/figures/site-columns";
import { MAX_TOTAL, type Instance } from "@/lib/model/instance";
import type { Network } from "@/lib/model/network";
import { scaleToUnits, type Scaled } from "@/lib/model/units";
import { countOf, placeOfLink } from "@/lib/model/wording";
import type { Problem } from "@/lib/questions/kind";
import type { FileOpener } from "@/lib/questions/own-file";
import { mostTotalCost } from "@/lib/questions/regret";
import { MAX_SUBSET_TERMINALS } from "@/lib/sweep/plan";
import type { SweepRequest } from "../request";
import { notesOnDrops, withDropChoices } from "./drops";
import { withBuiltPaid, withLinkRules } from "./link-rules";
import { planSweep } from "./plan";
import { withoutSites, withoutUnreachable } from "./site-rules";
import { chooseSites } from "./sites";

/** Applies a request to a network, with the files that it brings. */
export function poseWithFiles(network: Network, request: SweepRequest, open: FileOpener): Problem {
  const problem = poseNetwork(network, request);
  return problem.question.readFiles?.(problem, request, open) ?? problem;
}

/** Applies a request to a network, all but the files that it brings. Here the figures become whole numbers. Safe to use in a browser. */
export function poseNetwork(network: Network, request: SweepRequest): Problem {
  const measures = measureLinks(network, request);
  const lifetime = measures.lifetime && withBuiltPaid(measures.lifetime, network, request);
  const costs = lifetime ? presentValues(lifetime) : measures.cost;
  const cost = scale(network, costs, "cost", mostTotalCost(request.priceSwing));
  const delay = scale(network, measures.delay, "delay", MAX_TOTAL);
  const sites = chooseSites(network, request);

  const positions = new Map(network.sites.map((site, position) => [site.id, position]));
  const instance: Instance = {
    siteCount: network.sites.length,
    from: Int32Array.from(network.links, (link) => positions.get(link.from)!),
    to: Int32Array.from(network.links, (link) => positions.get(link.to)!),
    cost: cost.units,
    delay: delay.units,
    oneWay: Uint8Array.from(network.links, (link) => (link.oneWay ? 1 : 0)),
    root: sites.root,
    terminals: sites.terminals,
  };

  const problem: Problem = {
    question: sites.question,
    network,
    instance: withDropChoices(instance, network, sites.roots),
    plan: planSweep(request, delay.decimals),
    decimals: { cost: cost.decimals, delay: delay.decimals },
    units: measures.units,
    assumptions: request,
    lifetime,
    swing: request.priceSwing,
    notes: [
      ...network.notes,
      ...sites.notes,
      ...measures.notes,
      ...roundingNotes(cost, "Costs"),
      ...roundingNotes(delay, "Delays"),
    ],
  };
  const open = withoutSites(withLinkRules(problem, request), sites.excluded);
  open.notes.push(...notesOnDrops(open, sites.roots));
  const ruled = request.skipUnreachable ? withoutUnreachable(open, sites.roots) : open;
  checkSubsets(ruled, request);
  const posed = sites.question.pose(ruled, request, sites.roots);
  const ownNotes = posed.notes.filter((note) => !ruled.notes.includes(note));
  return { ...posed, notes: [...posed.notes, ...noteUnusedSiteColumns(network, ownNotes)] };
}

function checkSubsets({ instance }: Problem, request: SweepRequest): void {
  if (request.method === "subsets" && instance.terminals.length > MAX_SUBSET_TERMINALS) {
    throw new InputError(
      `--method subsets holds at most ${MAX_SUBSET_TERMINALS} terminals besides the root, but there are ` +
        `${instance.terminals.length}. Choose fewer terminals or another method.`,
    );
  }
}

function scale(network: Network, figures: Decimal[], quantity: string, mostTotal: number): Scaled {
  const scaled = scaleToUnits(figures, mostTotal);
  if (scaled) return scaled;
  const largest = figures.reduce((best, figure, link) => (exceeds(figure, figures[best]!) ? link : best), 0);
  throw new InputError(
    `${placeOfLink(network, network.links[largest]!)}: the ${quantity} is too large for exact arithmetic. ` +
      `All links together may reach ${mostTotal}; use a larger unit.`,
  );
}

function roundingNotes({ roundedTo }: Scaled, figures: string): string[] {
  if (roundedTo === undefined) return [];
  return [
    `${figures} have too many digits for exact arithmetic and were rounded per link to ` +
      `${countOf(roundedTo, "decimal place")}. The front is that of the rounded figures.`,
  ];
}
