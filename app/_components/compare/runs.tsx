import { max, median, sum } from "d3-array";
import type { ReactNode } from "react";
import { useUrlState } from "@/app/_lib/use-url-state";
import { formatFigure, formatSeconds } from "@/lib/report/format";
import { withUnit } from "@/lib/report/units";
import { WHOLE_FRONT } from "@/lib/sweep/plan";
import { Card } from "../ui/card";
import { SelectField } from "../ui/field";
import { Empty } from "../ui/placeholder";
import styles from "./compare.module.css";
import { Keyed } from "./series";
import { SeriesChart } from "./series-chart";
import type { Entry } from "./use-entries";

const FIGURES = [
  { value: "seconds", label: "Seconds" },
  { value: "treesReused", label: "Trees reused" },
  { value: "cutsReused", label: "Cuts reused" },
] as const;
const BRIEF = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

const spellTime = (seconds: number | undefined): string =>
  seconds === undefined ? "–" : `${BRIEF.format(seconds)} s`;

/** How the solver fared in each sweep, bound by bound. */
export function Runs({ entries, unit }: { entries: Entry[]; unit: string }): ReactNode {
  const [asked, setFigure] = useUrlState("runs");
  const figure = FIGURES.find(({ value }) => value === asked) ?? FIGURES[0];
  const series = entries.map((entry) => ({
    entry,
    marks: entry.sweep.solves
      .flatMap((solve) => (solve.bound === null ? [] : { x: solve.bound, y: solve[figure.value] }))
      .sort((a, b) => a.x - b.x),
  }));
  return (
    <Card title="Solver runs" flush>
      <div
        className={`${styles.table} ${styles.wide}`}
        tabIndex={0}
        role="group"
        aria-label="Figures of each run"
      >
        <table>
          <thead>
            <tr>
              {["Sweep", "Method", "Direction", "Reuse"].map((title) => (
                <th key={title}>{title}</th>
              ))}
              {["Time", "Bounds solved", "Median per bound", "Slowest", "Trees reused", "Cuts reused"].map(
                (title) => (
                  <th key={title} className={styles.wrapping}>
                    {title}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {entries.map(({ slot, title, sweep: { request, stats, solves } }) => (
              <tr key={slot}>
                <td>
                  <Keyed slot={slot}>{title}</Keyed>
                </td>
                <td>{request.method ?? "auto"}</td>
                <td>{(request.direction ?? WHOLE_FRONT.direction).replaceAll("-", " ")}</td>
                <td>{[request.reuse ?? "all"].flat().join(", ") || "none"}</td>
                <td className="figure">{formatSeconds(stats.seconds)}</td>
                <td className="figure">{formatFigure(solves.length)}</td>
                <td className="figure">{spellTime(median(solves, (solve) => solve.seconds))}</td>
                <td className="figure">{spellTime(max(solves, (solve) => solve.seconds))}</td>
                <td className="figure">{formatFigure(sum(solves, (solve) => solve.treesReused))}</td>
                <td className="figure">{formatFigure(sum(solves, (solve) => solve.cutsReused))}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {series.some(({ marks }) => marks.length > 0) ? (
        <div className={`stack ${styles.footnote}`}>
          <div className={styles.fields}>
            <SelectField label="Per bound" options={FIGURES} value={figure.value} onChange={setFigure} />
          </div>
          <SeriesChart
            series={series}
            xTitle={withUnit(entries[0]!.sweep.axes.swept === "delay" ? "Delay budget" : "Cost budget", unit)}
            yTitle={figure.label}
          />
        </div>
      ) : (
        <Empty title="No figures per bound">None of these runs has solved a bound on its own.</Empty>
      )}
    </Card>
  );
}
