import type { ReactNode } from "react";
import styles from "./ui.module.css";

interface Props {
  title: string;
  /** Shown opposite the title. */
  aside?: ReactNode;
  /** The content runs to the card's edges, as a table or a map does. */
  flush?: boolean;
  children: ReactNode;
}

export function Card({ title, aside, flush, children }: Props): ReactNode {
  return (
    <section className={styles.card} aria-label={title}>
      <header>
        <h2>{title}</h2>
        {aside}
      </header>
      {flush ? children : <div className={`stack ${styles.padded}`}>{children}</div>}
    </section>
  );
}
