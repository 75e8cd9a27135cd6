import type { Question } from "@/lib/sweep/question";
import { rootedModel } from "../rooted/model";
import { withRootsMerged, type NearestInstance } from "./instance";

export function nearestModel(instance: NearestInstance): Question {
  return rootedModel(withRootsMerged(instance));
}
