import type { Point } from "@/lib/front/result";
import { excerptOf } from "../../insight";
import { formatAmount, withUnit } from "../../units";
import type { Reading } from "../reading";
import { backups } from "./backups";
import { failures } from "./failures";

const BACKUPS = {
  name: "delays",
  label: "Paths",
  insight: backups,
  excerpt: excerptOf("Terminals, the slowest after a failure first", backups),
};

export const PROTECTED: Reading = {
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
  appendix: {
    ...BACKUPS,
    label: "Each terminal’s working path, and its path under its worst failure",
    insight: (subject) => backups(subject, true),
  },
};
