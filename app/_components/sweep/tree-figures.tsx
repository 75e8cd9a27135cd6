import type { ReactNode } from "react";
import { boundOf, figuresOf, type Axes } from "@/lib/front/axes";
import { formatGap } from "@/lib/front/band";
import { ownGap } from "@/lib/front/identity";
import type { Point } from "@/lib/front/result";
import { formatFigure } from "@/lib/report/format";
import { describeCostParts } from "@/lib/report/loads";
import { readingFor } from "@/lib/report/questions/registry";
import type { Setting } from "@/lib/report/setting";
import { say, axisTitle, withUnit, type Units } from "@/lib/report/units";
import styles from "./sweep.module.css";

export function TreeFigures({ point, setting }: { point: Point; setting: Setting }): ReactNode {
  const { axes, units, problem } = setting;
  const gap = ownGap(point, axes);
  const figures = figuresOf(point).map(([figure, value]): [string, number] => [
    axisTitle(figure, units),
    value,
  ]);
  if (point.worstDelay !== undefined) figures.push([withUnit("Worst delay", units.delay), point.worstDelay]);
  const parts = describeCostParts(point);
  figures.push(...(readingFor(problem.question).figures?.(point, units) ?? []), [
    "Links",
    point.links.length,
  ]);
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
        <strong>
          {point.proven ? "Proven" : gap < 1 ? `Not proven: within ${formatGap(gap)}` : "Not proven"}
        </strong>
        {describeProof(point, axes, units)}
      </p>
      {parts && <div className={styles.costParts}>{parts}</div>}
    </div>
  );
}

function describeProof(point: Point, { swept, goal }: Axes, units: Units): string {
  const bound = boundOf(point);
  if (goal !== "cost") {
    const rivals = swept === "delay" ? "this fast within the budget" : "this cheap within the delay limit";
    return `No tree ${rivals} earns ${point.proven ? "more" : `over ${formatFigure(bound)}`}.`;
  }
  if (point.proven) return say(units)`No tree this fast costs less.`;
  return bound > 0
    ? say(units)`No tree this fast costs under ${formatFigure(bound)}.`
    : "A cheaper one may be as fast.";
}
