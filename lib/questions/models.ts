// The questions' solvers. They stand apart from the registry, so that a page that poses a question loads none.
import type { Instance } from "@/lib/model/instance";
import type { Question } from "@/lib/sweep/question";
import { bestRootModel } from "./best-root/model";
import { centredModel } from "./centred/model";
import { facilityModel } from "./facilities/model";
import { nearestModel } from "./nearest/model";
import { protectedModel } from "./protected/solver/model";
import { revenueModel } from "./revenue/model";
import { rootedModel } from "./rooted/model";

/** By the name of the kind, each for that kind's own instance. */
const MODELS: Record<string, (instance: never) => Question> = {
  rooted: rootedModel,
  diameter: centredModel,
  roots: centredModel,
  nearest: nearestModel,
  "best-root": bestRootModel,
  protected: protectedModel,
  revenue: revenueModel,
  growth: revenueModel,
  facilities: facilityModel,
};

/** What the sweep solves, for an instance that this kind has posed. */
export function modelOf({ name }: { name: string }, instance: Instance): Question {
  return MODELS[name]!(instance as never);
}
