import type { Point } from "@/lib/front/result";
import { dropsBySite } from "@/lib/model/drops";
import { InputError } from "@/lib/model/errors";
import { totalOf } from "@/lib/model/instance";
import { linksListed, linksNamed } from "@/lib/model/link-positions";
import type { Network } from "@/lib/model/network";
import { fromUnits } from "@/lib/model/units";
import { describeSite, listOf, quote } from "@/lib/model/wording";
import { poseWithFiles } from "@/lib/options/apply/pose-network";
import { isMeasurable, questionOf } from "@/lib/options/combinations";
import type { SweepRequest } from "@/lib/options/request";
import { Carrier } from "@/lib/questions/carrier";
import { describeFailure, nameFailure, singleFailures } from "@/lib/questions/failures";
import { takes, type Problem } from "@/lib/questions/kind";
import { withLifetime } from "@/lib/questions/lifetime";
import { rateLoads } from "@/lib/questions/loads/rating";
import { modelOf } from "@/lib/questions/models";
import type { FileOpener } from "@/lib/questions/own-file";
import type { AnyPoint } from "@/lib/questions/registry";
import { exitsAmong, fastestRoutes } from "@/lib/questions/shortest-delays";
import type { RuledInstance } from "@/lib/questions/trees/rules";
import type { Rating } from "@/lib/questions/verdict";

/** `ruled` is the request's problem, and `problem` the same without the rules that the given links break. */
interface Given {
  ruled: Problem;
  problem: Problem;
  given: number[];
}

function poseGiven(
  network: Network,
  request: SweepRequest,
  ids: string[],
  open: FileOpener,
  root?: string,
): Given {
  if (!isMeasurable(request))
    throw new InputError(
      `Today's tree cannot be held against a front of ${questionOf(request).wording.title}.`,
    );
  const unknown = ids.filter((id) => linksNamed(network, id).length === 0);
  if (unknown.length > 0) throw new InputError(`${network.name} has no link ${listOf(unknown.map(quote))}.`);
  const held = new Set(ids.flatMap((id) => linksNamed(network, id)));
  const given = [...held];

  const pose = (asked: SweepRequest): Problem => {
    const posed = poseWithFiles(network, asked, open);
    return posed.question.withOwnRoot?.(posed, given, root) ?? posed;
  };
  const ruled = pose(request);
  const { question, instance } = ruled;
  const isAllowed = given.every((link) => instance.from[link] !== instance.to[link]);
  const require = request.require?.filter((id) =>
    linksListed(network, [id], "--require").every((link) => held.has(link)),
  );
  if (isAllowed && require?.length === request.require?.length) return { ruled, given, problem: ruled };
  const { roots, terminals } = question.roles(ruled);
  // Without the rules, more sites could become terminals than the sweep has.
  const lifted = {
    forbid: undefined,
    exclude: undefined,
    terminals: [...roots, ...terminals],
    root: takes(question, "root") ? roots : undefined,
  };
  return {
    ruled,
    given,
    problem: pose({ ...request, require, ...(!isAllowed && lifted) }),
  };
}

/** Rates links as they stand, and names their single points of failure. `root` is their choice of `--best-root`. */
export function measureDesign(
  network: Network,
  request: SweepRequest,
  ids: string[],
  open: FileOpener,
  root?: string,
): Rating<AnyPoint> {
  const { given, rating } = rateGiven(network, request, ids, open, root);
  const isTree = !given.problem.question.rate && rating.delay !== null;
  const weak = isTree ? weakPoints(given.problem, given.given) : [];
  return { ...rating, notes: [...weak, ...rating.notes, ...given.ruled.notes] };
}

export interface MeasuredTree extends Pick<Point, "delay" | "cost" | "links" | "costs" | "worstDelay"> {
  notes: string[];
}

/** The same rating, for links that are held against a front and so must have a delay. */
export function measureTree(
  network: Network,
  request: SweepRequest,
  ids: string[],
  open: FileOpener,
): MeasuredTree {
  const {
    given,
    rating: { delay, ...rating },
  } = rateGiven(network, request, ids, open);
  if (delay !== null) return { delay, ...rating };
  const { design = "tree" } = given.ruled.question.wording;
  throw new InputError(`These links make no ${design} for this sweep. ${rating.notes.slice(0, 3).join(" ")}`);
}

/** A planner's lines lack the drops and closed gaps that the reader added. Those that they need are taken with them. */
function rateGiven(
  network: Network,
  request: SweepRequest,
  ids: string[],
  open: FileOpener,
  root?: string,
): { given: Given; rating: Rating<AnyPoint> } {
  const given = poseGiven(network, request, ids, open, root);
  const rating = rate(given);
  const added = rating.delay === null ? addedLinks(given).map((link) => network.links[link]!.id) : [];
  if (added.length === 0) return { given, rating };
  const whole = poseGiven(network, request, [...ids, ...added], open, root);
  const { notes, ...figures } = rate(whole);
  const note = `The drops and closed gaps that join these lines to the sites are counted too: ${listOf(added.map(quote))}.`;
  return { given: whole, rating: { ...figures, notes: [...notes, note] } };
}

