import type { ReactNode } from "react";
import type { DraftProps } from "@/app/_components/setup/draft";
import { SweepField } from "@/app/_components/setup/sweep-field";
import type { QuestionViews } from "../views";

export const BEST_ROOT_VIEWS: QuestionViews = {
  Settings: Candidates,
  aim: (terminals) => `reach ${terminals} from the best root`,
  request: ({ bestRoot }) => (bestRoot.length === 0 ? { bestRoot: "all" } : {}),
};

function Candidates(props: DraftProps): ReactNode {
  return (
    <>
      <SweepField name="bestRoot" {...props} />
      <p className="hint">
        With none chosen, every site is tried. The chosen one also costs what an “opening cost” column says.
      </p>
    </>
  );
}
