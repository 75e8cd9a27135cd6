import type { ReactNode } from "react";
import styles from "./ui.module.css";

export type Tone = "neutral" | "busy" | "good" | "caution" | "bad";

export function Badge({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return <span className={`${styles.badge} ${styles[tone]}`}>{children}</span>;
}

export function Notice(props: { tone: Tone; title: string; children?: ReactNode }): ReactNode {
  return (
    <div
      className={`${styles.notice} ${styles[props.tone]}`}
      role={props.tone === "bad" ? "alert" : "status"}
    >
      <strong>{props.title}</strong>
      {props.children}
    </div>
  );
}
