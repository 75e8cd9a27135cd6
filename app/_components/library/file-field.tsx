import { useState, type ReactNode } from "react";
import { isSidecar, sidecarsOf } from "@/lib/formats/sidecars";
import styles from "./library.module.css";

interface Props {
  label: string;
  hint: string;
  files: File[];
  /** Whether it takes a file with its sidecars, such as the parts of a Shapefile. */
  multiple?: boolean;
  onChange: (files: File[]) => void;
}

/** A file input stretched invisibly over its label, so that the browser handles both a click and a drop. */
export function FileField({ label, hint, files, multiple, onChange }: Props): ReactNode {
  const [dragging, setDragging] = useState(false);
  const names = files.map(({ name }) => name).join(", ");
  return (
    <div className={styles.drop} data-active={dragging || files.length > 0}>
      <input
        type="file"
        multiple={multiple}
        aria-label={label}
        title=""
        onDragEnter={() => setDragging(true)}
        onDragLeave={() => setDragging(false)}
        onDrop={() => setDragging(false)}
        onChange={({ target }) => {
          const chosen = [...(target.files ?? [])];
          if (chosen.length > 0) onChange(multiple ? withParts(files, chosen) : chosen);
          // Otherwise a file that was mended after a refusal could not be chosen again.
          target.value = "";
        }}
      />
      <strong>{label}</strong>
      <span className="hint">{hint}</span>
      {files.length > 0 ? (
        <span className={styles.chosenFile}>
          {names}
          <button
            type="button"
            className="button small"
            aria-label={`Remove ${names}`}
            onClick={() => onChange([])}
          >
            Remove
          </button>
        </span>
      ) : (
        <span className={styles.prompt}>Drop {multiple ? "files" : "a file"} here, or browse</span>
      )}
    </div>
  );
}

/** The parts of a Shapefile may come one by one, in any order. Any other file takes the place of what was there. */
function withParts(present: File[], chosen: File[]): File[] {
  const others = present.filter((old) => chosen.every(({ name }) => name !== old.name));
  const main = chosen.find(({ name }) => !isSidecar(name));
  if (!main) return [...others, ...chosen];
  const parts = sidecarsOf(
    main.name,
    others.map(({ name }) => name),
  );
  return [...others.filter(({ name }) => parts.includes(name)), ...chosen];
}
