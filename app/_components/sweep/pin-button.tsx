import { useState, type ReactNode } from "react";
import { useTRPCClient } from "@/app/_lib/trpc";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import type { Rated } from "@/lib/front/axes";
import { sameFigures } from "@/lib/front/choice";
import { keyOf } from "@/lib/front/identity";
import { say, type Units } from "@/lib/report/units";
import { describeTree } from "@/lib/report/wording";
import { AskDialog, NameField } from "../ui/ask-dialog";

interface Props {
  sweep: Sweep;
  units: Units;
  tree: Rated;
  label: string;
  primary?: boolean;
}

export function PinButton({ sweep, units, tree, label, primary }: Props): ReactNode {
  const client = useTRPCClient();
  // Held from the click on: a running sweep may change the chosen tree while the planner types.
  const [held, setHeld] = useState<Rated>();
  const { id, decision } = sweep;
  // A name and a note belong to the tree for which they were written.
  const own = decision && held && sameFigures(decision, held) ? decision : undefined;
  return (
    <>
      <button
        type="button"
        className={primary ? "button small primary" : "button small"}
        onClick={() => setHeld(tree)}
      >
        {label}
      </button>
      {held && (
        <AskDialog
          title="Pin as the decision"
          verb="Pin"
          action={({ name = "", note }) => client.sweep.pin.mutate({ id, design: keyOf(held), name, note })}
          onClose={() => setHeld(undefined)}
        >
          <p className="hint">
            {describeTree(held, units)}.
            {decision &&
              !own &&
              ` This takes the place of “${decision.name}”${decision.note && " and its note"}.`}
          </p>
          <NameField label="Name" name={own?.name} />
          <label>
            Note
            <textarea
              name="note"
              rows={4}
              placeholder={say(units)`Why this tree?`}
              defaultValue={own?.note}
            />
          </label>
        </AskDialog>
      )}
    </>
  );
}
