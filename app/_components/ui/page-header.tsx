import type { ReactNode } from "react";
import styles from "./ui.module.css";

interface Props {
  title: string;
  badge?: ReactNode;
  summary?: ReactNode;
  actions?: ReactNode;
}

export function PageHeader({ title, badge, summary, actions }: Props): ReactNode {
  return (
    <header className={styles.pageHeader}>
      <div>
        <div className="row">
          <h1>{title}</h1>
          {badge}
        </div>
        {summary && <p>{summary}</p>}
      </div>
      {actions && <div className="row">{actions}</div>}
    </header>
  );
}
