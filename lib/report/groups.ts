import { rollups } from "d3-array";
import type { Point } from "@/lib/front/result";
import { SERIES_LOOKS } from "./drawing/series";
import { readingFor } from "./questions/registry";
import type { Setting } from "./setting";

/** A front's points by the site that each has chosen, such as its root. A slot is a series' look. */
export interface Groups {
  title: string;
  legend: { slot: number; label: string }[];
  nameOf(point: Point): string;
  slotOf(point: Point): number;
}

/** Nothing where the designs choose no site. Where the looks run out, the rarest sites share the last. */
export function groupsOf(points: Point[], { problem, siteName }: Setting): Groups | undefined {
  const { choice } = readingFor(problem.question);
  if (!choice) return undefined;
  const { title, siteOf } = choice;
  const counted = rollups(points, ({ length }) => length, siteOf);
  const room = SERIES_LOOKS.length - (counted.length > SERIES_LOOKS.length ? 1 : 0);
  const commonest = counted.toSorted((a, b) => b[1] - a[1]).slice(0, room);
  const sites = counted.filter((each) => commonest.includes(each)).map(([site]) => site);
  const others = counted.length > room ? ["Others"] : [];
  return {
    title,
    legend: [...sites.map(siteName), ...others].map((name, slot) => ({ slot, label: `${title}: ${name}` })),
    nameOf: (point) => siteName(siteOf(point)),
    slotOf: (point) =>
      sites.includes(siteOf(point)) ? sites.indexOf(siteOf(point)) : SERIES_LOOKS.length - 1,
  };
}
