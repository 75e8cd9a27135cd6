import type { Answer } from "@/lib/front/result";
import type { Selection } from "@/lib/model/design";
import { formatUnits, fromUnits } from "@/lib/model/units";
import { describeSite, listOf, quote } from "@/lib/model/wording";
import { Carrier } from "../carrier";
import { describeFailure, nameFailure, type Failure } from "../failures";
import type { Problem } from "../kind";
import { explainUnreachable } from "../unreachable";
import { invalid, type Feasibility, type Rating, type Verdict } from "../verdict";
import { brokenPromise, candidatesOf, extremesOf, harmsTo, isFatal, type Impact } from "./impacts";
import type { ProtectedInstance, ProtectedPoint } from "./instance";

type Protected = Problem<ProtectedInstance>;

/** Judges a set of links by trying every failure on it. */
export function checkProtected(problem: Protected, { links }: Selection): Verdict<ProtectedPoint> {
  const { network, instance } = problem;
  const nameLink = (link: number): string => `link ${quote(network.links[link]!.id)}`;
  const seen = new Set<number>();
  for (const link of links) {
    if (!Number.isInteger(link) || !network.links[link]) return invalid(`there is no link number ${link}`);
    if (seen.has(link)) return invalid(`${nameLink(link)} is listed twice`);
    if (instance.from[link] === instance.to[link])
      return invalid(`${nameLink(link)} is forbidden, or touches an excluded site`);
    seen.add(link);
  }
  const absent = instance.required?.find((link) => !seen.has(link));
  if (absent !== undefined) return invalid(`it lacks the required ${nameLink(absent)}`);
  const design = new Carrier(instance, instance.roots, links);
  const { normal, worst } = extremesOf(instance, design);
  if (worst.delay === Infinity) return invalid(describeLoss(problem, worst.failure, lostIn(worst)));
  if (normal.delay > (instance.normalLimit ?? Infinity))
    return invalid("with no failure it is slower than --normal-limit");
  const late = lateIn(instance, normal);
  if (late !== undefined)
    return invalid(
      `with no failure, ${describeSite(network.sites[late]!)} is reached later than its own limit`,
    );
  const broken = brokenPromise(instance, design);
  if (broken) return invalid(describePromise(problem, broken));
  const apart = apartIn(instance, normal);
  if (apart !== undefined) return invalid(`the required ${nameLink(apart)} is not joined to a root`);
  return {
    valid: true,
    delay: worst.delay,
    cost: costOf(instance, links),
    describe: () => answerOf(problem, links, normal, worst),
  };
}

export function rateProtected(problem: Protected, links: number[]): Rating<ProtectedPoint> {
  const { instance } = problem;
  const design = new Carrier(instance, instance.roots, links);
  const { normal, worst } = extremesOf(instance, design);
  const answer = answerOf(problem, links, normal, worst);
  if (worst.delay < Infinity) {
    const broken = brokenPromise(instance, design);
    return { ...answer, notes: broken ? [`A promise is broken: ${describePromise(problem, broken)}.`] : [] };
  }
  if (normal.delay === Infinity) {
    const loss = describeLoss(problem, normal.failure, lostIn(normal));
    return { ...answer, delay: null, notes: [`The design is incomplete: ${loss}.`] };
  }
  const notes: string[] = [];
  for (const harm of harmsTo(instance, design)) {
    if (!isFatal(instance, harm)) continue;
    const excused = new Set(candidatesOf(instance).carrier.harmOf(harm.failure).lost);
    const lost = harm.lost.filter((site) => !excused.has(site)).sort((a, b) => a - b);
    notes.push(`Single point of failure: ${describeLoss(problem, harm.failure, lost)}.`);
  }
  return { ...answer, delay: null, notes };
}

