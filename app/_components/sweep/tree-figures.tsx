import type { ReactNode } from "react";
import type { Point } from "@/lib/front/result";
import { headlineOf } from "@/lib/report/headline";
import type { Setting } from "@/lib/report/setting";
import styles from "./sweep.module.css";

export function TreeFigures({ point, setting }: { point: Point; setting: Setting }): ReactNode {
  const { figures, verdict, proof, costParts } = headlineOf(point, setting);
  return (
    <div className={styles.figures}>
      <dl>
        {figures.map(([title, value]) => (
          <div key={title}>
            <dt>{title}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <p className="hint">
        <strong>{verdict}</strong>
        {proof}
      </p>
      {costParts && <div className={styles.costParts}>{costParts}</div>}
    </div>
  );
}
