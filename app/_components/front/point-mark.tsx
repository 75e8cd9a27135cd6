import type { ReactNode } from "react";
import styles from "./front.module.css";

interface Props {
  proven: boolean;
  chosen?: boolean;
  radius?: number;
}

/** A point round the origin: filled once proven, ringed when chosen. */
export function PointMark({ proven, chosen = false, radius = 4.5 }: Props): ReactNode {
  return (
    <g className={chosen ? styles.chosenMark : styles.mark}>
      {chosen && <circle r={radius + 3.5} className={styles.ring} />}
      <circle r={radius} className={proven ? styles.filled : styles.hollow} />
    </g>
  );
}
