import { Fragment, useMemo, type ReactNode } from "react";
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
import { boundOf, figuresOf, type Axes, type Figure } from "@/lib/front/axes";
import type { Figures } from "@/lib/front/dominance";
import { gainOf } from "@/lib/front/gains";
import type { BandStep, Point } from "@/lib/front/result";
import { axisFor } from "@/lib/report/drawing/axis";
import { bandCorners } from "@/lib/report/drawing/band";
import { formatFigure } from "@/lib/report/format";
import type { Groups } from "@/lib/report/groups";
import { axisTitle, type Units } from "@/lib/report/units";
import { Legend } from "../ui/legend";
import { AXIS, AXIS_TITLE, DIGIT_WIDTH } from "./axis";
import { BandArea, BandMark } from "./band-area";
import { GoalLine, SweptBudgetLine } from "./budget-line";
import styles from "./front.module.css";
import { markStride, PointMark } from "./point-mark";

export interface FrontProps {
  points: Point[];
  axes: Axes;
  chosen: Point | undefined;
  units: Units;
  /** A word to set beside some points. */
  flags?: Map<Point, string>;
  /** Where each point has chosen a site, such as its root. */
  groups?: Groups;
  onChoose: (point: Point) => void;
}

interface ChartProps extends FrontProps {
  band: BandStep[];
  /** The tree that the planner has, on a chart of cost against delay. */
  today?: Figures;
  budget?: Partial<Record<Figure, number>>;
  onDragBudget?: (limit: number) => void;
}

/** The best that each budget allows. A tree stays the best until the next one fits, hence the steps. */
export function FrontChart({
  points,
  axes,
  band,
  today,
  chosen,
  units,
  flags,
  groups,
  budget,
  onChoose,
  onDragBudget,
}: ChartProps): ReactNode {
  const { swept, goal } = axes;
  const radius = points.length > 150 ? 2 : points.length > 50 ? 3 : 4.5;
  const stride = markStride(points.length);
  // Recharts walks all through its data, so that must not hold the trees' links.
  const data = useMemo(
    () => points.map((point, at) => ({ at, [swept]: point[swept], [goal]: point[goal] })),
    [points, swept, goal],
  );
  const pointOf = (datum: unknown): Point | undefined => points[(datum as { at: number }).at];
  const corners = bandCorners(points, band, axes);
  const shown: Partial<Point>[] = [...points, today ?? [], chosen ?? []].flat();
  const yAxis = axisFor([...shown.map((point) => point[goal]!), ...corners.map(({ ys }) => ys[0])]);
  const xAxis = axisFor(shown.map((point) => point[swept]!));
  xAxis.domain[1] = Math.max(xAxis.domain[1], corners.at(-1)?.x ?? 0);
  const limit = budget?.[swept] ?? chosen?.[swept];
  const isFarRight = (x: number): boolean => x > 0.15 * xAxis.domain[0] + 0.85 * xAxis.domain[1];
  const isFarLeft = (x: number): boolean => x < 0.75 * xAxis.domain[0] + 0.25 * xAxis.domain[1];
  const isOverAFlag = (point: Point): boolean =>
    [...(flags?.keys() ?? [])].some(
      (other) =>
        other[goal]! < point[goal]! && point[goal]! - other[goal]! < (yAxis.domain[1] - yAxis.domain[0]) / 8,
    );
  const digits = Math.max(3, ...yAxis.ticks.map((tick) => formatFigure(tick).length));
  return (
    <LineChart
      responsive
      className={styles.chart}
      data={data}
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
        {...xAxis}
        dataKey={swept}
        height={44}
        padding={{ left: 24, right: 8 }}
        label={{ ...AXIS_TITLE, value: axisTitle(swept, units), position: "insideBottom" }}
      />
      <YAxis
        {...AXIS}
        {...yAxis}
        dataKey={goal}
        axisLine={false}
        width={32 + digits * DIGIT_WIDTH}
        padding={{ top: flags?.size ? 32 : 8, bottom: 20 }}
        label={{ ...AXIS_TITLE, value: axisTitle(goal, units), position: "insideLeft", angle: -90 }}
      />
      <Tooltip
        // Costs fall to the right and gains rise, so this corner hides the least of the staircase.
        wrapperStyle={{
          left: "auto",
          right: 16,
          ...(goal === "cost" ? { top: 40 } : { top: "auto", bottom: 64 }),
          transform: "none",
        }}
        isAnimationActive={false}
        cursor={{ stroke: "var(--line-strong)", strokeDasharray: "3 3" }}
        content={({ payload }) => {
          const point = payload[0] && pointOf(payload[0].payload);
          return point && <PointTip point={point} units={units} groups={groups} />;
        }}
      />
      <BandArea corners={corners} />
      <Line
        dataKey={goal}
        type="stepAfter"
        stroke={groups ? "var(--line-strong)" : "var(--data-front)"}
        strokeWidth={2}
        isAnimationActive={false}
        activeDot={false}
        dot={({ cx, cy, payload }) => {
          const point = pointOf(payload);
          if (!point || (payload as { at: number }).at % stride > 0) return null;
          return (
            <g
              key={point[swept]}
              transform={`translate(${cx} ${cy})`}
              data-delay={point.delay}
              onClick={(event) => {
                // On a steep stretch the point under the pointer need not be the nearest in delay.
                event.stopPropagation();
                onChoose(point);
              }}
            >
              <PointMark proven={point.proven} radius={radius} slot={groups?.slotOf(point)} />
            </g>
          );
        }}
      />
      {budget?.[goal] !== undefined && <GoalLine limit={budget[goal]} />}
      {onDragBudget && limit !== undefined && points.length > 1 && (
        <SweptBudgetLine limit={limit} domain={xAxis.domain} onDrag={onDragBudget} />
      )}
      {[...(flags ?? [])].map(([point, word]) => (
        <ReferenceDot
          key={word}
          x={point[swept]}
          y={point[goal]}
          shape={({ cx, cy }) => (
            <g transform={`translate(${cx} ${cy})`} className={styles.flag}>
              <Flag
                word={word}
                leftwards={goal === "cost" ? isFarRight(point[swept]) : !isFarLeft(point[swept])}
                raised={isOverAFlag(point)}
              />
            </g>
          )}
        />
      ))}
      {today && (
        <ReferenceDot
          x={today.delay}
          y={today.cost}
          shape={({ cx, cy }) => (
            <g transform={`translate(${cx} ${cy})`} className={styles.flag}>
              <path d="M0 -7L7 0L0 7L-7 0Z" />
              <Flag word="Today" leftwards={isFarRight(today.delay)} />
            </g>
          )}
        />
      )}
      {chosen && (
        <ReferenceDot
          zIndex={DefaultZIndexes.activeDot}
          x={chosen[swept]}
          y={chosen[goal]}
          shape={({ cx, cy }) => (
            <g transform={`translate(${cx} ${cy})`} pointerEvents="none">
              <PointMark proven={chosen.proven} chosen radius={5} slot={groups?.slotOf(chosen)} />
            </g>
          )}
        />
      )}
    </LineChart>
  );
}

