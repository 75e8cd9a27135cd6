import type { ReactNode } from "react";
import type { DraftProps } from "@/app/_components/setup/draft";
import { SweepField } from "@/app/_components/setup/sweep-field";
import { InputError } from "@/lib/model/errors";
import type { QuestionViews } from "../views";

export const FACILITY_VIEWS: QuestionViews = {
  Settings: CostsFile,
  aim: (_, roots) => `choose where to open facilities, and reach them from ${roots}`,
  request({ facilities }) {
    if (!facilities) throw new InputError("Choose the file of opening and assignment costs.");
    return {};
  },
};

function CostsFile(props: DraftProps): ReactNode {
  const hint =
    "Columns facility, customer and cost. A row without a customer is the cost of opening. Add capacity and demand to limit what a facility serves.";
  return <SweepField name="facilities" hint={hint} {...props} />;
}
