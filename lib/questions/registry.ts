import type { Point } from "@/lib/front/result";
import { BEST_ROOT } from "./best-root/kind";
import { DIAMETER, SEVERAL_ROOTS } from "./centred/kind";
import { FACILITIES } from "./facilities/kind";
import type { QuestionKind } from "./kind";
import { NEAREST_ROOT } from "./nearest/kind";
import { PROTECTED } from "./protected/kind";
import { GROWTH, REVENUE } from "./revenue/kind";
import { ROOTED } from "./rooted/kind";

/** Every kind of question. The first is meant where a request asks no other. */
const KINDS = [
  ROOTED,
  DIAMETER,
  SEVERAL_ROOTS,
  NEAREST_ROOT,
  BEST_ROOT,
  PROTECTED,
  REVENUE,
  GROWTH,
  FACILITIES,
] as const;

export const QUESTIONS: readonly [QuestionKind, ...QuestionKind[]] = KINDS;

type Kind = (typeof KINDS)[number];
type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** The options of all kinds together. */
export const QUESTION_OPTIONS = Object.assign({}, ...KINDS.map(({ options }) => options)) as Intersection<
  Kind["options"]
>;

type AnswerOf<Each extends Kind> = ReturnType<
  Extract<ReturnType<Each["check"]>, { valid: true }>["describe"]
>;

/** A point with the fields that any kind may add. */
export type AnyPoint = Point & Partial<Omit<Intersection<AnswerOf<Kind>>, keyof Point>>;

export function questionNamed(name: string): QuestionKind {
  return QUESTIONS.find((question) => question.name === name)!;
}
