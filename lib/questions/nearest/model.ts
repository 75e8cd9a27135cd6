import type { Question } from "@/lib/sweep/question";
import { loadedModel } from "../loads/model";
import { rootedModel } from "../rooted/model";
import { withRootsMerged, type NearestInstance } from "./instance";

export function nearestModel(instance: NearestInstance): Question {
  const merged = withRootsMerged(instance);
  return instance.loads ? loadedModel(instance, instance.loads, instance.roots, merged) : rootedModel(merged);
}
