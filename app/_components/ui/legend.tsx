import type { ReactNode } from "react";
import styles from "./ui.module.css";

export interface LegendEntry {
  label: string;
  /** SVG shapes round the origin, 18 pixels across at most. */
  mark: ReactNode;
}

export function Legend({ entries }: { entries: LegendEntry[] }): ReactNode {
  return (
    <ul className={styles.legend} aria-label="Legend">
      {entries.map(({ label, mark }) => (
        <li key={label}>
          <svg width="18" height="18" viewBox="-9 -9 18 18" aria-hidden>
            {mark}
          </svg>
          {label}
        </li>
      ))}
    </ul>
  );
}
