import type { ReactNode } from "react";
import { rootsOf, type DraftProps } from "@/app/_components/setup/draft";
import { StandbySites } from "@/app/_components/setup/standby-sites";
import { SweepField } from "@/app/_components/setup/sweep-field";
import { formatAmount } from "@/app/_lib/units";
import type { QuestionViews } from "../views";
import { backups } from "./backups";
import { failures } from "./failures";
import { PriceOfProtection } from "./price-of-protection";

const BACKUPS = { name: "delays", label: "Paths", insight: backups };

export const PROTECTED_VIEWS: QuestionViews = {
  Settings: Protection,
  request: (draft) => ({
    protect: draft.protect || "links",
    ...(rootsOf(draft).length > 1 && { anyRoot: true }),
  }),
  terms: ({ protect, risk, normalLimit }, units) => [
    `survives any one link${protect === "sites" ? " or site" : ""}${risk === undefined ? "" : `, or group by ${risk}`}`,
    normalLimit !== undefined && `within ${formatAmount(Number(normalLimit), units.delay)} with no failure`,
  ],
  views: [{ name: "failures", label: "Failures", insight: failures }, BACKUPS],
  onMapClick: (kind, id, view) =>
    kind === "site" && view === BACKUPS.name
      ? { view, item: id }
      : { view: "failures", item: `${kind}:${id}` },
  appendix: {
    ...BACKUPS,
    label: "Each terminal’s working path, and its path under its worst failure",
    insight: (subject) => backups(subject, true),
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
