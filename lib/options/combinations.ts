import { InputError } from "@/lib/model/errors";
import { flagOf, type Option } from "@/lib/model/options/option";
import { AVERAGE_DELAY, takes, type QuestionKind } from "@/lib/questions/kind";
import { QUESTION_OPTIONS, QUESTIONS } from "@/lib/questions/registry";
import type { SweepRequest } from "./request";
import { SWEEP_OPTIONS } from "./table";

/** More than one only in a request that contradicts itself. */
function questionsAsked(request: SweepRequest, rootCount: number): QuestionKind[] {
  const values: Record<string, unknown> = request;
  const asked = QUESTIONS.slice(1).filter(
    (question) =>
      question.isAsked?.(request, rootCount) ??
      Object.entries(question.askedWith).every(([key, value]) => values[key] === value),
  );
  return asked.filter(({ name }) => !asked.some(({ overrides }) => overrides?.includes(name)));
}

/** Without `rootCount`, roots are counted as the request names them, though two names may mean one site. */
export function questionOf(
  request: SweepRequest,
  rootCount = new Set([request.root].flat()).size,
): QuestionKind {
  return questionsAsked(request, rootCount)[0] ?? QUESTIONS[0];
}

/** What a request's delay is called, if not "Worst delay". */
export function delayNameOf(request: SweepRequest, question = questionOf(request)): string | undefined {
  return request.measure === "average" ? AVERAGE_DELAY : question.wording.delay;
}

/** The questions that an option goes with. */
export function questionsTaking(key: string): QuestionKind[] {
  return QUESTIONS.filter(({ options, declines }) =>
    key in QUESTION_OPTIONS ? key in options : !(key in declines),
  );
}

/** Refuses every pair of options that has no meaning, by name and with the reason, so that none is ignored in silence. */
export function checkCombination(request: SweepRequest, rootCount: number): void {
  const values: Record<string, unknown> = request;
  const isGiven = (key: string): boolean => [values[key] ?? []].flat().some((value) => value !== false);
  const given = Object.entries<Option>(SWEEP_OPTIONS).filter(([key]) => isGiven(key));
  const refusal = (one: string, other: string, reason: string): InputError =>
    new InputError(`${one} cannot go with ${other}: ${reason}.`);

  for (const [key, { needs, excludes = {} }] of given) {
    if (needs && !isGiven(needs)) throw new InputError(`${flagOf(key)} needs ${flagOf(needs)}.`);
    const clash = Object.keys(excludes).find(isGiven);
    if (clash) throw refusal(flagOf(key), flagOf(clash), excludes[clash]!);
  }

  const [question = QUESTIONS[0], rival] = questionsAsked(request, rootCount);
  const { askedBy } = question.wording;
  for (const [key, option] of given) {
    const declines: Record<string, string | undefined> = question.declines;
    const reason = declines[key] ?? (key === "method" ? declines[`method ${request.method}`] : undefined);
    if (reason) throw refusal(askedBy, key === "method" ? `--method ${request.method}` : flagOf(key), reason);
    const takers = questionsTaking(key);
    if (rival || takers.includes(question) || values[key] === option.default) continue;
    if (!takers.includes(QUESTIONS[0]))
      throw new InputError(`${flagOf(key)} needs ${takers[0]!.wording.hint ?? takers[0]!.wording.askedBy}.`);
    const titles = takers.filter(({ askedWith }) => !(key in askedWith)).map(({ wording }) => wording.title);
    const named = option.type.choices ? `${flagOf(key)} ${String(values[key])}` : flagOf(key);
    throw refusal(askedBy, named, `that option is for ${titles.join(", ")}`);
  }
  if (rival) throw refusal(askedBy, rival.wording.askedBy, "they ask different questions");
}

/** Where the sweep chooses whom to serve, delay and cost alone do not say which design is better. */
export function isMeasurable(request: SweepRequest): boolean {
  return takes(questionOf(request), "terminals");
}

/** Whether a request's cost is a sum over links, so that its designs have a price risk. */
export function hasPriceRisk(request: SweepRequest): boolean {
  const values: Record<string, unknown> = request;
  const isGiven = (key: string): boolean => (values[key] ?? false) !== false;
  return (
    takes(questionOf(request), "priceSwing") && !Object.keys(SWEEP_OPTIONS.priceSwing.excludes).some(isGiven)
  );
}
