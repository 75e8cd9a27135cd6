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
import { withUnit, type Units } from "@/app/_lib/units";
import type { BandStep, Point } from "@/lib/front/result";
import { Legend } from "../ui/legend";
import { axisFor } from "./axis";
import { bandCorners } from "./band";
import { BandArea, BandMark } from "./band-area";
import styles from "./front.module.css";
import { PointMark } from "./point-mark";

export interface FrontProps {
  points: Point[];
  chosen: Point | undefined;
  units: Units;
  onChoose: (point: Point) => void;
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
  onChoose,
}: FrontProps & { band: BandStep[] }): ReactNode {
  const radius = points.length > 150 ? 2 : points.length > 50 ? 3 : 4.5;
  const corners = bandCorners(points, band);
  const costAxis = axisFor([...points.map((point) => point.cost), ...corners.map(({ costs }) => costs[0])]);
  const delayAxis = axisFor(points.map((point) => point.delay));
  delayAxis.domain[1] = Math.max(delayAxis.domain[1], corners.at(-1)?.delay ?? 0);
  const digits = Math.max(3, ...costAxis.ticks.map((tick) => formatFigure(tick).length));
  return (
    <LineChart
      responsive
      className={styles.chart}
      data={points}
      margin={{ top: 16, right: 28, bottom: 8, left: 12 }}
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
        label={{ ...AXIS_TITLE, value: withUnit("Worst delay", units.delay), position: "insideBottom" }}
      />
      <YAxis
        {...AXIS}
        {...costAxis}
        dataKey="cost"
        axisLine={false}
        width={32 + digits * DIGIT_WIDTH}
        padding={{ top: 8, bottom: 20 }}
        label={{ ...AXIS_TITLE, value: withUnit("Cost", units.cost), position: "insideLeft", angle: -90 }}
      />
      <Tooltip
        // A staircase falls to the right, so this corner hides the least of it.
        wrapperStyle={{ left: "auto", right: 16, top: 12, transform: "none" }}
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
        { label: "Click to choose", mark: <PointMark proven chosen radius={4} /> },
      ]}
    />
  );
}

function PointTip({ point, units }: { point: Point; units: Units }): ReactNode {
  return (
    <dl className={styles.tip}>
      <dt>{withUnit("Worst delay", units.delay)}</dt>
      <dd>{formatFigure(point.delay)}</dd>
      <dt>{withUnit("Cost", units.cost)}</dt>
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
