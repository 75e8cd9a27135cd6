import type { Answer, TreeLink } from "@/lib/front/result";
import type { Cables } from "@/lib/model/loads";
import { quote } from "@/lib/model/wording";
import type { Problem } from "../kind";
import type { RuledInstance } from "../trees/rules";
import { invalid, type Verdict } from "../verdict";
import { sumOver, type CableSet } from "./cable-choice";
import type { Carriage } from "./check";

/** Checks a design, and what a saved point says of its loads. `links` are in the order of the claim's. */
export function checkLoadClaim(problem: Problem<RuledInstance>, links: number[], claim: Answer): Verdict {
  const verdict = problem.question.check(problem, { links });
  if (!verdict.valid) return verdict;
  const fault = problem.instance.loads
    ? loadFault(problem.instance.loads.cables, links, claim, verdict.describe)
    : claim.links.some(({ load }) => load !== undefined) &&
      "it states loads, so give the options about loads that it was solved with";
  return fault ? invalid(fault) : verdict;
}

function loadFault(
  cables: Cables | undefined,
  positions: number[],
  claim: Answer,
  describe: Carriage["describe"],
): string | undefined {
  const byId = ({ links }: Answer): Map<string, TreeLink> => new Map(links.map((link) => [link.id, link]));
  const ours = byId(describe());
  const choices = new Map<number, CableSet>();
  for (const [at, link] of claim.links.entries()) {
    const [actual, subject] = [ours.get(link.id)!, `link ${quote(link.id)}`];
    if (differs(link.load, actual.load)) return `${subject} carries ${actual.load}, not ${link.load}`;
    if (!link.cables) continue;
    if (!cables) return "it states cables, so give the catalogue with --cables";
    const [set, best] = [setOf(cables, link), setOf(cables, actual)!];
    const count = (some: CableSet): number => some.reduce((a, b) => a + b);
    const isAsGood =
      set &&
      sumOver(cables, set, "price") === sumOver(cables, best, "price") &&
      (count(set) === count(best) || (cables.several && actual.load! > 0));
    if (isAsGood) choices.set(positions[at]!, set);
    else return `${subject} needs ${describeCables(actual)}, not ${describeCables(link)}`;
  }

  const actual = describe(choices);
  const theirs = byId(actual);
  for (const link of claim.links) {
    const { spare, load } = theirs.get(link.id)!;
    if (spare !== undefined && spare < 0)
      return `the cables of link ${quote(link.id)} do not hold its load of ${load}`;
    if (differs(link.spare, spare))
      return `link ${quote(link.id)} has ${spare ?? "no limit"} to spare, not ${link.spare}`;
  }
  const part =
    claim.costs && Object.keys(actual.costs!).find((name) => claim.costs![name] !== actual.costs![name]);
  if (part) return `its \`costs.${part}\` should be ${actual.costs![part]}`;
  if (differs(claim.worstDelay, actual.worstDelay))
    return actual.worstDelay === undefined
      ? "its delay is an average, so give --measure average"
      : `its links give a worst delay of ${actual.worstDelay}`;
  const spell = ({ cableTotals }: Answer): string | undefined =>
    cableTotals &&
    JSON.stringify(cableTotals.map(({ type, links, km, cost }) => [type, links, km, cost]).sort());
  return differs(spell(claim), spell(actual)) ? "its `cableTotals` are not those of its links" : undefined;
}

/** What a claim leaves out is not wrong. */
function differs<Value>(claimed: Value | undefined, actual: Value | undefined): boolean {
  return claimed !== undefined && claimed !== actual;
}

/** Nothing if a type is unknown, or a count is none. */
function setOf({ types }: Cables, { cables = [] }: TreeLink): CableSet | undefined {
  const set = types.map(() => 0);
  for (const { type, count } of cables) {
    const at = types.findIndex(({ name }) => name === type);
    if (at < 0 || !Number.isInteger(count) || count < 0) return undefined;
    set[at]! += count;
  }
  return set;
}

/** As in `2 × 48f + 12f`. */
export function describeCables({ cables = [] }: Pick<TreeLink, "cables">): string {
  return (
    cables.map(({ type, count }) => (count === 1 ? type : `${count} × ${type}`)).join(" + ") || "no cable"
  );
}
