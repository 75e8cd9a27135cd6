import { useQuery } from "@tanstack/react-query";
import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { explain } from "@/app/_lib/request-error";
import { useTRPCClient } from "@/app/_lib/trpc";
import { useUrlState } from "@/app/_lib/use-url-state";
import type { SentFile } from "@/lib/model/options/sent-file";
import { LOAD_OPTIONS } from "@/lib/questions/loads/options";
import { Disclosure } from "../ui/disclosure";
import { Notice } from "../ui/notice";
import { inPageWords } from "../ui/page-words";
import { NO_CABLE, type CableRow } from "./catalogue";
import type { DraftProps } from "./draft";
import { SentFileField } from "./plain-field";
import styles from "./setup.module.css";

const COLUMNS = Object.entries({ type: "Type", capacity: "Capacity", price: "Price per km" }) as [
  keyof CableRow,
  string,
][];

/** The types of cable. A file's rows are shown as a sweep would read them, and take its place once one is changed. */
export function CatalogueField({ draft: { cables, cableRows }, onChange }: DraftProps): ReactNode {
  const edit = (rows: CableRow[]): void => onChange({ cableRows: rows, cables: undefined });
  return (
    <fieldset className={styles.catalogue}>
      <legend>{LOAD_OPTIONS.cables.label}</legend>
      {cables && !cableRows ? (
        <Reading file={cables} onRead={(rows) => onChange({ cableRows: rows })} />
      ) : (
        <Rows rows={cableRows ?? []} onChange={edit} />
      )}
      <Disclosure title="Take the catalogue from a file" open={Boolean(cables?.content)}>
        <SentFileField
          label="Table of cables"
          hint="Columns type, capacity and price per km. It replaces the rows above."
          file={cables}
          onChange={(file) => onChange({ cables: file, cableRows: undefined })}
        />
      </Disclosure>
    </fieldset>
  );
}

/** Has the server read a file. That of a sweep which is being copied is stored there. */
function Reading({ file, onRead }: { file: SentFile; onRead: (rows: CableRow[]) => void }): ReactNode {
  const client = useTRPCClient();
  const [parentId] = useUrlState("from");
  const { data, error } = useQuery({
    queryKey: ["catalogue", file, parentId],
    queryFn: () => client.whatif.catalogue.mutate({ file, parentId }),
    retry: false,
  });
  const take = useEffectEvent(onRead);
  useEffect(() => data && take(data), [data]);
  if (!error) return <p className="hint">Reading {file.fileName}…</p>;
  return (
    <Notice tone="bad" title="The catalogue could not be read">
      {inPageWords(explain(error))}
    </Notice>
  );
}

function Rows({ rows, onChange }: { rows: CableRow[]; onChange: (rows: CableRow[]) => void }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  function change(next: CableRow[], focused: string): void {
    flushSync(() => onChange(next));
    frame.current!.querySelector<HTMLElement>(focused)?.focus();
  }
  return (
    <div ref={frame}>
      {rows.length > 0 && (
        <table>
          <thead>
            <tr>
              {COLUMNS.map(([key, title]) => (
                <th key={key}>{title}</th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map((row, at) => (
              <tr key={at}>
                {COLUMNS.map(([key, title]) => (
                  <td key={key}>
                    <input
                      aria-label={`${title} of cable ${at + 1}`}
                      inputMode={key === "type" ? undefined : "decimal"}
                      autoComplete="off"
                      value={row[key]}
                      onChange={({ target }) => onChange(rows.with(at, { ...row, [key]: target.value }))}
                    />
                  </td>
                ))}
                <td>
                  <button
                    type="button"
                    className="button small"
                    aria-label={`Remove cable ${at + 1}`}
                    onClick={() => change(rows.toSpliced(at, 1), ":scope > button")}
                  >
                    ×
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <button
        type="button"
        className="button small"
        onClick={() => change([...rows, NO_CABLE], "tbody tr:last-child input")}
      >
        Add a type of cable
      </button>
    </div>
  );
}
