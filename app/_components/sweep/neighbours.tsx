import type { ReactNode } from "react";
import type { Axes, Figure } from "@/lib/front/axes";
import { difference, stepBetween } from "@/lib/front/choice";
import type { Point } from "@/lib/front/result";
import { say, formatAmount, type Units } from "@/lib/report/units";
import { describePrice, waysAlong } from "@/lib/report/wording";
import styles from "./sweep.module.css";

interface Props {
  points: Point[];
  axes: Axes;
  point: Point;
  units: Units;
}

/** What one step along the front, either way, would cost or save. */
export function Neighbours(props: Props): ReactNode {
  if (!props.points.includes(props.point)) return null;
  return props.axes.goal === "cost" ? <CostSteps {...props} /> : <GainSteps {...props} />;
}

function CostSteps({ points, point, units }: Props): ReactNode {
  const at = points.indexOf(point);
  const [faster, slower] = [points[at - 1], points[at + 1]];
  const [up, down] = [faster && stepBetween(point, faster), slower && stepBetween(slower, point)];
  if (!up && !down) return null;
  return (
    <div className={styles.neighbours}>
      <p>
        <strong>{say(units)`Next faster tree`}</strong>
        {up
          ? `${formatAmount(up.delaySaved, units.delay)} faster for ${formatAmount(up.extraCost, units.cost)} more: ${describePrice(up, units)} saved.`
          : "None here: this is the fastest."}
      </p>
      <p>
        <strong>{say(units)`Next cheaper tree`}</strong>
        {down
          ? `${formatAmount(down.delaySaved, units.delay)} slower for ${formatAmount(down.extraCost, units.cost)} less: ${describePrice(down, units)} added.`
          : "None here: this is the cheapest."}
      </p>
    </div>
  );
}

function GainSteps({ points, axes, point, units }: Props): ReactNode {
  if (points.length < 2) return null;
  const at = points.indexOf(point);
  const { before, after } = waysAlong(axes);
  const [lower, higher] = axes.swept === "delay" ? ["faster", "slower"] : ["cheaper", "dearer"];
  const step = (other: Point, swept: string, earns: string): string => {
    const apart = (figure: Figure): string =>
      formatAmount(Math.abs(difference(other[figure]!, point[figure]!)), units[figure]);
    return `${apart(axes.swept)} ${swept}, and earns ${apart(axes.goal)} ${earns}.`;
  };
  const [previous, next] = [points[at - 1], points[at + 1]];
  return (
    <div className={styles.neighbours}>
      <p>
        <strong>Next {before} tree</strong>
        {previous ? step(previous, lower, "less") : `None here is ${before}.`}
      </p>
      <p>
        <strong>Next {after} tree</strong>
        {next ? step(next, higher, "more") : "None here earns more."}
      </p>
    </div>
  );
}
