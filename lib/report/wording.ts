import { figuresOf, type Axes, type Rated } from "@/lib/front/axes";
import { formatGap } from "@/lib/front/band";
import type { Step } from "@/lib/front/choice";
import type { TreeLink } from "@/lib/front/result";
import { questionOf } from "@/lib/options/combinations";
import { takes } from "@/lib/questions/kind";
import { describeLimits, describeOwnTerms, describeRange, isOneBound, joinFacts } from "./describe-request";
import { firstOf, formatCount } from "./format";
import type { Setting, Tree } from "./setting";
import type { Sweep } from "./sweep";
import { say, axisName, formatAmount, singular, type Units } from "./units";

const PRICE_DIGITS = 4;

export function titleOf(sweep: Sweep): string {
  return sweep.name || sweep.networkName;
}

/** Between which sites the delay counts. */
export function describeSites({ problem, rolesIn, siteName, terminalNoun }: Setting, tree?: Tree): string {
  const { choosesRoot } = problem.question;
  const { roots, terminals } = rolesIn(choosesRoot ? tree : undefined);
  const count = formatCount(terminals.length, "terminal");
  if (choosesRoot && !tree) return count;
  if (roots.length === 0) return `Delay between any two of ${count}`;
  return joinFacts(
    `${roots.length > 1 ? "Roots" : "Root"} ${firstOf(roots.map(siteName), 4)}`,
    terminalNoun === "Terminal" && count,
  );
}

/** What every tree of a sweep must keep to. */
export function describeTerms({ request, units }: Sweep): string {
  return joinFacts(describeOwnTerms(request, units), describeLimits(request), describeRange(request));
}

export function describeFront({ points, status, request, gap }: Sweep): string {
  const trees = formatCount(points.length, questionOf(request).wording.design ?? "tree");
  if (status !== "complete")
    return `${trees} so far, ${points.filter((point) => point.proven).length} proven, widest gap ${formatGap(gap)}`;
  const proven = `${trees}, ${points.length > 1 ? "all " : ""}proven`;
  if (isOneBound(request)) return proven;
  return `${proven}, none missing${describeRange(request) || !takes(questionOf(request), "maxDelay") ? " in this range" : ""}`;
}

/** What sets apart the tree before a point of the front, and the one after it. */
export function waysAlong({ swept, goal }: Axes): { before: string; after: string } {
  return {
    before: swept === "delay" ? "faster" : "cheaper",
    after: goal === "cost" ? "cheaper" : "higher-earning",
  };
}

export function describePrice({ price }: Step, units: Units): string {
  const rounded = Number(price.toPrecision(PRICE_DIGITS));
  const about = Math.abs(rounded - price) > price * 1e-12 ? "about " : "";
  return `${about}${formatAmount(rounded, units.cost)} per ${singular(units.delay ?? "unit of delay")}`;
}

export function describeTree(tree: Rated, units: Units): string {
  return figuresOf(tree)
    .map(
      ([figure, value]) =>
        `${figure === "delay" ? axisName(figure, units) : figure} ${formatAmount(value, units[figure])}`,
    )
    .join(", ");
}

/** The same, for the middle of a sentence. */
export function describeFigures(tree: Rated, units: Units): string {
  return describeTree(tree, units).replace(/^./, (first) => first.toLowerCase());
}

export function describeBetter(better: Rated, units: Units): string {
  return say(units)`The sweep has since found a better tree: ${describeFigures(better, units)}.`;
}

export function describeWorth(links: TreeLink[], { costOf, units, paysForLoad }: Setting): string {
  return `${formatCount(links.length, "link")} ${paysForLoad ? "whose routes cost" : "costing"} ${formatAmount(costOf(links), units.cost)}`;
}

/** What can be said of the links that all of a sweep's trees share. */
export function describeCommon(sweep: Sweep, links: TreeLink[], setting: Setting): string {
  const { units } = setting;
  if (links.length === 0) return say(units)`No link is in every tree of this front.`;
  const facts = describeWorth(links, setting);
  return sweep.status === "complete"
    ? say(
        units,
      )`Every tree of this front uses ${facts}, which can be ordered today, whichever of them is chosen.${sweep.points[0]?.cableTotals ? " Their cables may differ from tree to tree." : ""}`
    : say(
        units,
      )`Every tree so far uses ${facts}. Wait before ordering: a tree yet to be found may do without some.`;
}

/** What the bounds certify of a whole front that is not complete; nothing while a budget has no design or no bound. */
export function describeCertified({ gap, points }: Sweep): string | undefined {
  return points.length > 0 && gap < 1 ? `Within ${formatGap(gap)} of the best possible` : undefined;
}