/** Nothing where the given links hold a drop, since whoever names one knows of them. */
function addedLinks({ problem, given }: Given): number[] {
  const { network, question } = problem;
  const { links } = network;
  if (given.some((link) => links[link]!.drop)) return [];
  const touched = new Set(given.flatMap((link) => [links[link]!.from, links[link]!.to]));
  const held = new Set(given);
  const gaps = [...links.keys()].filter((link) => {
    const { closesGap, from, to } = links[link]!;
    return closesGap && !held.has(link) && touched.has(from) && touched.has(to);
  });
  const { roots, terminals } = question.roles(problem);
  const drops = dropsBySite(network);
  const needed = [...roots, ...terminals].flatMap(
    (site) => drops.get(site)?.find((drop) => touched.has(links[drop]!.from)) ?? [],
  );
  return [...gaps, ...needed];
}

/** All links are paid for, and traffic takes the fastest path. */
function rate({ ruled, problem, given }: Given): Rating<AnyPoint> {
  const { question, network, instance } = problem;
  const rating = withLifetime(
    problem,
    question.rate?.(problem, given) ?? {
      ...rateWithoutFailures(problem, given),
      ...question.rootFigures?.(problem, given),
    },
  );
  if (rating.delay === null) return rating;
  const links = question.rate ? given : (modelOf(question, instance).designOf(given)?.links ?? given);
  const [used, verdict] = [new Set(links), question.check(ruled, { links })];
  const spare = given.filter((link) => !used.has(link)).map((link) => quote(network.links[link]!.id));
  const notes = [...rating.notes];
  if (spare.length > 0) notes.push(`Paid for, although a tree would do without them: ${listOf(spare)}.`);
  if (!verdict.valid && !notes.some((note) => note.includes(verdict.fault)))
    notes.push(`A sweep with these options would not allow the design: ${verdict.fault}.`);
  return { ...rating, notes };
}

/** The sites that delay counts to, and each set of sites that it counts from. */
function endsOf(problem: Problem): { terminals: number[]; origins: number[][] } {
  const positions = new Map(problem.network.sites.map(({ id }, position) => [id, position]));
  const { roots, sources, targets } = problem.question.roles(problem);
  const sitesOf = (ids: string[]): number[] => ids.map((id) => positions.get(id)!);
  // With no source named, any one root will do.
  const origins = sources.length > 0 ? sitesOf(sources).map((site) => [site]) : [sitesOf(roots)];
  return { terminals: sitesOf(targets), origins };
}

function nameSites({ sites }: Network, some: Iterable<number>): string {
  return listOf([...some].sort((a, b) => a - b).map((site) => describeSite(sites[site]!)));
}

function rateWithoutFailures(problem: Problem<RuledInstance>, links: number[]): Rating {
  const { network, instance, decimals } = problem;
  const { terminals, origins } = endsOf(problem);
  const exits = exitsAmong(instance, links);
  let [worst, lost] = [0, [] as number[]];
  for (const starts of origins) {
    const { delays } = fastestRoutes(instance, exits, starts);
    worst = terminals.reduce((most, site) => Math.max(most, delays[site]!), worst);
    if (worst < Infinity) continue;
    lost = terminals.filter((site) => delays[site] === Infinity);
    break;
  }
  if (instance.loads && lost.length === 0)
    return rateLoads(problem, links, fastestRoutes(instance, exits, origins[0]!));
  const unpriced = instance.loads ? " So the cost is their own, without loads or cables." : "";
  return {
    delay: worst === Infinity ? null : fromUnits(worst, decimals.delay),
    cost: fromUnits(totalOf(links.map((link) => instance.cost[link]!)), decimals.cost),
    links: links.map((link) => network.links[link]!).map(({ id, from, to }) => ({ id, from, to })),
    notes: lost.length > 0 ? [`These links do not reach ${nameSites(network, lost)}.${unpriced}`] : [],
  };
}

function weakPoints(problem: Problem, links: number[]): string[] {
  const { network, instance } = problem;
  const { terminals, origins } = endsOf(problem);
  const carrier = new Carrier({ ...instance, terminals }, origins[0]!, links);
  const notes: string[] = [];
  for (const { failure, lost } of carrier.harms(singleFailures(instance, true))) {
    const own = failure.kind === "site" ? failure.at : -1;
    const others = lost.filter((site) => site !== own);
    if (others.length === 0 || origins[0]!.includes(own)) continue;
    const name = describeFailure(nameFailure(network, failure));
    notes.push(`Single point of failure: ${name} cuts off ${nameSites(network, others)}.`);
  }
  return notes;
}
