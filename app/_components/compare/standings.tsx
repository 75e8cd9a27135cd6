import Link from "next/link";
import type { ReactNode } from "react";
import { describeRequest } from "@/app/_lib/describe-request";
import { formatFigure, formatPremium } from "@/app/_lib/format";
import { formatAmount } from "@/app/_lib/units";
import { cheapestWithin, isSettled } from "@/lib/front/comparison";
import { commonBox, hypervolume } from "@/lib/front/hypervolume";
import { StatusBadge } from "../sweep/status-badge";
import styles from "./compare.module.css";
import { Keyed } from "./series";
import type { Entry } from "./use-entries";

const SHARE = new Intl.NumberFormat("en", { style: "percent", minimumFractionDigits: 2 });
const AREA = new Intl.NumberFormat("en", { maximumSignificantDigits: 6 });

/** Each sweep's cost at the budget, and its hypervolume. */
export function Standings(props: {
  entries: Entry[];
  budget: number;
  onRemove: (id: string) => void;
}): ReactNode {
  const { entries, budget, onRemove } = props;
  const trees = entries.map(({ sweep }) => cheapestWithin(sweep.points, budget));
  const least = Math.min(...trees.map((tree) => tree?.cost ?? Infinity));
  const box = commonBox(entries.map(({ sweep }) => sweep.points));
  return (
    <>
      <div className={styles.table}>
        <table>
          <thead>
            <tr>
              <th>Sweep</th>
              <th className="figure">Cost within the budget</th>
              <th className="figure">Its worst delay</th>
              <th className="figure">Against the cheapest</th>
              <th className="figure">Hypervolume</th>
              <th>
                <span className="visually-hidden">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {entries.map(({ slot, title, sweep, units }, index) => {
              const tree = trees[index];
              const settled = isSettled(sweep, budget, budget);
              const area = box ? hypervolume(sweep.points, box.reference) : 0;
              return (
                <tr key={slot}>
                  <td>
                    <Keyed slot={slot}>
                      <Link
                        href={`/sweeps/${sweep.id}${tree ? `?delay=${tree.delay}` : ""}`}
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
                      <strong>{formatAmount(tree.cost, units.cost)}</strong>
                    ) : settled ? (
                      "No tree"
                    ) : (
                      "None found"
                    )}
                    {!settled && <p className="hint">not proven</p>}
                  </td>
                  <td className="figure">{tree ? formatAmount(tree.delay, units.delay) : "–"}</td>
                  <td className="figure">
                    {!tree ? "–" : tree.cost === least ? "Cheapest" : formatPremium(tree.cost, least)}
                  </td>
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
          Hypervolume is the area that a front beats, up to a delay of {formatFigure(box.reference.delay)} and
          a cost of {formatFigure(box.reference.cost)}. One tree with the best delay and the best cost seen
          here would score 100%.
        </p>
      )}
    </>
  );
}
