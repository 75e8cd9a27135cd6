import { useEffect, useRef, useState, type ReactNode } from "react";
import { explain } from "@/app/_lib/request-error";
import { isForReading, type OptionKey } from "@/lib/options/named";
import { OptionControls } from "../ui/advice";
import { Notice } from "../ui/notice";
import { inPageWords } from "../ui/page-words";
import { ImportPreview } from "./import-preview";
import styles from "./library.module.css";
import { isReadOption, READ_KEYS, ReadFields } from "./read-fields";
import { READ_LABELS } from "./read-labels";
import type { Reading } from "./use-reading";

/** What the files were read as, or why they were refused, and the options to try. `children` follow those. */
export function ReadingPanel({ reading, children }: { reading: Reading; children?: ReactNode }): ReactNode {
  const raised = reading.raised.filter(isReadOption);
  const front = useRef<HTMLDivElement>(null);
  const [asked, ask] = useState<{ key: OptionKey }>();
  const hasFields = reading.tables !== undefined;
  useEffect(() => {
    front.current?.querySelector<HTMLElement>(`[data-option=${asked?.key}] :is(input, select)`)?.focus();
  }, [asked, hasFields]);

  function buttonFor(key: OptionKey): ReactNode {
    if (!isForReading(key)) return null;
    function raise(): void {
      if (isReadOption(key)) reading.raise(key);
      else reading.openSettings(true);
      ask({ key });
    }
    return (
      <button type="button" className="button small" onClick={raise}>
        Change “{READ_LABELS[key]}”
      </button>
    );
  }

  return (
    <>
      {reading.error && (
        <Notice tone="bad" title="Nothing was imported">
          {inPageWords(explain(reading.error))}
        </Notice>
      )}
      {raised.length > 0 && (
        <div ref={front}>
          <ReadFields keys={raised} reading={reading} />
        </div>
      )}
      <OptionControls value={buttonFor}>
        {reading.preview && <ImportPreview preview={reading.preview} />}
      </OptionControls>
      <details
        className={styles.reading}
        open={reading.settingsOpen}
        onToggle={(event) => reading.openSettings(event.currentTarget.open)}
      >
        <summary>How to read the file</summary>
        <div className="stack">
          <ReadFields keys={READ_KEYS.filter((key) => !raised.includes(key))} reading={reading} />
          {children}
        </div>
      </details>
    </>
  );
}

export function SaveButton({ reading, children }: { reading: Reading; children: string }): ReactNode {
  const { preview, isSaving, isReading } = reading;
  return (
    <button type="button" className="button primary" disabled={!preview || isSaving} onClick={reading.save}>
      {isSaving ? "Importing…" : isReading ? "Reading…" : children}
    </button>
  );
}
