import type { ReactNode } from "react";
import { rootsOf, type DraftProps } from "@/app/_components/setup/draft";
import { StandbySites } from "@/app/_components/setup/standby-sites";
import { SweepField } from "@/app/_components/setup/sweep-field";
import { nextFailure } from "@/lib/report/questions/protected/failures";
import type { QuestionViews } from "../views";
import { PriceOfProtection } from "./price-of-protection";

export const PROTECTED_VIEWS: QuestionViews = {
  Settings: Protection,
  request: (draft) => ({
    ...(!draft.protectBy && { protect: draft.protect || "links" }),
    ...(rootsOf(draft).length > 1 && { anyRoot: true }),
  }),
  onMapClick({ kind, id }, { view, item }, setting) {
    if (kind === "link") return { view: "failures", item: nextFailure(setting, id, item) };
    return view === "delays" ? { view, item: id } : { view: "failures", item: `site:${id}` };
  },
  Actions: PriceOfProtection,
};

function Protection(props: DraftProps): ReactNode {
  return (
    <>
      <div className="row">
        <SweepField name="protect" {...props} />
        <SweepField name="risk" {...props} />
      </div>
      <SweepField name="normalLimit" {...props} />
      <StandbySites {...props} />
    </>
  );
}
