import type { ReactNode } from "react";
import { CartesianGrid, Line, LineChart, ReferenceLine, XAxis, YAxis } from "recharts";
import { axisFor } from "@/lib/report/drawing/axis";
import { formatFigure } from "@/lib/report/format";
import { AXIS, AXIS_TITLE, DIGIT_WIDTH } from "../front/axis";
import styles from "./compare.module.css";
import { Keyed, Marker, strokeOf } from "./series";
import type { Entry } from "./use-entries";

export interface Series {
  entry: Entry;
  /** Rising in x. */
  marks: { x: number; y: number; hollow?: boolean }[];
}

interface Props {
  series: Series[];
  xTitle: string;
  yTitle: string;
  /** Each value holds until the next, and the last one for ever. */
  steps?: boolean;
  cursor?: number;
  /** Gets the x of the mark that was clicked. */
  onPick?: (x: number) => void;
}

const MOST_MARKERS = 60;

/** Several sweeps on common axes. Earlier ones are drawn wider, so that they show round later ones that coincide. */
export function SeriesChart({ series, xTitle, yTitle, steps, cursor, onPick }: Props): ReactNode {
  const all = series.flatMap(({ marks }) => marks);
  const [xAxis, yAxis] = [axisFor(all.map(({ x }) => x)), axisFor(all.map(({ y }) => y))];
  if (steps) xAxis.domain[1] += (xAxis.domain[1] - xAxis.domain[0]) / 25;
  const digits = Math.max(3, ...yAxis.ticks.map((tick) => formatFigure(tick).length));
  const growth = Math.min(2, 5 / series.length);
  return (
    <figure className="stack">
      <LineChart
        responsive
        className={styles.chart}
        margin={{ top: 12, right: 20, bottom: 8, left: 4 }}
        accessibilityLayer={false}
      >
        <CartesianGrid syncWithTicks stroke="var(--line)" vertical={false} />
        <XAxis
          {...AXIS}
          {...xAxis}
          dataKey="x"
          height={44}
          padding={{ left: 24, right: 8 }}
          label={{ ...AXIS_TITLE, value: xTitle, position: "insideBottom" }}
        />
        <YAxis
          {...AXIS}
          {...yAxis}
          dataKey="y"
          axisLine={false}
          width={32 + digits * DIGIT_WIDTH}
          padding={{ top: 8, bottom: 20 }}
          label={{ ...AXIS_TITLE, value: yTitle, position: "insideLeft", angle: -90 }}
        />
        {cursor !== undefined && (
          <ReferenceLine
            x={cursor}
            stroke="var(--text-soft)"
            label={{ value: "Budget", position: "insideTopRight", fill: "var(--text-soft)" }}
          />
        )}
        {series.map(({ entry: { slot }, marks }, index) => {
          const behind = series.length - 1 - index;
          const stride = Math.ceil(marks.length / MOST_MARKERS);
          const last = marks.at(-1);
          return (
            <Line
              key={slot}
              data={steps && last ? [...marks, { x: xAxis.domain[1], y: last.y }] : marks}
              dataKey="y"
              type={steps ? "stepAfter" : "linear"}
              {...strokeOf(slot)}
              strokeWidth={1.5 + (behind * growth) / 2}
              isAnimationActive={false}
              activeDot={false}
              dot={({ cx, cy, index: position }) => {
                const mark = marks[position];
                if (!mark || (position % stride !== 0 && mark !== last)) return null;
                return (
                  <g key={position} cursor={onPick && "pointer"} onClick={() => onPick?.(mark.x)}>
                    <title>{`${xTitle}: ${formatFigure(mark.x)}\n${yTitle}: ${formatFigure(mark.y)}`}</title>
                    <Marker slot={slot} x={cx!} y={cy!} radius={3.5 + behind * growth} hollow={mark.hollow} />
                  </g>
                );
              }}
            />
          );
        })}
      </LineChart>
      <figcaption className={styles.keys}>
        {series.map(({ entry: { slot, title } }) => (
          <Keyed key={slot} slot={slot}>
            {title}
          </Keyed>
        ))}
        {all.some(({ hollow }) => hollow) && <span className="hint">Hollow: not proven</span>}
      </figcaption>
    </figure>
  );
}
