import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useTRPCClient } from "@/app/_lib/trpc";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import { titleOf } from "@/lib/report/wording";
import { AskDialog, NameField } from "../ui/ask-dialog";

export function ManageSweep({ sweep }: { sweep: Sweep }): ReactNode {
  const { id } = sweep;
  const client = useTRPCClient();
  const router = useRouter();
  const [asking, setAsking] = useState<"Rename" | "Delete">();
  const close = (): void => setAsking(undefined);
  return (
    <>
      {(["Rename", "Delete"] as const).map((verb) => (
        <button key={verb} type="button" className="button" onClick={() => setAsking(verb)}>
          {verb}
        </button>
      ))}
      {asking === "Rename" && (
        <AskDialog
          title="Rename this sweep"
          verb="Save"
          action={({ name = "" }) => client.sweep.rename.mutate({ id, name })}
          onClose={close}
        >
          <NameField label="Name" name={titleOf(sweep)} />
        </AskDialog>
      )}
      {asking === "Delete" && (
        <AskDialog
          title="Delete this sweep?"
          verb="Delete for good"
          grave
          action={() => client.sweep.delete.mutate({ id })}
          onDone={() => router.replace("/sweeps")}
          onClose={close}
        >
          <p>
            “{titleOf(sweep)}” will be gone, with its trees
            {sweep.decision && ` and the decision “${sweep.decision.name}”`}. The network stays.
          </p>
        </AskDialog>
      )}
    </>
  );
}
