import type { Question } from "@/lib/sweep/question";
import { centredQuestion } from "./centred/question";
import { facilityQuestion } from "./facilities/question";
import type { Instance } from "./instance";
import { revenueQuestion } from "./revenue/question";
import { rootedQuestion } from "./rooted/question";

/** The kind of question that an instance asks. */
export function questionOf(instance: Instance): Question {
  if (instance.revenue) return revenueQuestion(instance, instance.revenue);
  if (instance.facilities) return facilityQuestion(instance, instance.facilities);
  return instance.measure ? centredQuestion(instance, instance.measure) : rootedQuestion(instance);
}
