import { defaultMeasure, type Measured } from "@/app/_lib/measures";
import { InputError } from "@/lib/model/errors";
import { NO_COST } from "@/lib/model/figures/lifetime";
import { defaultMeasure as sweepDefault } from "@/lib/model/figures/measures";
import { linksListed, linksNamed } from "@/lib/model/link-positions";
import type { Network } from "@/lib/model/network";
import { SiteIndex } from "@/lib/model/site-index";
import { questionOf } from "@/lib/options/combinations";
import type { SweepRequest } from "@/lib/options/request";
import { takes, type QuestionKind } from "@/lib/questions/kind";
import { NO_LINK, type TypedEdits } from "../whatif/edits";
import { LINK_RULES } from "../whatif/rules";
import type { CableRow } from "./catalogue";
import { fieldsOf, type Fields } from "./fields";

export const SWEEP_FORM_ID = "sweep-form";

/** The set-up form's state: a field for each option, with sites and links by their ids, and what is no option. */
export interface Draft extends Omit<Fields, "root" | "terminals">, TypedEdits {
  question: QuestionKind;
  root: string;
  /** The further roots of a question that has several. */
  standby: string[];
  /** Each is tried in the root's place, in a sweep of its own. */
  candidates: string[];
  /** The sites that are ticked, once they are no longer the file's. See `tickedSites`. */
  terminals: string[] | undefined;
  /** The catalogue as it is shown. It counts where there is no file in `cables`, which a change takes away. */
  cableRows?: CableRow[];
}

export interface DraftProps {
  network: Network;
  draft: Draft;
  onChange: (change: Partial<Draft>) => void;
}

const SITE_LISTS = ["root", "terminals", "exclude", "primary"] as const;

/** What the file proposes, or what an earlier sweep asked. Sites and links that this network lacks are left out. */
export function startDraft(network: Network, earlier?: SweepRequest): Draft {
  const request = earlier ?? {};
  const fields = fieldsOf(request);
  const lookUp = lookUpIn(network);
  for (const key of [...SITE_LISTS, ...LINK_RULES])
    fields[key] = [...new Set(fields[key].flatMap((name) => lookUp(key, name)))];

  // As on the command line, a file without terminals has all its sites served. A new form asks first.
  const servesAll = earlier && !request.terminals && !network.terminals?.length;
  const terminals = servesAll ? idsOf(network) : request.terminals && fields.terminals;
  const open = (ids?: string[]): string | undefined => ids?.find((id) => !fields.exclude.includes(id));
  const proposed = network.root ?? open(network.terminals) ?? open(terminals) ?? "";
  const [root = "", ...standby] =
    request.root === undefined ? [proposed, ...(network.moreRoots ?? [])] : fields.root;
  const measure = (quantity: Measured): string =>
    fields[quantity] ||
    ((earlier ? sweepDefault(network, quantity, earlier) : defaultMeasure(network, quantity)) ?? "");
  // With a price per link alone, the form would leave the length out.
  const addsLength = request.cost === "length" && fields.pricePerLink && !fields.priceBy;
  return {
    ...fields,
    ...(addsLength && { pricePerKm: fields.pricePerKm || "1" }),
    question: questionOf(request, questionOf(request).choosesRoot ? 1 : 1 + standby.length),
    root,
    standby,
    candidates: [],
    // No candidate stands for all.
    bestRoot:
      String(request.bestRoot) === "all" ? [] : fields.bestRoot.flatMap((name) => lookUp("bestRoot", name)),
    terminals,
    // Any other measure is the default, or asks a question of its own.
    measure: fields.measure === "average" ? "average" : "",
    cost: measure("cost"),
    delay: measure("delay"),
    newPrices: [],
    newLinks: [],
    nextLink: NO_LINK,
  };
}

