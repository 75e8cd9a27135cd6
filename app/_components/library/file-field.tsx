import { useState, type ReactNode } from "react";
import styles from "./library.module.css";

interface Props {
  label: string;
  hint: string;
  file: File | undefined;
  onChange: (file: File | undefined) => void;
}

/** A file input stretched invisibly over its label, so that the browser handles both a click and a drop. */
export function FileField({ label, hint, file, onChange }: Props): ReactNode {
  const [dragging, setDragging] = useState(false);
  return (
    <div className={styles.drop} data-active={dragging || file !== undefined}>
      <input
        type="file"
        aria-label={label}
        title=""
        onDragEnter={() => setDragging(true)}
        onDragLeave={() => setDragging(false)}
        onDrop={() => setDragging(false)}
        onChange={({ target }) => {
          if (target.files?.[0]) onChange(target.files[0]);
          // Otherwise a file that was mended after a refusal could not be chosen again.
          target.value = "";
        }}
      />
      <strong>{label}</strong>
      <span className="hint">{hint}</span>
      {file ? (
        <span className={styles.chosenFile}>
          {file.name}
          <button
            type="button"
            className="button small"
            aria-label={`Remove ${file.name}`}
            onClick={() => onChange(undefined)}
          >
            Remove
          </button>
        </span>
      ) : (
        <span className={styles.prompt}>Drop a file here, or browse</span>
      )}
    </div>
  );
}