/** More links never slow a design down, so all candidates together are the fastest there is. */
export function protectedFeasibility(problem: Protected): Feasibility {
  const { network, instance, plan, decimals } = problem;
  const { normal, worst } = extremesOf(instance, candidatesOf(instance).carrier);
  const show = ({ routes, counted, delay }: Impact): string => {
    const farthest = counted
      .filter((site) => routes.delays[site] === delay)
      .map((site) => describeSite(network.sites[site]!));
    return `${formatUnits(delay, decimals.delay)}, to ${listOf(farthest)}`;
  };
  const obstacleAnyway =
    brokenRule(problem, normal) ??
    (normal.delay > (instance.normalLimit ?? Infinity)
      ? `No design meets --normal-limit: even with every link, the delay with no failure is ${show(normal)}.`
      : undefined);
  if (obstacleAnyway) return { leastDelay: Infinity, attained: false, obstacle: obstacleAnyway };
  if (worst.delay <= plan.range.max) return { leastDelay: worst.delay, attained: true };
  const cause = describeFailure(nameFailure(network, worst.failure));
  const obstacle = `No design is fast enough: even with every link, the delay is ${show(worst)}, with ${cause}${worst === normal ? "" : " down"}.`;
  return { leastDelay: worst.delay, attained: true, obstacle };
}

/** Why not even all candidates make a design, whatever the budget. */
function brokenRule(problem: Protected, normal: Impact): string | undefined {
  const { network, instance, decimals } = problem;
  const nameSite = (site: number): string => describeSite(network.sites[site]!);
  const [lost, late, apart] = [lostIn(normal), lateIn(instance, normal), apartIn(instance, normal)];
  if (lost.length > 0) {
    const rest =
      lost.length < instance.terminals.length ? " --skip-unreachable serves the other terminals." : "";
    const roots = instance.roots.map(nameSite).join(" or ");
    return `No design exists: ${listOf(lost.map(nameSite))} cannot be reached from ${roots}.${explainUnreachable(problem, lost)}${rest}`;
  }
  if (late !== undefined) {
    const least = formatUnits(normal.routes.delays[late]!, decimals.delay);
    return `No design exists: even the fastest route to ${nameSite(late)}, with a delay of ${least}, breaks its own delay limit.`;
  }
  const broken = brokenPromise(instance, candidatesOf(instance).carrier);
  if (broken) return `No design exists: even with every link, ${describePromise(problem, broken)}.`;
  if (apart === undefined) return undefined;
  return `No design exists: the required link ${quote(network.links[apart]!.id)} cannot be reached from a root.`;
}

function lostIn({ routes, counted }: Impact): number[] {
  return counted.filter((site) => routes.delays[site] === Infinity);
}

function lateIn({ dues }: ProtectedInstance, { routes }: Impact): number | undefined {
  return dues?.find(({ site, delay }) => routes.delays[site]! > delay)?.site;
}

function apartIn(instance: ProtectedInstance, { routes }: Impact): number | undefined {
  if (instance.requiredMayLieApart) return undefined;
  return instance.required?.find((link) => routes.delays[instance.from[link]!] === Infinity);
}

function describePromise(
  { network, decimals }: Protected,
  { site, delay, failure }: NonNullable<ReturnType<typeof brokenPromise>>,
): string {
  const cause = `${describeFailure(nameFailure(network, failure))}${failure.kind === "none" ? "" : " down"}`;
  return `${describeSite(network.sites[site]!)} has a delay of ${formatUnits(delay, decimals.delay)} with ${cause}, which breaks its own limit after a failure`;
}

function describeLoss({ network }: Protected, failure: Failure, sites: number[]): string {
  const lost = listOf(sites.map((site) => describeSite(network.sites[site]!)));
  if (failure.kind === "none") return `it does not reach ${lost}`;
  return `the failure of ${describeFailure(nameFailure(network, failure))} cuts off ${lost}`;
}

function answerOf(
  { network, instance, decimals }: Protected,
  links: number[],
  normal: Impact,
  worst: Impact,
): Answer<ProtectedPoint> {
  return {
    delay: worst.delay === Infinity ? Infinity : fromUnits(worst.delay, decimals.delay),
    cost: fromUnits(costOf(instance, links), decimals.cost),
    normalDelay: normal.delay === Infinity ? undefined : fromUnits(normal.delay, decimals.delay),
    worstFailure: nameFailure(network, worst.failure),
    links: links
      .toSorted((a, b) => a - b)
      .map((link) => network.links[link]!)
      .map(({ id, from, to }) => ({ id, from, to })),
  };
}

function costOf({ cost }: ProtectedInstance, links: number[]): number {
  return links.reduce((sum, link) => sum + cost[link]!, 0);
}
