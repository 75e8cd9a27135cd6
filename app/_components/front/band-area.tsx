import type { ReactNode } from "react";
import { useXAxisScale, useYAxisScale } from "recharts";
import type { Corner } from "@/lib/report/drawing/band";
import styles from "./front.module.css";

/** Drawn on the chart's scales but not as one of its series, so that clicks and tips still find only trees. */
export function BandArea({ corners }: { corners: Corner[] }): ReactNode {
  const [x, y] = [useXAxisScale(), useYAxisScale()];
  if (!x || !y || corners.length === 0) return null;
  const edge = (side: 0 | 1): string[] =>
    corners.flatMap(({ x: from, ys }, index) =>
      [from, corners[index + 1]?.x ?? from].map((at) => `${x(at)},${y(ys[side])}`),
    );
  const [bounds, trees] = [edge(0), edge(1)];
  return (
    <g data-layer="band" pointerEvents="none">
      <polygon className={styles.band} points={[...bounds, ...trees.reverse()].join(" ")} />
      <polyline className={styles.bandFloor} points={bounds.join(" ")} />
    </g>
  );
}

export function BandMark(): ReactNode {
  return (
    <>
      <rect className={styles.band} x={-8} y={-5} width={16} height={10} />
      <polyline className={styles.bandFloor} points="-8,5 8,5" />
    </>
  );
}
