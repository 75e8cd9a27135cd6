import Link from "next/link";
import { useState, type ReactNode } from "react";
import { useTRPCClient } from "@/app/_lib/trpc";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import { sameFigures } from "@/lib/front/choice";
import type { Point } from "@/lib/front/result";
import { betterThan } from "@/lib/report/decision";
import type { Decision } from "@/lib/report/sweep";
import type { Units } from "@/lib/report/units";
import { describeBetter, describeTree } from "@/lib/report/wording";
import { AskDialog } from "../ui/ask-dialog";
import { PinButton } from "./pin-button";
import styles from "./sweep.module.css";
import type { Choice } from "./use-choice";
import { useOutlookQuery } from "./use-outlook";

interface Props {
  sweep: Sweep;
  decision: Decision;
  point: Point;
  units: Units;
  choice: Choice;
}

export function DecisionBanner({ sweep, decision, point, units, choice }: Props): ReactNode {
  const client = useTRPCClient();
  const [unpinning, setUnpinning] = useState(false);
  const outlook = useOutlookQuery(sweep);
  const better = betterThan(point, sweep);
  const show = (tree: Point, label: string): ReactNode => (
    <button
      type="button"
      className="button small"
      aria-pressed={sameFigures(tree, choice.chosen ?? {})}
      onClick={() => choice.choose(tree)}
    >
      {label}
    </button>
  );
  return (
    <section className={styles.decision} aria-label="Decision">
      <div>
        <h2>Decision: {decision.name}</h2>
        <p>
          {describeTree(decision, units)}. {better && <strong>{describeBetter(better, units)}</strong>}
        </p>
        {decision.note && <p className={`hint ${styles.note}`}>{decision.note}</p>}
      </div>
      <div className="row">
        {show(point, "Show")}
        {better && show(better, "Show the better one")}
        <PinButton sweep={sweep} units={units} tree={decision} label="Edit" />
        <button type="button" className="button small" onClick={() => setUnpinning(true)}>
          Unpin
        </button>
        <Link href={`/sweeps/${sweep.id}/report${outlook}`} className="button small primary">
          Report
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
