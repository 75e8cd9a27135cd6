import { useMemo, useRef, type ReactNode } from "react";
import { describeAxes, type Units } from "@/app/_lib/units";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import type { Axes } from "@/lib/front/axes";
import type { Figures } from "@/lib/front/dominance";
import { kneeOf } from "@/lib/front/knee";
import { ChartDownloads } from "../front/chart-downloads";
import { FrontChart, FrontLegend } from "../front/front-chart";
import { FrontTable } from "../front/front-table";
import { Card } from "../ui/card";
import { Loading } from "../ui/placeholder";
import { BudgetFields } from "./budget-fields";
import { flagsOf } from "./decision";
import { Downloads } from "./downloads";
import styles from "./sweep.module.css";
import { useArrowKeys } from "./use-arrow-keys";
import type { Choice } from "./use-choice";
import { describeFront, titleOf } from "./wording";

interface Props {
  sweep: Sweep;
  axes: Axes;
  choice: Choice;
  units: Units;
  today?: Figures;
}

export function FrontPanel({ sweep, axes, choice, units, today }: Props): ReactNode {
  const { points, status } = sweep;
  const frame = useRef<HTMLDivElement>(null);
  const knee = useMemo(() => kneeOf(points, axes), [points, axes]);
  useArrowKeys(points, choice);
  if (points.length === 0) {
    return (
      <Card title={describeAxes(axes)}>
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
    chosen: choice.chosen,
    onChoose: choice.choose,
    flags: flagsOf(sweep),
  };
  const caption = `${describeFront(sweep)}. Filled points are proven; the ringed one is chosen.`;
  return (
    <div className="stack">
      <Card
        title={describeAxes(axes)}
        aside={<ChartDownloads frame={frame} title={titleOf(sweep)} caption={caption} />}
        flush
      >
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
            band={sweep.band}
            today={today}
            budget={{ [choice.budget.axis]: choice.limit }}
            onDragBudget={(limit) => choice.setBudget({ axis: axes.swept, text: String(limit) })}
          />
        </div>
        <div className={styles.foot}>
          <FrontLegend axes={axes} banded={sweep.gap > 0} />
        </div>
      </Card>
      <Card title={describeFront(sweep)} aside={<Downloads sweepId={sweep.id} />} flush>
        <FrontTable {...front} />
      </Card>
    </div>
  );
}
