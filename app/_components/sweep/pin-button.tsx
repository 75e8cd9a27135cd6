import { useState, type ReactNode } from "react";
import { useTRPCClient } from "@/app/_lib/trpc";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import type { Rated } from "@/lib/front/axes";
import { sameFigures } from "@/lib/front/choice";
import { AskDialog } from "./ask-dialog";
import { describeTree } from "./wording";

interface Props {
  sweep: Sweep;
  tree: Rated;
  label: string;
  primary?: boolean;
}

export function PinButton({ sweep, tree, label, primary }: Props): ReactNode {
  const client = useTRPCClient();
  // Held from the click on: a running sweep may change the chosen tree while the planner types.
  const [held, setHeld] = useState<Rated>();
  const { id, decision } = sweep;
  const replaces = decision && held && !sameFigures(decision, held);
  return (
    <>
      <button
        type="button"
        className={primary ? "button small primary" : "button small"}
        onClick={() => setHeld({ delay: tree.delay, cost: tree.cost, revenue: tree.revenue })}
      >
        {label}
      </button>
      {held && (
        <AskDialog
          title="Pin as the decision"
          verb="Pin"
          action={({ name = "", note }) => client.sweep.pin.mutate({ id, ...held, name, note })}
          onClose={() => setHeld(undefined)}
        >
          <p className="hint">
            {describeTree(held, sweep.units ?? {})}.
            {replaces && ` This takes the place of “${decision.name}”.`}
          </p>
          <label>
            Name
            <input name="name" required autoComplete="off" defaultValue={decision?.name} />
          </label>
          <label>
            Note
            <textarea name="note" rows={4} placeholder="Why this tree?" defaultValue={decision?.note} />
          </label>
        </AskDialog>
      )}
    </>
  );
}
