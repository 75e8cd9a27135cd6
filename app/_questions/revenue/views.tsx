import type { ReactNode } from "react";
import type { DraftProps } from "@/app/_components/setup/draft";
import { SweepField } from "@/app/_components/setup/sweep-field";
import type { QuestionViews } from "../views";

export const REVENUE_VIEWS: QuestionViews = {
  Settings: Budget,
  aim: (_, roots) => `earn most from ${roots}`,
};

export const GROWTH_VIEWS: QuestionViews = {
  ...REVENUE_VIEWS,
  Settings: BudgetAndDelay,
  aim: (_, roots) => `earn most from ${roots} as the budget grows`,
};

function Budget({ children, ...props }: DraftProps & { children?: ReactNode }): ReactNode {
  return (
    <>
      <div className="row">
        <SweepField name="budget" placeholder={String(props.network.budget ?? "None")} {...props} />
        {children}
      </div>
      <p className="hint">
        Each site earns what the “revenue” column of its table says. Only the root must be served.
      </p>
    </>
  );
}

function BudgetAndDelay(props: DraftProps): ReactNode {
  return (
    <Budget {...props}>
      <SweepField name="at" placeholder={String(props.network.hopLimit ?? "None")} {...props} />
    </Budget>
  );
}
