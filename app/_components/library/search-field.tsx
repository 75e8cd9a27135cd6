import type { ReactNode } from "react";
import styles from "./library.module.css";
import type { Paging } from "./paged-table";

export function SearchField({ label, paging }: { label: string; paging: Paging }): ReactNode {
  return (
    <div className={styles.search}>
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        maxLength={200}
        value={paging.search}
        onChange={(event) => paging.setSearch(event.target.value)}
      />
    </div>
  );
}
