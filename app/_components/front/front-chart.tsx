import type { ReactNode } from "react";
import {
  CartesianGrid,
  DefaultZIndexes,
  Line,
  LineChart,
  ReferenceDot,
  Tooltip,
  XAxis,
  YAxis,
} from "recharts";
import { formatFigure } from "@/app/_lib/format";
import { axisTitle, type Units } from "@/app/_lib/units";
import type { BandStep, Point } from "@/lib/front/result";
import { Legend } from "../ui/legend";
import { axisFor } from "./axis";
import { bandCorners } from "./band";
import { BandArea, BandMark } from "./band-area";
import { CostBudgetLine, DelayBudgetLine } from "./budget-line";
import styles from "./front.module.css";
import { PointMark } from "./point-mark";

export interface FrontProps {
  points: Point[];
  chosen: Point | undefined;
  units: Units;
  /** A word to set beside some points. */
  flags?: Map<Point, string>;
  onChoose: (point: Point) => void;
}

interface ChartProps extends FrontProps {
  band: BandStep[];
  budget?: { delay?: number; cost?: number };
  onDragBudget?: (delay: number) => void;
}

const AXIS = {
  type: "number",
  tickFormatter: formatFigure,
  tickLine: false,
  tick: { fill: "var(--text-soft)" },
  stroke: "var(--line-strong)",
} as const;
const AXIS_TITLE = { fill: "var(--text-soft)", fontWeight: 600, textAnchor: "middle" } as const;
const DIGIT_WIDTH = 7.5;

/** The least cost for each delay budget. A tree stays the best until the next one fits, hence the steps. */
export function FrontChart({
  points,
  band,
  chosen,
  units,
  flags,
  budget,
  onChoose,
  onDragBudget,
}: ChartProps): ReactNode {
  const radius = points.length > 150 ? 2 : points.length > 50 ? 3 : 4.5;
  const corners = bandCorners(points, band);
  const costAxis = axisFor([...points.map((point) => point.cost), ...corners.map(({ costs }) => costs[0])]);
  const delayAxis = axisFor(points.map((point) => point.delay));
  delayAxis.domain[1] = Math.max(delayAxis.domain[1], corners.at(-1)?.delay ?? 0);
  const delayBudget = budget?.delay ?? chosen?.delay;
  const digits = Math.max(3, ...costAxis.ticks.map((tick) => formatFigure(tick).length));
  return (
    <LineChart
      responsive
      className={styles.chart}
      data={points}
      margin={{ top: 32, right: 32, bottom: 8, left: 12 }}
      // The table beside the chart offers the same points to keyboards and screen readers.
      accessibilityLayer={false}
      onClick={({ activeIndex }) => {
        const nearest = activeIndex == null ? undefined : points[Number(activeIndex)];
        if (nearest) onChoose(nearest);
      }}
    >
      <CartesianGrid syncWithTicks stroke="var(--line)" vertical={false} />
      <XAxis
        {...AXIS}
        {...delayAxis}
        dataKey="delay"
        height={44}
        padding={{ left: 24, right: 8 }}
        label={{ ...AXIS_TITLE, value: axisTitle("delay", units), position: "insideBottom" }}
      />
      <YAxis
        {...AXIS}
        {...costAxis}
        dataKey="cost"
        axisLine={false}
        width={32 + digits * DIGIT_WIDTH}
        padding={{ top: 8, bottom: 20 }}
        label={{ ...AXIS_TITLE, value: axisTitle("cost", units), position: "insideLeft", angle: -90 }}
      />
      <Tooltip
        // A staircase falls to the right, so this corner hides the least of it.
        wrapperStyle={{ left: "auto", right: 16, top: 40, transform: "none" }}
        isAnimationActive={false}
        cursor={{ stroke: "var(--line-strong)", strokeDasharray: "3 3" }}
        content={({ payload }) =>
          payload[0] && <PointTip point={payload[0].payload as Point} units={units} />
        }
      />
      <BandArea corners={corners} />
      <Line
        dataKey="cost"
        type="stepAfter"
        stroke="var(--data-front)"
        strokeWidth={2}
        isAnimationActive={false}
        activeDot={false}
        dot={({ cx, cy, payload }) => {
          const point = payload as Point;
          return (
            <g
              key={point.delay}
              transform={`translate(${cx} ${cy})`}
              data-delay={point.delay}
              onClick={(event) => {
                // On a steep stretch the point under the pointer need not be the nearest in delay.
                event.stopPropagation();
                onChoose(point);
              }}
            >
              <PointMark proven={point.proven} radius={radius} />
            </g>
          );
        }}
      />
      {budget?.cost !== undefined && <CostBudgetLine cost={budget.cost} />}
      {onDragBudget && delayBudget !== undefined && points.length > 1 && (
        <DelayBudgetLine delay={delayBudget} domain={delayAxis.domain} onDrag={onDragBudget} />
      )}
      {[...(flags ?? [])].map(([point, word]) => (
        <ReferenceDot
          key={word}
          x={point.delay}
          y={point.cost}
          shape={({ cx, cy }) => (
            <g transform={`translate(${cx} ${cy})`} className={styles.flag}>
              <Flag
                word={word}
                leftwards={point.delay > 0.15 * delayAxis.domain[0] + 0.85 * delayAxis.domain[1]}
              />
            </g>
          )}
        />
      ))}
      {chosen && (
        <ReferenceDot
          zIndex={DefaultZIndexes.activeDot}
          x={chosen.delay}
          y={chosen.cost}
          shape={({ cx, cy }) => (
            <g transform={`translate(${cx} ${cy})`} pointerEvents="none">
              <PointMark proven={chosen.proven} chosen radius={5} />
            </g>
          )}
        />
      )}
    </LineChart>
  );
}

export function FrontLegend({ banded }: { banded: boolean }): ReactNode {
  return (
    <Legend
      entries={[
        { label: "Proven cheapest", mark: <PointMark proven /> },
        { label: "Not proven", mark: <PointMark proven={false} /> },
        ...(banded ? [{ label: "Room for better trees", mark: <BandMark /> }] : []),
        { label: "Chosen", mark: <PointMark proven chosen radius={4} /> },
      ]}
    />
  );
}

function Flag({ word, leftwards }: { word: string; leftwards: boolean }): ReactNode {
  const side = leftwards ? -1 : 1;
  return (
    <>
      <line x1={5 * side} y1={-6} x2={14 * side} y2={-18} />
      <text x={16 * side} y={-20} textAnchor={leftwards ? "end" : "start"}>
        {word}
      </text>
    </>
  );
}

function PointTip({ point, units }: { point: Point; units: Units }): ReactNode {
  return (
    <dl className={styles.tip}>
      <dt>{axisTitle("delay", units)}</dt>
      <dd>{formatFigure(point.delay)}</dd>
      <dt>{axisTitle("cost", units)}</dt>
      <dd>{formatFigure(point.cost)}</dd>
      {!point.proven && (
        <>
          <dt>Not proven; none below</dt>
          <dd>{formatFigure(point.lowerBound)}</dd>
        </>
      )}
    </dl>
  );
}
