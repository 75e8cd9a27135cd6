import type { ReactNode } from "react";
import { Advice } from "./advice";
import styles from "./ui.module.css";

export function Notes({ notes }: { notes: string[] }): ReactNode {
  return (
    <ul className={styles.notes}>
      {[...new Set(notes)].map((note) => (
        <li key={note}>
          <Advice message={note} />
        </li>
      ))}
    </ul>
  );
}
