import type { ReactNode } from "react";
import type { Axes } from "@/lib/front/axes";
import type { Point } from "@/lib/front/result";
import { describeNeighbours } from "@/lib/report/neighbours";
import type { Units } from "@/lib/report/units";
import styles from "./sweep.module.css";

interface Props {
  points: Point[];
  axes: Axes;
  point: Point;
  units: Units;
}

export function Neighbours({ points, point, axes, units }: Props): ReactNode {
  const steps = describeNeighbours(points, point, axes, units);
  if (steps.length === 0) return null;
  return (
    <div className={styles.neighbours}>
      {steps.map(([title, text]) => (
        <p key={title}>
          <strong>{title}</strong>
          {text}
        </p>
      ))}
    </div>
  );
}