/** The sites and links that a request names, and a network lacks. */
export function lackedBy(network: Network, request: SweepRequest): string[] {
  const [fields, lookUp] = [fieldsOf(request), lookUpIn(network)];
  const lacked = [...SITE_LISTS, ...LINK_RULES].flatMap((key) =>
    fields[key].filter((name) => lookUp(key, name).length === 0),
  );
  return [...new Set(lacked)];
}

/** Gives the ids that an item of a list stands for. */
function lookUpIn(network: Network): (key: string, name: string) => string[] {
  let index: SiteIndex | undefined;
  return (key, name) => {
    if (LINK_RULES.some((rule) => rule === key)) {
      const links = name.includes("=")
        ? orNone(() => linksListed(network, [name], key))
        : linksNamed(network, name);
      return links.map((at) => network.links[at]!.id);
    }
    index ??= new SiteIndex(network.sites, network.name);
    if (key === "terminals" && name === "all" && !index.has(name)) return idsOf(network);
    if (!index.knows(name) && !index.isByValue(name)) return [];
    return orNone(() => index!.findAll([name], key)).map((at) => network.sites[at]!.id);
  };
}

function orNone(find: () => number[]): number[] {
  try {
    return find();
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function idsOf({ sites }: Network): string[] {
  return sites.map(({ id }) => id);
}

/** The ticked sites. A root may be among them, and is then served once another site takes its place. */
export function tickedSites(network: Network, { terminals, question }: Draft): string[] {
  if (terminals) return terminals;
  const marked =
    takes(question, "root") || question.choosesRoot
      ? []
      : [network.root ?? [], network.moreRoots ?? []].flat();
  return [...new Set([...marked, ...(network.terminals ?? [])])];
}

/** The ticked sites that are neither excluded nor roots. */
export function servedSites(network: Network, draft: Draft): string[] {
  const others = new Set([...draft.exclude, ...rootsOf(draft)]);
  return tickedSites(network, draft).filter((id) => !others.has(id));
}

export function takesStandby(question: QuestionKind): boolean {
  return question.takesSeveralRoots ?? questionOf({}, 2) === question;
}

/** The sites that are roots in every sweep of the draft. With candidates, those are only the standby sites. */
export function rootsOf({ question, root, standby, candidates }: Draft): string[] {
  if (!takes(question, "root")) return [];
  const all = [candidates.length === 0 ? root : "", ...(takesStandby(question) ? standby : [])];
  return [...new Set(all)].filter(Boolean);
}

/** A standby site that becomes the root changes places with it. */
export function withRoot({ root, standby }: Draft, next: string): Partial<Draft> {
  return { root: next, standby: standby.map((id) => (id === next ? root : id)).filter(Boolean) };
}

export function withQuestion(draft: Draft, question: QuestionKind): Partial<Draft> {
  // Where delay is swept, `at` asks for one design. Where it is not, it holds for a whole front.
  const meansTheSame = takes(question, "maxDelay") === takes(draft.question, "maxDelay");
  return { question, at: meansTheSame ? draft.at : "" };
}

export function asksOneDesign({ question, at }: Draft): boolean {
  return takes(question, "maxDelay") && at.trim() !== "";
}

/** A cost that was only the default follows, so that neither the length nor the monthly column counts as paid once. */
export function withMonthly(network: Network, draft: Draft, monthly: string): Partial<Draft> {
  const usualWith = (column: string): string =>
    (column ? sweepDefault(network, "cost", { monthly: column }) : defaultMeasure(network, "cost")) ?? "";
  const follows = ["", NO_COST, monthly, usualWith(draft.monthly)].includes(draft.cost);
  return { monthly, cost: follows ? usualWith(monthly) : draft.cost };
}

/** Whether a typed price or delay per km stands in for the chosen column. */
export function followsRate(
  { pricePerKm, pricePerLink, priceBy, delayPerKm }: Draft,
  quantity: Measured,
): boolean {
  return (quantity === "cost" ? pricePerKm + pricePerLink + priceBy : delayPerKm).trim() !== "";
}
