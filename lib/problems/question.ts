import type { Question } from "@/lib/sweep/question";
import type { Instance } from "./instance";
import { rootedQuestion } from "./rooted/question";

/** The kind of question that an instance asks. */
export function questionOf(instance: Instance): Question {
  return rootedQuestion(instance);
}
