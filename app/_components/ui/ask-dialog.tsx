import { useMutation, useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { explain } from "@/app/_lib/request-error";
import { useTRPC } from "@/app/_lib/trpc";
import { Dialog } from "./dialog";
import { Notice } from "./notice";

interface Props {
  title: string;
  /** The word on the button that goes ahead. */
  verb: string;
  /** The change cannot be undone. */
  grave?: boolean;
  /** Gets the text of each named field. */
  action: (fields: Record<string, string>) => Promise<unknown>;
  /** In place of fetching the page's data again and closing. */
  onDone?: () => void;
  onClose: () => void;
  children: ReactNode;
}

/** Asks before a change to a sweep or a network. It is open while mounted, and keeps what was typed if the change fails. */
export function AskDialog({ title, verb, grave, action, onDone, onClose, children }: Props): ReactNode {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const change = useMutation({
    mutationFn: action,
    async onSuccess() {
      if (onDone) return onDone();
      const shown = [trpc.sweep.list, trpc.network.list, ...(grave ? [] : [trpc.sweep.get])];
      await Promise.all(shown.map((query) => queryClient.invalidateQueries(query.pathFilter())));
      onClose();
    },
  });
  const isBusy = change.isPending || change.isSuccess;
  return (
    <Dialog title={title} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (!isBusy)
            change.mutate(Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>);
        }}
      >
        {children}
        {change.error && (
          <Notice tone="bad" title="Nothing was changed">
            {explain(change.error)}
          </Notice>
        )}
        <div className="row">
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" className={grave ? "button danger" : "button primary"} aria-disabled={isBusy}>
            {verb}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

/** The first field of a dialog. Its text is sent as `name`. */
export function NameField({ label, name }: { label: string; name?: string }): ReactNode {
  return (
    <label>
      {label}
      <input
        name="name"
        required
        autoFocus
        autoComplete="off"
        defaultValue={name}
        onFocus={({ target }) => target.select()}
      />
    </label>
  );
}
