import type { Point } from "@/lib/front/result";
import { excerptOf } from "../../insight";
import { formatAmount, withUnit } from "../../units";
import type { Reading } from "../reading";
import { assurances, hasAssurances } from "./assurances";
import { backups } from "./backups";
import { failures } from "./failures";

const BACKUPS = {
  name: "delays",
  label: "Paths",
  insight: backups,
  excerpt: excerptOf("Terminals, the slowest after a failure first", backups),
};

export const PROTECTED: Reading = {
  terms: ({ protect, protectBy, risk, normalLimit }, units) => [
    `${protectBy === undefined ? `survives any one link${protect === "sites" ? " or site" : ""}` : `protected by “${protectBy}”${protect === "links" ? ", from links alone" : ""}`}${risk === undefined ? "" : `, or group by ${risk}`}`,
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
  assurances,
  hasAssurances,
  appendix: {
    ...BACKUPS,
    label: "Each terminal’s working path, and its path under its worst failure",
    insight: (subject) => backups(subject, true),
  },
};
