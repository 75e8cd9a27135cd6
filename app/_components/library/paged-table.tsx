import { useState, type ReactNode } from "react";
import styles from "./library.module.css";

export interface Paging {
  size: number;
  /** The input of a list procedure. It asks for one item too many, which tells whether older ones exist. */
  input: { limit: number; before: string | undefined; search: string | undefined };
  search: string;
  setSearch: (search: string) => void;
  /** The last id of each newer page. */
  trail: string[];
  setTrail: (trail: string[]) => void;
}

export function usePaging(size: number): Paging {
  const [trail, setTrail] = useState<string[]>([]);
  const [search, setSearch] = useState("");
  return {
    size,
    input: { limit: size + 1, before: trail.at(-1), search: search.trim() || undefined },
    trail,
    setTrail,
    search,
    setSearch(text) {
      setSearch(text);
      setTrail([]);
    },
  };
}

interface Props<Item> {
  items: Item[];
  paging: Paging;
  head: ReactNode;
  cells: (item: Item, at: number) => ReactNode;
}

/** A list from newest to oldest. The link in a row's first cell covers the row, and its last cell holds actions. */
export function PagedTable<Item extends { id: string }>({
  items,
  paging,
  head,
  cells,
}: Props<Item>): ReactNode {
  const { size, trail, setTrail } = paging;
  const shown = items.slice(0, size);
  const hasOlder = items.length > size;
  return (
    <>
      <div className={styles.list}>
        <table>
          <thead>
            <tr>
              {head}
              <th>
                <span className="visually-hidden">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.map((item, at) => (
              <tr key={item.id}>{cells(item, at)}</tr>
            ))}
          </tbody>
        </table>
      </div>
      {(hasOlder || trail.length > 0) && (
        <div className={`row ${styles.pager}`}>
          <button
            type="button"
            className="button small"
            aria-disabled={trail.length === 0}
            onClick={() => setTrail(trail.slice(0, -1))}
          >
            Newer
          </button>
          <button
            type="button"
            className="button small"
            aria-disabled={!hasOlder}
            onClick={() => hasOlder && setTrail([...trail, shown.at(-1)!.id])}
          >
            Older
          </button>
        </div>
      )}
    </>
  );
}
