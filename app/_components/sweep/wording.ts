import { describeRange, joinFacts } from "@/app/_lib/describe-request";
import { formatCount } from "@/app/_lib/format";
import { AXIS_NAMES, formatAmount, singular, type Units } from "@/app/_lib/units";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import { formatGap } from "@/lib/front/band";
import type { Figures, Step } from "@/lib/front/choice";
import type { TreeLink } from "@/lib/front/result";
import type { Setting, Tree } from "./use-setting";

const PRICE_DIGITS = 4;

export function titleOf(sweep: Sweep): string {
  return sweep.name || sweep.networkName;
}

/** Between which sites the delay counts. */
export function describeSites({ rolesIn, siteName }: Setting, tree?: Tree): string {
  const { roots, terminals } = rolesIn(tree);
  const count = formatCount(terminals.length, "terminal");
  if (roots.length === 0) return `Delay between any two of ${count}`;
  return joinFacts(`${roots.length > 1 ? "Roots" : "Root"} ${firstOf(roots.map(siteName), 4)}`, count);
}

export function describeFront({ points, status, request, gap }: Sweep): string {
  const trees = formatCount(points.length, "tree");
  if (status !== "complete")
    return `${trees} so far, ${points.filter((point) => point.proven).length} proven, widest gap ${formatGap(gap)}`;
  const proven = `${trees}, ${points.length > 1 ? "all " : ""}proven`;
  if (request.at !== undefined) return proven;
  return `${proven}, none missing${describeRange(request) && " in this range"}`;
}

export function describePrice({ price }: Step, units: Units): string {
  const rounded = Number(price.toPrecision(PRICE_DIGITS));
  const about = Math.abs(rounded - price) > price * 1e-12 ? "about " : "";
  return `${about}${formatAmount(rounded, units.cost)} per ${singular(units.delay ?? "unit of delay")}`;
}

/** The first few of a list, and how many more there are. */
export function firstOf(names: string[], most: number): string {
  const rest = names.length - most;
  return rest > 1 ? `${names.slice(0, most).join(", ")} and ${rest} more` : names.join(", ");
}

export function describeTree({ delay, cost }: Figures, units: Units): string {
  return `${AXIS_NAMES.delay} ${formatAmount(delay, units.delay)}, ${AXIS_NAMES.cost.toLowerCase()} ${formatAmount(cost, units.cost)}`;
}

/** What can be said of the links that all of a sweep's trees share. */
export function describeCommon(sweep: Sweep, links: TreeLink[], { costOf, units }: Setting): string {
  if (links.length === 0) return "No link is in every tree of this front.";
  const facts = `${formatCount(links.length, "link")} costing ${formatAmount(costOf(links), units.cost)}`;
  return sweep.status === "complete"
    ? `Every tree of this front uses ${facts}, which can be ordered today, whichever of them is chosen.`
    : `Every tree so far uses ${facts}. Wait before ordering: a tree yet to be found may do without some.`;
}
