import {
  leadsTable,
  lineUp,
  standingsTable,
  standingsTitle,
  type NamedResult,
} from "@/lib/report/compare-results";
import { AXIS_NAMES, withUnit } from "@/lib/report/units";
import { drawChart, marker, stairs } from "./chart";
import { legend, notice, page, section, table, type Content } from "./html";

/** Who wins where, as a page of HTML that needs nothing else. */
export function writeComparison(results: NamedResult[], budget?: number): string {
  const footing = lineUp(results);
  const { entries, remarks, units, sweptName } = footing;
  const { swept, goal } = entries[0]!.sweep.axes;
  const series = entries.map(({ slot, sweep }) => ({
    slot,
    dots: sweep.points.map((point) => ({ x: point[swept], y: point[goal]!, proven: point.proven, slot })),
  }));
  const dots = series.flatMap((each) => each.dots);
  const [xTitle, yTitle] = [withUnit(sweptName, units[swept]), withUnit(AXIS_NAMES[goal], units[goal])];
  const leads = table(leadsTable(footing));
  return page(
    `${entries.length} fronts compared`,
    entries.map(({ title }) => title).join(" · "),
    remarks.map(({ title, text }) => notice(`${title}.`, text)),
    dots.length > 0 &&
      section(
        "Fronts",
        drawChart({ series, budget, xTitle, yTitle, width: 940 }),
        legend([
          ...entries.map(({ slot, title }): [Content, string] => [
            [stairs("M-13 0H13", slot), marker({ slot, proven: true })],
            title,
          ]),
          dots.some(({ proven }) => !proven) && [marker({ slot: 0, proven: false }), "Hollow: not proven"],
        ]),
      ),
    leads && section("Who wins where", leads),
    section(standingsTitle(footing, budget), table(standingsTable(footing, budget))),
  );
}
