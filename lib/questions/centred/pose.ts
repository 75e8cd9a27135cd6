import { doubleDrop } from "@/lib/model/drops";
import { InputError } from "@/lib/model/errors";
import { SiteIndex } from "@/lib/model/site-index";
import { describeSite, quote } from "@/lib/model/wording";
import { optionInUnits } from "../figures";
import type { Problem, Request } from "../kind";
import { withDuesUnlessEarlier } from "../trees/dues";
import { withLimits } from "../trees/limits";
import type { CentredInstance, Diameter } from "./instance";
import type { DIAMETER_OPTIONS, ROOTS_OPTIONS } from "./options";

export function poseDiameter(
  problem: Problem,
  request: Request<typeof DIAMETER_OPTIONS>,
): Problem<CentredInstance> {
  const note = "The delay is the worst between any two terminals. Links point away from the first of them.";
  return measuredBy({ kind: "diameter", primary: primaryOf(problem, request) }, problem, note);
}

export function poseRoots(
  problem: Problem,
  request: Request<typeof ROOTS_OPTIONS>,
  roots: number[],
): Problem<CentredInstance> {
  const pairs = request.rootPairs ?? false;
  const note = `The delay is the worst from any root to any terminal${pairs ? " or other root" : ""}. Links point away from the first root.`;
  return measuredBy({ kind: "roots", roots, pairs }, withLimits(problem, request), note, request.delay);
}

function measuredBy(
  measure: CentredInstance["measure"],
  given: Problem,
  note: string,
  delay?: string,
): Problem<CentredInstance> {
  const problem = withDuesUnlessEarlier(given, delay);
  const { question, network } = problem;
  // Paths run both ways here, so in place of a direction the model holds each site to one of its drops.
  const instance = {
    ...problem.instance,
    oneWay: problem.instance.oneWay.map((is, link) => (network.links[link]!.drop ? 0 : is)),
  };
  const double = doubleDrop(instance, instance.required ?? []);
  if (double)
    throw new InputError(
      `--require names two drops of ${describeSite(network.sites[double.site]!)}, but a tree holds one.`,
    );
  // A forbidden link has become a loop, and its direction no longer matters.
  const oneWay = network.links.find(
    (_, link) => instance.oneWay[link] && instance.from[link] !== instance.to[link],
  );
  if (oneWay) {
    throw new InputError(
      `${question.wording.askedBy} needs links that work both ways, but link ${quote(oneWay.id)} is one-way.`,
    );
  }
  return { ...problem, instance: { ...instance, measure }, notes: [...problem.notes, note] };
}

function primaryOf(
  { network, instance, decimals }: Problem,
  { primary, primaryLimit }: Request<typeof DIAMETER_OPTIONS>,
): Diameter["primary"] {
  if (!primary || primaryLimit === undefined) return undefined;
  const index = new SiteIndex(network.sites, network.name);
  const sites = index.findAll(primary, "--primary");
  const stranger = sites.find((site) => site !== instance.root && !instance.terminals.includes(site));
  if (stranger !== undefined)
    throw new InputError(`--primary: ${describeSite(network.sites[stranger]!)} is no terminal.`);
  return { sites, limit: optionInUnits(primaryLimit, "--primary-limit", decimals.delay) };
}
