import type { QuestionKind } from "@/lib/questions/kind";
import { BEST_ROOT_VIEWS } from "./best-root/views";
import { DIAMETER_VIEWS, ROOTS_VIEWS } from "./centred/views";
import { FACILITY_VIEWS } from "./facilities/views";
import { NEAREST_VIEWS } from "./nearest/views";
import { PROTECTED_VIEWS } from "./protected/views";
import { GROWTH_VIEWS, REVENUE_VIEWS } from "./revenue/views";
import type { QuestionViews } from "./views";

/** By the question's name. One that is not listed gets the defaults. */
const VIEWS: Record<string, QuestionViews> = {
  diameter: DIAMETER_VIEWS,
  roots: ROOTS_VIEWS,
  nearest: NEAREST_VIEWS,
  "best-root": BEST_ROOT_VIEWS,
  protected: PROTECTED_VIEWS,
  revenue: REVENUE_VIEWS,
  growth: GROWTH_VIEWS,
  facilities: FACILITY_VIEWS,
};

export function viewsFor({ name }: QuestionKind): QuestionViews {
  return VIEWS[name] ?? {};
}
