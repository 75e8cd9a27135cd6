import { useState, type ReactNode } from "react";
import { formatFigure } from "@/lib/report/format";
import type { Table } from "@/lib/report/insight";

export function InsightTable({
  insight,
  most = 40,
  onPick,
}: {
  insight: Table;
  /** How many rows to show at first. */
  most?: number;
  onPick?: (id: string) => void;
}): ReactNode {
  const { columns, rows, picked } = insight;
  const [showsAll, setShowsAll] = useState(false);
  const shown = rows.filter(({ id }, at) => showsAll || at < most || id === picked);
  const look = (column: number): string | undefined => (columns[column]!.figure ? "figure" : undefined);
  return (
    <table>
      <thead>
        <tr>
          {columns.map(({ title }, column) => (
            <th key={title} className={look(column)}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {shown.map(({ id, cells }) => (
          <tr key={id}>
            {cells.map((cell, column) => (
              <td key={column} className={look(column)}>
                {column === 0 && onPick && picked !== undefined ? (
                  <button type="button" aria-pressed={id === picked} onClick={() => onPick(id)}>
                    {cell}
                  </button>
                ) : (
                  cell
                )}
              </td>
            ))}
          </tr>
        ))}
        {shown.length < rows.length && (
          <tr>
            <td colSpan={columns.length}>
              <button type="button" onClick={() => setShowsAll(true)}>
                Show all {formatFigure(rows.length)}
              </button>
            </td>
          </tr>
        )}
      </tbody>
    </table>
  );
}
