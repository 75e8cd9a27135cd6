import type { Question } from "@/lib/sweep/question";
import { centredQuestion } from "./centred/question";
import type { Instance } from "./instance";
import { rootedQuestion } from "./rooted/question";

/** The kind of question that an instance asks. */
export function questionOf(instance: Instance): Question {
  return instance.measure ? centredQuestion(instance, instance.measure) : rootedQuestion(instance);
}
