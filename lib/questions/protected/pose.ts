import { InputError } from "@/lib/model/errors";
import { countOf, describeSite, listOf, quote } from "@/lib/model/wording";
import { describeFailure, nameFailure } from "../failures";
import { optionInUnits } from "../figures";
import { earlierRule, type Problem, type Request } from "../kind";
import { shortestDelays } from "../shortest-delays";
import { withDuesUnlessEarlier } from "../trees/dues";
import { candidatesOf, harmsTo } from "./impacts";
import type { ProtectedInstance } from "./instance";
import type { PROTECTION_OPTIONS } from "./options";
import { withClasses, withDuesAfterFailure } from "./promises";
import { riskGroups } from "./risks";

/** Behind a long spur, a terminal is at the mercy of each link of it. */
const MOST_THREATS_NAMED = 5;

export function poseProtected(
  given: Problem,
  request: Request<typeof PROTECTION_OPTIONS>,
  roots: number[],
): Problem<ProtectedInstance> {
  const { protect, protectBy, risk, normalLimit, anyRoot } = request;
  if (roots.length > 1 && !anyRoot)
    throw new InputError(
      "Protection with several roots needs --any-root: each terminal then needs one of them.",
    );
  const problem = withDuesUnlessEarlier(given, request.delay);
  const { risks, notes } = risk === undefined ? { risks: [], notes: [] } : riskGroups(problem, risk);
  const instance: ProtectedInstance = {
    ...problem.instance,
    roots,
    sitesFail: protect === "sites",
    risks,
    normalLimit:
      normalLimit === undefined
        ? undefined
        : optionInUnits(normalLimit, "--normal-limit", problem.decimals.delay),
  };
  const plain = { ...problem, instance };
  const classed = protectBy === undefined ? plain : withClasses(plain, protectBy, protect !== "links");
  const kinds = [
    "link",
    classed.instance.sitesFail && "site",
    risk !== undefined && `of the ${countOf(risks.length, "risk group")} in ${quote(risk)}`,
  ];
  notes.unshift(
    `The delay is the worst with no failure, or with any one ${kinds.filter(Boolean).join(", or any one ")} down. Traffic takes the fastest path that is left.`,
  );
  if (instance.dues?.length) notes.push("The terminals' own delay limits hold when nothing has failed.");
  const today = withDuesAfterFailure({ ...classed, notes: [...classed.notes, ...notes] }, request.delay);
  const posed = request.earlierRules ? underEarlierRules(today) : today;
  return { ...posed, notes: [...posed.notes, ...notesOnExcused(posed)] };
}

function underEarlierRules(problem: Problem<ProtectedInstance>): Problem<ProtectedInstance> {
  const { network, instance } = problem;
  const delays = shortestDelays(instance, instance.roots);
  const lost = instance.terminals.filter((site) => delays[site] === Infinity);
  const terminals = instance.terminals.filter((site) => delays[site]! < Infinity);
  const notes = [...problem.notes];
  if (lost.length > 0)
    notes.push(
      earlierRule(
        `left out ${listOf(lost.map((site) => describeSite(network.sites[site]!)))}, which no link leads to`,
      ),
    );
  if (instance.required?.length)
    notes.push(earlierRule("bought required links without joining them to a root"));
  return { ...problem, instance: { ...instance, terminals, requiredMayLieApart: true }, notes };
}

/** Names the terminals that not even all candidate links would protect, and from what. */
function notesOnExcused({ network, instance }: Problem<ProtectedInstance>): string[] {
  const nameSite = (site: number): string => describeSite(network.sites[site]!);
  const { carrier, excused } = candidatesOf(instance);
  const threats = new Map<number, { names: string[]; count: number }>();
  const notes: string[] = [];
  for (const { failure, lost } of harmsTo(instance, carrier)) {
    excused.set(failure, lost.length);
    if (lost.length === 0) continue;
    const own = failure.kind === "site" ? failure.at : undefined;
    if (own === instance.root && instance.roots.length === 1) {
      notes.push(
        `Nothing protects from the failure of the root ${nameSite(own)} itself. --any-root allows a standby root.`,
      );
      continue;
    }
    const name = describeFailure(nameFailure(network, failure));
    for (const site of lost) {
      if (site === own) continue;
      if (!threats.has(site)) threats.set(site, { names: [], count: 0 });
      const threat = threats.get(site)!;
      if (++threat.count <= MOST_THREATS_NAMED) threat.names.push(name);
    }
  }
  const cases = Array.from(threats, ([site, { names, count }]) => {
    const more = count > names.length ? ` and ${count - names.length} more` : "";
    return `${nameSite(site)} from ${names.join(", ")}${more}`;
  });
  if (cases.length > 0)
    notes.push(
      `Even all links together cannot protect ${countOf(cases.length, "terminal")}, so these cases do not count: ${cases.join("; ")}.`,
    );
  return notes;
}
