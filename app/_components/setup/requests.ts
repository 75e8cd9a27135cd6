import { requireDecimals } from "@/app/_lib/read-number";
import { viewsFor } from "@/app/_questions/registry";
import { MOST_COMPARED } from "@/lib/front/comparison";
import { InputError } from "@/lib/model/errors";
import type { Network } from "@/lib/model/network";
import { FIGURE_OPTIONS } from "@/lib/options/figures";
import { LIFETIME_OPTIONS } from "@/lib/options/money";
import { parseSweepRequest, type SweepRequest } from "@/lib/options/request";
import { takes } from "@/lib/questions/kind";
import { describeLimits, joinFacts } from "@/lib/report/describe-request";
import { siteLabels } from "@/lib/report/site-label";
import type { Edits } from "@/lib/whatif/edits";
import { editsOf } from "../whatif/edits";
import { catalogueFile } from "./catalogue";
import { asksOneDesign, followsRate, rootsOf, servedSites, takesStandby, type Draft } from "./draft";
import { isOffered, isSet, splitLimit, SWEEP_KEYS, valueOf, type SweepKey } from "./fields";

const MOST_LETTERS = 200;

/** What Start sends. */
export interface Order {
  /** One, or one for each candidate root and each value of a limit. */
  sweeps: (SweepRequest & { name?: string })[];
  edits: Edits;
}

/** Throws an `InputError` that says what is missing or wrong. */
export function orderOf(network: Network, draft: Draft): Order {
  const { question, standby } = draft;
  const candidates = takes(question, "root") ? draft.candidates : [];
  const labelOf = (id: string): string | undefined => siteLabels(network.sites).get(id);
  const twice = takesStandby(question) ? candidates.find((id) => standby.includes(id)) : undefined;
  if (twice !== undefined)
    throw new InputError(
      `${labelOf(twice)} is both a candidate and a standby site. Remove it from one list.`,
    );

  const sweeps = (candidates.length > 0 ? candidates : [draft.root]).flatMap((root) =>
    requestsOf(network, { ...draft, root, candidates: [] }).map((request, _, all) => {
      const name = joinFacts(
        candidates.length > 0 && `Root ${labelOf(root)}`,
        all.length > 1 && describeLimits(request),
      );
      return name ? { ...request, name: name.slice(0, MOST_LETTERS) } : request;
    }),
  );
  if (sweeps.length > MOST_COMPARED)
    throw new InputError(`At most ${MOST_COMPARED} fronts can be laid over one another; try fewer roots.`);
  return { sweeps, edits: editsOf(draft) };
}

/** The options that decide each link's cost and delay. */
export function figureOptions(draft: Draft): SweepRequest {
  return parseSweepRequest(
    valuesOf(draft, Object.keys({ ...FIGURE_OPTIONS, ...LIFETIME_OPTIONS }) as SweepKey[]),
  );
}

/** Only what the form shows is sent, so that no value applies unseen. */
function valuesOf(draft: Draft, keys: SweepKey[]): Record<string, unknown> {
  const isDue = (key: SweepKey): boolean => {
    if ((key === "years" || key === "discount") && !draft.monthly) return false;
    if (key === "priceSwing" && !asksOneDesign(draft)) return false;
    if (key !== "cost" && key !== "delay") return isOffered(draft.question, key) && isSet(key, draft[key]);
    if (followsRate(draft, key)) return false;
    if (draft[key]) return true;
    throw new InputError(`Choose what counts as the ${key} of a link.`);
  };
  return Object.fromEntries(keys.filter(isDue).map((key) => [key, valueOf(key, draft[key])]));
}

/** The typed catalogue as a file, and no value of a field that the form hides for want of another. */
function loadFields(draft: Draft): Partial<Draft> {
  if (!isOffered(draft.question, "cables")) return {};
  const cables = draft.cables ?? catalogueFile(draft.cableRows ?? []);
  return {
    cables,
    severalCables: draft.severalCables && cables !== undefined,
    worstLimit: draft.measure === "average" ? draft.worstLimit : "",
  };
}

function requestsOf(network: Network, draft: Draft): SweepRequest[] {
  const { question } = draft;
  const [roots, served] = [rootsOf(draft), servedSites(network, draft)];
  if (takes(question, "root") && !draft.root)
    throw new InputError("Choose the root: the site from which delay is measured.");
  const hasRoot = roots.length > 0 || question.choosesRoot;
  if (takes(question, "terminals") && served.length < (hasRoot ? 1 : 2)) {
    throw new InputError(
      `Choose at least ${hasRoot ? "one terminal" : "two terminals"}, in the list or on the map.`,
    );
  }
  const asked = {
    ...valuesOf({ ...draft, ...loadFields(draft), terminals: served }, SWEEP_KEYS),
    ...(roots.length > 1 && { root: roots }),
    ...question.askedWith,
    ...viewsFor(question).request?.(draft),
  };
  return limitSets(isOffered(question, "limit") ? draft.limit : []).map((limit) =>
    parseSweepRequest(limit.length > 0 ? { ...asked, limit } : asked),
  );
}

/** A limit's field may list several values. Each way to take one of each is a sweep. */
function limitSets(limits: string[]): string[][] {
  let sets: string[][] = [[]];
  for (const [column, typed] of limits.map(splitLimit)) {
    const values = [...new Set(requireDecimals(typed, `The limit on ${column}`))];
    if (values.length === 0) throw new InputError(`Give the limit on ${column} a value, or remove it.`);
    sets = sets.flatMap((set) => values.map((value) => [...set, `${column}=${value}`]));
    if (sets.length > MOST_COMPARED)
      throw new InputError(
        `At most ${MOST_COMPARED} fronts can be laid over one another; give fewer values.`,
      );
  }
  return sets;
}
