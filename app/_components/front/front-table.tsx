import { useEffect, useId, useMemo, useRef, type ReactNode } from "react";
import { formatGap } from "@/lib/front/band";
import { ownGap } from "@/lib/front/identity";
import type { Point } from "@/lib/front/result";
import { columnFormat, formatCount, formatPremium } from "@/lib/report/format";
import { say, axisName, axisTitle } from "@/lib/report/units";
import type { FrontProps } from "./front-chart";
import styles from "./front.module.css";

/** A longer front shows three blocks of rows, with the chosen point in the middle one. */
const BLOCK = 100;

/** One row for each point. The rows are a group of radio buttons, so arrow keys step along the front. */
export function FrontTable({ points, axes, chosen, units, flags, groups, onChoose }: FrontProps): ReactNode {
  const group = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const { swept, goal } = axes;
  const columns = useMemo(
    () =>
      [...new Set([swept, goal, "cost", "delay"] as const)].map((figure) => {
        const format = columnFormat(points.map((point) => point[figure]!));
        return { figure, show: (point: Point) => format(point[figure]!) };
      }),
    [points, swept, goal],
  );
  const cheapest = points.at(-1)?.cost ?? 0;

  const chosenIndex = chosen ? points.indexOf(chosen) : -1;
  const near = chosen ? points.findLastIndex((point) => point[swept] <= chosen[swept]) : 0;
  const start = Math.max(0, Math.min(points.length - 3 * BLOCK, (Math.floor(near / BLOCK) - 1) * BLOCK));
  const end = Math.min(points.length, start + 3 * BLOCK);
  useEffect(() => {
    if (scroller.current) revealRow(scroller.current);
  }, [chosenIndex, start]);
  const further = (count: number, way: string, next: number): ReactNode =>
    count > 0 && (
      <tr>
        <td colSpan={columns.length + (goal === "cost" ? 4 : 3) + (groups ? 1 : 0)}>
          <button type="button" className="button small" onClick={() => onChoose(points[next]!)}>
            Go to the {formatCount(count, units.designName ?? "tree")} {way}
          </button>
        </td>
      </tr>
    );

  return (
    <div ref={scroller} data-layer="front-table" className={styles.table}>
      <table>
        <thead>
          <tr>
            <th>{say(units)`Tree`}</th>
            {groups && <th>{groups.title}</th>}
            {columns.map(({ figure }) => (
              <th key={figure} className="figure">
                {axisTitle(figure, units)}
              </th>
            ))}
            {goal === "cost" && <th className={`figure ${styles.premium}`}>Over cheapest</th>}
            <th className={`figure ${styles.count}`}>Links</th>
            <th>Proof</th>
          </tr>
        </thead>
        <tbody>
          {further(start, "before these", start - 1)}
          {points.slice(start, end).map((point, index) => (
            <tr key={point[swept]} data-chosen={point === chosen} onClick={() => onChoose(point)}>
              <td>
                <input
                  type="radio"
                  name={group}
                  aria-label={say(
                    units,
                  )`Tree ${start + index + 1}: ${columns.map(({ figure, show }) => `${axisName(figure, units).toLowerCase()} ${show(point)}`).join(", ")}`}
                  checked={point === chosen}
                  onChange={() => onChoose(point)}
                />
                {start + index + 1}
                {flags?.has(point) && <span className={styles.tag}>{flags.get(point)}</span>}
              </td>
              {groups && <td>{groups.nameOf(point)}</td>}
              {columns.map(({ figure, show }) => (
                <td key={figure} className="figure">
                  {show(point)}
                </td>
              ))}
              {goal === "cost" && (
                <td className={`figure ${styles.premium}`}>{formatPremium(point.cost, cheapest)}</td>
              )}
              <td className={`figure ${styles.count}`}>{point.links.length}</td>
              <td className={point.proven ? styles.proven : styles.unproven}>
                {point.proven ? "Proven" : `Within ${formatGap(ownGap(point, axes))}`}
              </td>
            </tr>
          ))}
          {further(points.length - end, "after these", end)}
        </tbody>
      </table>
    </div>
  );
}

/** Scrolls the table alone; `scrollIntoView` would move the page too, away from the chart. */
function revealRow(scroller: HTMLElement): void {
  const row = scroller.querySelector<HTMLElement>("tr[data-chosen=true]");
  if (!row) return;
  // One row to spare on each side shows the neighbouring trees.
  const top = row.offsetTop - row.offsetHeight - scroller.querySelector("thead")!.offsetHeight;
  const bottom = row.offsetTop + 2 * row.offsetHeight - scroller.clientHeight;
  scroller.scrollTop = Math.min(top, Math.max(bottom, scroller.scrollTop));
}
