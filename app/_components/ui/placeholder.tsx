import type { ReactNode } from "react";
import styles from "./ui.module.css";

/** Stands where there is nothing to show, and says why. */
export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className={styles.placeholder}>
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export function Loading({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={styles.placeholder} role="status">
      <span className={styles.spinner} />
      {children}
    </div>
  );
}
