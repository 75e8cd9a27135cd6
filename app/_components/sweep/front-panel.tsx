import { useMemo, type ReactNode, type RefObject } from "react";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import type { Axes } from "@/lib/front/axes";
import type { Figures } from "@/lib/front/dominance";
import type { Point } from "@/lib/front/result";
import { flagsOf } from "@/lib/report/decision";
import type { Groups } from "@/lib/report/groups";
import { describeAxes, type Units } from "@/lib/report/units";
import { describeFront } from "@/lib/report/wording";
import { FrontChart, FrontLegend } from "../front/front-chart";
import { FrontTable } from "../front/front-table";
import type { Window } from "../front/use-window";
import { Card } from "../ui/card";
import { Loading } from "../ui/placeholder";
import { BudgetFields } from "./budget-fields";
import { Neighbours } from "./neighbours";
import styles from "./sweep.module.css";
import { useArrowKeys } from "./use-arrow-keys";
import type { Choice } from "./use-choice";

interface Props {
  sweep: Sweep;
  axes: Axes;
  choice: Choice;
  units: Units;
  groups?: Groups;
  today?: Figures;
  knee: Point | undefined;
  zoom: Window;
  /** Gets the element round the chart. */
  frame: RefObject<HTMLDivElement | null>;
  /** Stands between the chart and the table. */
  children: ReactNode;
}

export function FrontPanel({
  sweep,
  axes,
  choice,
  units,
  groups,
  today,
  knee,
  zoom,
  frame,
  children,
}: Props): ReactNode {
  const { points, status } = sweep;
  const { start, end, zoomIn, zoomOut } = zoom;
  const shown = useMemo(() => points.slice(start, end), [points, start, end]);
  useArrowKeys(points, axes, choice);
  if (points.length === 0) {
    return (
      <Card title={describeAxes(axes, units)}>
        <Loading>
          {status === "queued" ? "Waiting for a free solver…" : "Looking for the first tree…"}
        </Loading>
      </Card>
    );
  }
  const front = {
    points,
    axes,
    units,
    groups,
    chosen: choice.chosen,
    onChoose: choice.choose,
    flags: flagsOf(sweep),
  };
  const edge = points[end]?.[axes.swept];
  const band =
    edge === undefined
      ? sweep.band
      : sweep.band
          .filter(({ min }) => min < edge)
          .map((step) => ({ ...step, max: Math.min(step.max ?? edge, edge) }));
  const buttons = (zoomIn ?? zoomOut) && (
    <div className="row">
      {zoomOut && <span className="hint">{`${start + 1} to ${end} of ${points.length}`}</span>}
      <button
        type="button"
        className="button small"
        aria-label="Show fewer points"
        title="Zoom in round the chosen point"
        aria-disabled={!zoomIn}
        onClick={zoomIn}
      >
        +
      </button>
      <button
        type="button"
        className="button small"
        aria-label="Show more points"
        title="Zoom out"
        aria-disabled={!zoomOut}
        onClick={zoomOut}
      >
        −
      </button>
    </div>
  );
  return (
    <div className="stack">
      <Card title={describeAxes(axes, units)} aside={buttons} flush>
        <BudgetFields
          points={points}
          axes={axes}
          knee={knee}
          complete={status === "complete"}
          choice={choice}
          units={units}
        />
        <div ref={frame}>
          <FrontChart
            {...front}
            points={shown}
            band={band}
            today={zoomOut ? undefined : today}
            budget={{ [choice.budget.axis]: choice.limit }}
            onDragBudget={(limit) => choice.setBudget({ axis: axes.swept, text: String(limit) })}
          />
        </div>
        <div className={styles.foot}>
          <FrontLegend axes={axes} banded={sweep.gap > 0} groups={groups} />
        </div>
        {choice.chosen && <Neighbours points={points} point={choice.chosen} axes={axes} units={units} />}
      </Card>
      {children}
      <Card title={describeFront(sweep)} flush>
        <FrontTable {...front} />
      </Card>
    </div>
  );
}
