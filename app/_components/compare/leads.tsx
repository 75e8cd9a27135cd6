import type { ReactNode } from "react";
import { findLeads } from "@/lib/front/comparison";
import { describeBudgets, leaderTitle, letterOf, minimised, OPEN } from "@/lib/report/comparison";
import { LIMIT_NAMES, withUnit } from "@/lib/report/units";
import styles from "./compare.module.css";
import { Keyed } from "./series";
import type { Entry } from "./use-entries";

/** The ranges of budgets in which each sweep is the best. */
export function Leads(props: {
  entries: Entry[];
  unit: string;
  budget: number;
  onPick: (budget: number) => void;
}): ReactNode {
  const { entries, unit, budget, onPick } = props;
  const { axes } = entries[0]!.sweep;
  return (
    <div className={`${styles.table} ${styles.leads}`}>
      <table>
        <thead>
          <tr>
            <th>{withUnit(LIMIT_NAMES[axes.swept], unit)}</th>
            <th>{leaderTitle(axes)}</th>
          </tr>
        </thead>
        <tbody>
          {findLeads(entries.map(minimised)).map(({ from, to, leaders, proven }) => (
            <tr key={from} data-chosen={from <= budget && (to === null || budget < to)}>
              <td>
                <button type="button" onClick={() => onPick(from)}>
                  {describeBudgets({ from, to })}
                </button>
              </td>
              <td>
                <div className={styles.keys}>
                  {leaders
                    .map((position) => entries[position]!)
                    .map(({ slot, title }) => (
                      <Keyed key={slot} slot={slot}>
                        {leaders.length > 1 ? letterOf(slot) : title}
                      </Keyed>
                    ))}
                  {leaders.length > 1 && <span className="hint">tie</span>}
                  {!proven && <span className="hint">{OPEN}</span>}
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
