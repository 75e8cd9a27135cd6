import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useEffect, useId, useRef, type ReactNode } from "react";
import { explain } from "@/app/_lib/request-error";
import { useTRPC } from "@/app/_lib/trpc";
import { Notice } from "../ui/notice";
import styles from "./sweep.module.css";

interface Props {
  title: string;
  /** The word on the button that goes ahead. */
  verb: string;
  /** Gets the text of each named field. */
  action: (fields: Record<string, string>) => Promise<unknown>;
  /** In place of fetching the sweep again and closing. */
  onDone?: () => void;
  onClose: () => void;
  children: ReactNode;
}

/** Asks before a change to a sweep. It is open while mounted, and keeps what was typed if the change fails. */
export function AskDialog({ title, verb, action, onDone, onClose, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const change = useMutation({
    mutationFn: action,
    async onSuccess() {
      await queryClient.invalidateQueries({ ...trpc.sweep.pathFilter(), refetchType: onDone && "none" });
      if (onDone) onDone();
      else dialog.current?.close();
    },
  });
  useEffect(() => dialog.current?.showModal(), []);

  return (
    <dialog ref={dialog} className={styles.dialog} aria-labelledby={heading} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          change.mutate(Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>);
        }}
      >
        <h2 id={heading}>{title}</h2>
        {children}
        {change.error && (
          <Notice tone="bad" title="Nothing was changed">
            {explain(change.error)}
          </Notice>
        )}
        <div className="row">
          <button type="button" className="button" onClick={() => dialog.current!.close()}>
            Cancel
          </button>
          <button type="submit" className="button primary" disabled={change.isPending || change.isSuccess}>
            {verb}
          </button>
        </div>
      </form>
    </dialog>
  );
}
