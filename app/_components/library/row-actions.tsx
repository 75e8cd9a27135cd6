import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useEffect, useId, useRef, useState, type ReactNode } from "react";
import { explain } from "@/app/_lib/request-error";
import { Notice } from "../ui/notice";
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
  const [typed, setTyped] = useState(name);
  const close = (): void => setOpen(undefined);
  return (
    <td className={styles.actions}>
      {(["Rename", "Delete"] as const).map((verb) => (
        <button
          key={verb}
          type="button"
          className="button small"
          aria-label={`${verb} ${name}`}
          onClick={() => {
            setTyped(name);
            setOpen(verb);
          }}
        >
          {verb}
        </button>
      ))}
      {open === "Rename" && (
        <ActionDialog title={`Rename “${name}”`} verb="Rename" act={() => rename(typed)} onClose={close}>
          <input
            aria-label="New name"
            required
            pattern=".*\S.*"
            value={typed}
            onFocus={(event) => event.target.select()}
            onChange={(event) => setTyped(event.target.value)}
          />
        </ActionDialog>
      )}
      {open === "Delete" && (
        <ActionDialog title={`Delete “${name}”?`} verb="Delete" act={remove} onClose={close}>
          <p>{loss} This cannot be undone.</p>
        </ActionDialog>
      )}
    </td>
  );
}

function ActionDialog(props: {
  title: string;
  verb: "Rename" | "Delete";
  act: () => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const queryClient = useQueryClient();
  const action = useMutation({
    mutationFn: props.act,
    onSuccess() {
      dialog.current?.close();
      // Names and counts show in many answers. Only the lists are asked again now: a deleted item has no answer.
      void queryClient.invalidateQueries({ refetchType: "none" });
      for (const subject of ["network", "sweep"])
        void queryClient.invalidateQueries({ queryKey: [[subject, "list"]] });
    },
  });
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} className={styles.dialog} aria-labelledby={titleId} onClose={props.onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          action.mutate();
        }}
      >
        <h2 id={titleId}>{props.title}</h2>
        {props.children}
        {action.error && (
          <Notice tone="bad" title="Nothing was changed">
            {explain(action.error)}
          </Notice>
        )}
        <div className="row">
          <button type="button" className="button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
          <button
            className={`button ${props.verb === "Delete" ? styles.danger : "primary"}`}
            disabled={action.isPending}
          >
            {props.verb}
          </button>
        </div>
      </form>
    </dialog>
  );
}
