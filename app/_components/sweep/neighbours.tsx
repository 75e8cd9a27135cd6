import type { ReactNode } from "react";
import { formatAmount, type Units } from "@/app/_lib/units";
import { stepBetween } from "@/lib/front/choice";
import type { Point } from "@/lib/front/result";
import styles from "./sweep.module.css";
import { describePrice } from "./wording";

interface Props {
  points: Point[];
  point: Point;
  units: Units;
}

/** What one step along the front, either way, would cost or save. */
export function Neighbours({ points, point, units }: Props): ReactNode {
  const at = points.indexOf(point);
  const [faster, slower] = [points[at - 1], points[at + 1]];
  const [up, down] = [faster && stepBetween(point, faster), slower && stepBetween(slower, point)];
  if (!up && !down) return null;
  return (
    <div className={styles.neighbours}>
      <p>
        <strong>Next faster tree</strong>
        {up
          ? `${formatAmount(up.delaySaved, units.delay)} faster for ${formatAmount(up.extraCost, units.cost)} more: ${describePrice(up, units)} saved.`
          : "None here: this is the fastest."}
      </p>
      <p>
        <strong>Next cheaper tree</strong>
        {down
          ? `${formatAmount(down.delaySaved, units.delay)} slower for ${formatAmount(down.extraCost, units.cost)} less: ${describePrice(down, units)} added.`
          : "None here: this is the cheapest."}
      </p>
    </div>
  );
}
