import Link from "next/link";
import { useState, type ReactNode } from "react";
import { useTRPCClient } from "@/app/_lib/trpc";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import { AskDialog } from "./ask-dialog";
import { decidedPoint, type Decision } from "./decision";
import { PinButton } from "./pin-button";
import styles from "./sweep.module.css";
import type { Choice } from "./use-choice";
import { describeTree } from "./wording";

export function DecisionBanner(props: { sweep: Sweep; decision: Decision; choice: Choice }): ReactNode {
  const { sweep, decision, choice } = props;
  const client = useTRPCClient();
  const [unpinning, setUnpinning] = useState(false);
  const point = decidedPoint(sweep);
  return (
    <section className={styles.decision} aria-label="Decision">
      <div>
        <h2>Decision: {decision.name}</h2>
        <p>
          {describeTree(decision, sweep.units ?? {})}.{" "}
          {!point && <strong>The sweep has since found another tree that is at least as good.</strong>}
        </p>
        {decision.note && <p className={`hint ${styles.note}`}>{decision.note}</p>}
      </div>
      <div className="row">
        {point && point !== choice.chosen && (
          <button type="button" className="button small" onClick={() => choice.choose(point)}>
            Show
          </button>
        )}
        <PinButton sweep={sweep} tree={decision} label="Edit" />
        <button type="button" className="button small" onClick={() => setUnpinning(true)}>
          Unpin
        </button>
        <Link href={`/sweeps/${sweep.id}/report`} className="button small primary">
          One-page report
        </Link>
      </div>
      {unpinning && (
        <AskDialog
          title="Unpin the decision?"
          verb="Unpin it"
          action={() => client.sweep.unpin.mutate({ id: sweep.id })}
          onClose={() => setUnpinning(false)}
        >
          <p>Its name and note will be gone. The front stays as it is.</p>
        </AskDialog>
      )}
    </section>
  );
}
