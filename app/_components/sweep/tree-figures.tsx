import type { ReactNode } from "react";
import { formatFigure } from "@/app/_lib/format";
import { axisTitle, type Units } from "@/app/_lib/units";
import type { Point } from "@/lib/front/result";
import styles from "./sweep.module.css";

export function TreeFigures({ point, units }: { point: Point; units: Units }): ReactNode {
  const figures = [
    [axisTitle("delay", units), point.delay],
    [axisTitle("cost", units), point.cost],
    ["Links", point.links.length],
  ] as const;
  return (
    <div className={styles.figures}>
      <dl>
        {figures.map(([title, value]) => (
          <div key={title}>
            <dt>{title}</dt>
            <dd>{formatFigure(value)}</dd>
          </div>
        ))}
      </dl>
      <p className="hint">
        <strong>{point.proven ? "Proven" : "Not proven"}</strong>
        {describeProof(point)}
      </p>
    </div>
  );
}

function describeProof({ proven, lowerBound }: Point): string {
  if (proven) return "No tree this fast costs less.";
  return lowerBound > 0
    ? `No tree this fast costs under ${formatFigure(lowerBound)}.`
    : "A cheaper one may be as fast.";
}
