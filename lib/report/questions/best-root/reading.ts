import type { BestRootPoint } from "@/lib/questions/best-root/instance";
import { formatCount } from "../../format";
import { withUnit } from "../../units";
import type { Reading } from "../reading";

export const BEST_ROOT: Reading = {
  terms: ({ bestRoot = [] }) => {
    const listed = [bestRoot].flat().map(String);
    const isCounted = !listed.some((item) => item === "all" || item.includes("="));
    return [
      `root chosen among ${isCounted ? formatCount(listed.length, "candidate") : listed.join(", ").replace(/^all$/, "all sites")}`,
    ];
  },
  choice: { title: "Root", siteOf: (point: BestRootPoint) => point.root! },
  figures: ({ openingCost }: BestRootPoint, units) =>
    openingCost === undefined ? [] : [[withUnit("Of it, opening the root", units.cost), openingCost]],
};
