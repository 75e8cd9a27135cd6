import { StandbySites, requireStandby } from "@/app/_components/setup/standby-sites";
import type { QuestionViews } from "../views";

export const NEAREST_VIEWS: QuestionViews = {
  Settings: StandbySites,
  aim: (terminals, roots) => `reach ${terminals} from the roots ${roots}`,
  request: requireStandby,
};
