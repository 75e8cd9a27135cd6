import { useState, type ReactNode } from "react";
import { AskDialog, NameField } from "../ui/ask-dialog";
import styles from "./library.module.css";

interface Props {
  name: string;
  /** What goes with it when it is deleted, as a sentence. */
  loss: string;
  rename: (name: string) => Promise<unknown>;
  remove: () => Promise<unknown>;
}

/** Renames or deletes an item of a list, each through a dialog. */
export function RowActions({ name, loss, rename, remove }: Props): ReactNode {
  const [open, setOpen] = useState<"Rename" | "Delete">();
  const close = (): void => setOpen(undefined);
  return (
    <td className={styles.actions}>
      {(["Rename", "Delete"] as const).map((verb) => (
        <button
          key={verb}
          type="button"
          className="button small"
          aria-label={`${verb} ${name}`}
          onClick={() => setOpen(verb)}
        >
          {verb}
        </button>
      ))}
      {open === "Rename" && (
        <AskDialog
          title={`Rename “${name}”`}
          verb="Rename"
          action={(typed) => rename(typed.name!)}
          onClose={close}
        >
          <NameField label="New name" name={name} />
        </AskDialog>
      )}
      {open === "Delete" && (
        <AskDialog title={`Delete “${name}”?`} verb="Delete" grave action={remove} onClose={close}>
          <p>{loss} This cannot be undone.</p>
        </AskDialog>
      )}
    </td>
  );
}
