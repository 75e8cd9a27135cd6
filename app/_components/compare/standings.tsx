import Link from "next/link";
import type { ReactNode } from "react";
import { bestFor, difference } from "@/lib/front/choice";
import { isSettled } from "@/lib/front/comparison";
import { commonBox, hypervolume } from "@/lib/front/hypervolume";
import { describeRequest } from "@/lib/report/describe-request";
import { formatFigure, formatPremium } from "@/lib/report/format";
import { AXIS_NAMES, formatAmount } from "@/lib/report/units";
import { StatusBadge } from "../sweep/status-badge";
import styles from "./compare.module.css";
import { Keyed } from "./series";
import { keyWithin, minimised, type Entry } from "./use-entries";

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
  const trees = entries.map(({ sweep }) => bestFor(sweep.points, axes, swept, budget));
  const best = (goal === "cost" ? Math.min : Math.max)(...trees.flatMap((tree) => tree?.[goal] ?? []));
  const against = (value: number): string => {
    if (goal === "cost") return value === best ? "Cheapest" : formatPremium(value, best);
    return value === best ? "Earns most" : `${formatFigure(difference(best, value))} less`;
  };
  const box = ranked ? commonBox(fronts.map(({ points }) => points)) : undefined;
  return (
    <>
      <div className={`${styles.table} ${styles.wide}`}>
        <table>
          <thead>
            <tr>
              <th>Sweep</th>
              <th className="figure">{AXIS_NAMES[goal]} within the budget</th>
              <th className="figure">Its {sweptName.toLowerCase()}</th>
              <th className="figure">Against the {goal === "cost" ? "cheapest" : "best"}</th>
              <th className="figure">Hypervolume</th>
              <th>
                <span className="visually-hidden">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {entries.map(({ slot, title, sweep, units }, index) => {
              const tree = trees[index];
              const settled = isSettled(fronts[index]!, budget, budget);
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
                    {tree ? (
                      <strong>{formatAmount(tree[goal]!, units[goal])}</strong>
                    ) : settled ? (
                      "No tree"
                    ) : (
                      "None found"
                    )}
                    {!settled && <p className="hint">not proven</p>}
                  </td>
                  <td className="figure">{tree ? formatAmount(tree[swept], units[swept]) : "–"}</td>
                  <td className="figure">{tree && ranked ? against(tree[goal]!) : "–"}</td>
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
