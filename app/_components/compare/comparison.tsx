import { useState, type ReactNode } from "react";
import { readNumber } from "@/app/_lib/read-number";
import { useUrlState } from "@/app/_lib/use-url-state";
import type { Figure } from "@/lib/front/axes";
import { onOneFooting } from "@/lib/report/comparison";
import { AXIS_NAMES, LIMIT_NAMES, withUnit } from "@/lib/report/units";
import { Card } from "../ui/card";
import { FigureField } from "../ui/field";
import { Notice } from "../ui/notice";
import { Empty } from "../ui/placeholder";
import styles from "./compare.module.css";
import { Difference } from "./difference";
import { Leads } from "./leads";
import { Runs } from "./runs";
import { SeriesChart } from "./series-chart";
import { Standings } from "./standings";
import type { Entry } from "./use-entries";

/** The entries, of which there is at least one, have the same axes. */
export function Comparison({
  entries: given,
  onRemove,
}: {
  entries: Entry[];
  onRemove: (id: string) => void;
}): ReactNode {
  const [asked = "", setAsked] = useUrlState("budget");
  // The address follows a moment later, which would make a field that read from it drop keystrokes.
  const [typed, setTyped] = useState(asked);
  const readable = readNumber(typed) !== undefined;
  const budget = readNumber(typed) ?? Infinity;
  const { axes } = given[0]!.sweep;
  const { swept, goal } = axes;
  const { entries, ranked, remarks, units, sweptName } = onOneFooting(given);
  const unit = (quantity: Figure): string => units[quantity] ?? "";
  const hasTrees = entries.some(({ sweep }) => sweep.points.length > 0);

  function setBudget(value: string | number): void {
    setTyped(String(value));
    setAsked(String(value) || undefined);
  }

  return (
    <>
      {remarks.map(({ tone, title, text }) => (
        <Notice key={title} tone={tone} title={title}>
          {text}
        </Notice>
      ))}
      {hasTrees ? (
        <div className={styles.columns}>
          <Card title="Fronts" aside={<span className="hint">Click a point to set the budget</span>}>
            <SeriesChart
              steps
              series={entries.map((entry) => ({
                entry,
                marks: entry.sweep.points.map((point) => ({
                  x: point[swept],
                  y: point[goal]!,
                  hollow: !point.proven,
                })),
              }))}
              xTitle={withUnit(sweptName, unit(swept))}
              yTitle={withUnit(AXIS_NAMES[goal], unit(goal))}
              cursor={Number.isFinite(budget) ? budget : undefined}
              onPick={setBudget}
            />
          </Card>
          <Card title="Who wins where" flush>
            {!ranked ? (
              <Empty title="No winner can be named">Their figures cannot be compared.</Empty>
            ) : (
              <Leads entries={entries} unit={unit(swept)} budget={budget} onPick={setBudget} />
            )}
          </Card>
        </div>
      ) : (
        <Card title="Fronts" flush>
          <Empty title="None of these sweeps has a tree">Open one to see why.</Empty>
        </Card>
      )}
      <Card title="At one budget" flush>
        <div className={`${styles.fields} ${styles.padded}`}>
          <FigureField
            label={withUnit(LIMIT_NAMES[swept], unit(swept))}
            placeholder="No limit"
            value={typed}
            onChange={setBudget}
          />
          {!readable && typed.trim() !== "" && (
            <p role="alert" className="hint">
              Type a number of at least 0, such as 12.5. Until then there is no limit.
            </p>
          )}
        </div>
        <Standings
          entries={entries}
          sweptName={sweptName}
          budget={budget}
          ranked={ranked}
          onRemove={onRemove}
        />
      </Card>
      {hasTrees && entries.length > 1 && <Difference entries={entries} budget={budget} />}
      <Runs entries={entries} unit={unit(swept)} />
    </>
  );
}
