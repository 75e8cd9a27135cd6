import { useEffect, useId, useRef, type ReactNode } from "react";
import { columnFormat, formatPremium } from "@/app/_lib/format";
import { say, AXIS_NAMES, axisTitle } from "@/app/_lib/units";
import { formatGap } from "@/lib/front/band";
import { ownGap } from "@/lib/front/identity";
import type { Point } from "@/lib/front/result";
import type { FrontProps } from "./front-chart";
import styles from "./front.module.css";

/** One row for each point. The rows are a group of radio buttons, so arrow keys step along the front. */
export function FrontTable({ points, axes, chosen, units, flags, onChoose }: FrontProps): ReactNode {
  const group = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const { swept, goal } = axes;
  const columns = [...new Set([swept, goal, "cost", "delay"] as const)].map((figure) => {
    const format = columnFormat(points.map((point) => point[figure]!));
    return { figure, show: (point: Point) => format(point[figure]!) };
  });
  const cheapest = points.at(-1)?.cost ?? 0;

  const chosenIndex = chosen ? points.indexOf(chosen) : -1;
  useEffect(() => {
    if (scroller.current) revealRow(scroller.current, chosenIndex);
  }, [chosenIndex]);

  return (
    <div ref={scroller} data-layer="front-table" className={styles.table}>
      <table>
        <thead>
          <tr>
            <th>{say(units)`Tree`}</th>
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
          {points.map((point, index) => (
            <tr key={point[swept]} data-chosen={point === chosen} onClick={() => onChoose(point)}>
              <td>
                <input
                  type="radio"
                  name={group}
                  aria-label={say(
                    units,
                  )`Tree ${index + 1}: ${columns.map(({ figure, show }) => `${AXIS_NAMES[figure].toLowerCase()} ${show(point)}`).join(", ")}`}
                  checked={point === chosen}
                  onChange={() => onChoose(point)}
                />
                {index + 1}
                {flags?.has(point) && <span className={styles.tag}>{flags.get(point)}</span>}
              </td>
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
        </tbody>
      </table>
    </div>
  );
}

/** Scrolls the table alone; `scrollIntoView` would move the page too, away from the chart. */
function revealRow(scroller: HTMLElement, index: number): void {
  const row = scroller.querySelector("tbody")?.rows[index];
  if (!row) return;
  // One row to spare on each side shows the neighbouring trees.
  const top = row.offsetTop - row.offsetHeight - scroller.querySelector("thead")!.offsetHeight;
  const bottom = row.offsetTop + 2 * row.offsetHeight - scroller.clientHeight;
  scroller.scrollTop = Math.min(top, Math.max(bottom, scroller.scrollTop));
}
