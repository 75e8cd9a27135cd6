import Link from "next/link";
import type { ReactNode } from "react";
import { commonBox, hypervolume } from "@/lib/front/hypervolume";
import { minimised, OPEN, standingsAt, standingTitles } from "@/lib/report/comparison";
import { describeRequest } from "@/lib/report/describe-request";
import { formatFigure } from "@/lib/report/format";
import { StatusBadge } from "../sweep/status-badge";
import styles from "./compare.module.css";
import { Keyed } from "./series";
import { keyWithin, type Entry } from "./use-entries";

const SHARE = new Intl.NumberFormat("en", { style: "percent", minimumFractionDigits: 2 });
const AREA = new Intl.NumberFormat("en", { maximumSignificantDigits: 6 });

/** Each sweep's best at the budget, and its hypervolume. */
export function Standings(props: {
  entries: Entry[];
  sweptName: string;
  budget: number;
  /** Their figures can be held against one another. */
  ranked: boolean;
  onRemove: (id: string) => void;
}): ReactNode {
  const { entries, sweptName, budget, ranked, onRemove } = props;
  const { axes } = entries[0]!.sweep;
  const { swept, goal } = axes;
  const fronts = entries.map(minimised);
  const standings = standingsAt(entries, budget, ranked);
  const box = ranked ? commonBox(fronts.map(({ points }) => points)) : undefined;
  return (
    <>
      <div className={`${styles.table} ${styles.wide}`}>
        <table>
          <thead>
            <tr>
              <th>Sweep</th>
              {standingTitles(axes, sweptName).map((title) => (
                <th key={title} className="figure">
                  {title}
                </th>
              ))}
              <th className="figure">Hypervolume</th>
              <th>
                <span className="visually-hidden">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {entries.map(({ slot, title, sweep }, index) => {
              const { tree, settled, cells } = standings[index]!;
              const area = box ? hypervolume(fronts[index]!.points, box.reference) : 0;
              return (
                <tr key={slot}>
                  <td>
                    <Keyed slot={slot}>
                      <Link
                        href={`/sweeps/${sweep.id}${tree ? `?design=${encodeURIComponent(keyWithin(entries[index]!, budget)!)}` : ""}`}
                        prefetch={false}
                      >
                        {title}
                      </Link>{" "}
                      <StatusBadge status={sweep.status} />
                      <p className="hint">{describeRequest(sweep.request)}</p>
                    </Keyed>
                  </td>

                  <td className="figure">
                    {tree ? <strong>{cells[0]}</strong> : cells[0]}
                    {!settled && <p className="hint">{OPEN}</p>}
                  </td>
                  <td className="figure">{cells[1]}</td>
                  <td className="figure">{cells[2]}</td>
                  <td className="figure">
                    {box ? SHARE.format(area / hypervolume([box.ideal], box.reference)) : "–"}
                    {box && <p className="hint">{AREA.format(area)}</p>}
                  </td>
                  <td className="figure">
                    <button
                      type="button"
                      className="button small"
                      aria-label={`Remove ${title}`}
                      onClick={() => onRemove(sweep.id)}
                    >
                      Remove
                    </button>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {box && (
        <p className={`hint ${styles.footnote}`}>
          Hypervolume is the area that a front beats, up to a {swept} of {formatFigure(box.reference.delay)}{" "}
          and a {goal} of {formatFigure(goal === "cost" ? box.reference.cost : 0 - box.reference.cost)}. One
          tree with the best {swept} and the best {goal} seen here would score 100%.
        </p>
      )}
    </>
  );
}
