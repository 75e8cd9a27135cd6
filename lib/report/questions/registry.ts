import type { QuestionKind } from "@/lib/questions/kind";
import { formatCount } from "../format";
import { excerptOf } from "../insight";
import { formatAmount } from "../units";
import { BEST_ROOT } from "./best-root/reading";
import { openFacilities } from "./facilities/open-facilities";
import { PROTECTED } from "./protected/reading";
import type { Reading } from "./reading";
import { served, servedExcerpt } from "./revenue/served";

const REVENUE: Reading = {
  terms: ({ budget }, units) => [
    budget !== undefined && `budget ${formatAmount(Number(budget), units.cost)}`,
  ],
  views: [{ name: "served", label: "Sites served", insight: served, excerpt: servedExcerpt }],
};

/** By the question's name. One that is not listed gets the defaults. */
const READINGS: Record<string, Reading> = {
  diameter: {
    terms: ({ primary, primaryLimit }, units) => [
      primary &&
        `${formatCount(primary.length, "primary site")} within ${formatAmount(Number(primaryLimit), units.delay)}`,
    ],
  },
  roots: { terms: ({ rootPairs }) => [rootPairs && "paths between roots count"] },
  nearest: { terms: () => ["any one root will do"] },
  "best-root": BEST_ROOT,
  protected: PROTECTED,
  revenue: REVENUE,
  growth: REVENUE,
  facilities: {
    terms: ({ facilities }) => [`costs from ${facilities?.fileName}`],
    views: [
      {
        name: "facilities",
        label: "Facilities",
        insight: openFacilities,
        excerpt: excerptOf("Open facilities, the busiest first", openFacilities),
      },
    ],
  },
};

export function readingFor({ name }: QuestionKind): Reading {
  return READINGS[name] ?? {};
}
