import type { ReactNode } from "react";
import { rootsOf, type DraftProps } from "@/app/_components/setup/draft";
import { StandbySites } from "@/app/_components/setup/standby-sites";
import { SweepField } from "@/app/_components/setup/sweep-field";
import { excerptOf } from "@/app/_components/sweep/insight";
import { formatAmount, withUnit } from "@/app/_lib/units";
import type { Point } from "@/lib/front/result";
import type { QuestionViews } from "../views";
import { backups } from "./backups";
import { failures, nextFailure } from "./failures";
import { PriceOfProtection } from "./price-of-protection";

const BACKUPS = {
  name: "delays",
  label: "Paths",
  insight: backups,
  excerpt: excerptOf("Terminals, the slowest after a failure first", backups),
};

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
  views: [
    {
      name: "failures",
      label: "Failures",
      insight: failures,
      excerpt: excerptOf("Failures, the worst first", failures),
    },
    BACKUPS,
  ],
  figures: (point, units) => [
    [withUnit("Delay with no failure", units.delay), (point as Point & { normalDelay: number }).normalDelay],
  ],
  onMapClick({ kind, id }, { view, item }, setting) {
    if (kind === "link") return { view: "failures", item: nextFailure(setting, id, item) };
    return view === BACKUPS.name ? { view, item: id } : { view: "failures", item: `site:${id}` };
  },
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