export function FrontLegend({
  axes,
  banded,
  groups,
}: {
  axes: Axes;
  banded: boolean;
  groups?: Groups;
}): ReactNode {
  return (
    <Legend
      entries={[
        ...(groups?.legend.map(({ slot, label }) => ({ label, mark: <PointMark proven slot={slot} /> })) ?? [
          { label: axes.goal === "cost" ? "Proven cheapest" : "Proven best", mark: <PointMark proven /> },
        ]),
        { label: groups ? "Hollow: not proven" : "Not proven", mark: <PointMark proven={false} /> },
        ...(banded ? [{ label: "Room for improvement", mark: <BandMark /> }] : []),
        { label: "Chosen", mark: <PointMark proven chosen radius={4} slot={groups && 0} /> },
      ]}
    />
  );
}

function Flag({
  word,
  leftwards,
  raised,
}: {
  word: string;
  leftwards: boolean;
  raised?: boolean;
}): ReactNode {
  const [side, top] = [leftwards ? -1 : 1, raised ? -32 : -18];
  return (
    <>
      <line x1={5 * side} y1={-6} x2={14 * side} y2={top} />
      <text x={16 * side} y={top - 2} textAnchor={leftwards ? "end" : "start"}>
        {word}
      </text>
    </>
  );
}

function PointTip({ point, units, groups }: { point: Point; units: Units; groups?: Groups }): ReactNode {
  return (
    <dl className={styles.tip}>
      {groups && (
        <>
          <dt>{groups.title}</dt>
          <dd>{groups.nameOf(point)}</dd>
        </>
      )}
      {figuresOf(point).map(([figure, value]) => (
        <Fragment key={figure}>
          <dt>{axisTitle(figure, units)}</dt>
          <dd>{formatFigure(value)}</dd>
        </Fragment>
      ))}
      {!point.proven && (
        <>
          <dt>Not proven; none {gainOf(point) ? "above" : "below"}</dt>
          <dd>{formatFigure(boundOf(point))}</dd>
        </>
      )}
    </dl>
  );
}
