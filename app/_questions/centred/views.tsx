import type { ReactNode } from "react";
import type { DraftProps } from "@/app/_components/setup/draft";
import { StandbySites, requireStandby } from "@/app/_components/setup/standby-sites";
import { SweepField } from "@/app/_components/setup/sweep-field";
import type { QuestionViews } from "../views";

export const DIAMETER_VIEWS: QuestionViews = {
  Settings: PrimarySites,
  aim: (terminals) => `join ${terminals}, any to any`,
};

export const ROOTS_VIEWS: QuestionViews = {
  Settings: Roots,
  aim: (terminals, roots) => `reach ${terminals} from each of ${roots}`,
  request: requireStandby,
};

function PrimarySites(props: DraftProps): ReactNode {
  return (
    <>
      <SweepField name="primary" {...props} />
      <SweepField name="primaryLimit" {...props} />
      <p className="hint">Optional: paths between primary sites keep a tighter limit of their own.</p>
    </>
  );
}

function Roots(props: DraftProps): ReactNode {
  return (
    <>
      <StandbySites {...props} />
      <SweepField name="rootPairs" {...props} />
    </>
  );
}
