import type { ReactNode } from "react";
import type { DraftProps } from "@/app/_components/setup/draft";
import { SweepField } from "@/app/_components/setup/sweep-field";
import { excerptOf } from "@/app/_components/sweep/insight";
import { InputError } from "@/lib/model/errors";
import type { QuestionViews } from "../views";
import { openFacilities } from "./open-facilities";

export const FACILITY_VIEWS: QuestionViews = {
  Settings: CostsFile,
  aim: (_, roots) => `choose where to open facilities, and reach them from ${roots}`,
  request({ facilities }) {
    if (!facilities) throw new InputError("Choose the file of opening and assignment costs.");
    return {};
  },
  terms: ({ facilities }) => [`costs from ${facilities?.fileName}`],
  views: [
    {
      name: "facilities",
      label: "Facilities",
      insight: openFacilities,
      excerpt: excerptOf("Open facilities, the busiest first", openFacilities),
    },
  ],
};

function CostsFile(props: DraftProps): ReactNode {
  const hint =
    "Columns facility, customer and cost. A row without a customer is the cost of opening. Add capacity and demand to limit what a facility serves.";
  return <SweepField name="facilities" hint={hint} {...props} />;
}
