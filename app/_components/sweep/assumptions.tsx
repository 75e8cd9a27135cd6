import { useState, type ReactNode } from "react";
import { explain } from "@/app/_lib/request-error";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import type { StoredNetwork } from "@/app/_lib/use-network";
import { optionsNamedIn, type OptionKey } from "@/lib/options/named";
import { startDraft, type Draft } from "../setup/draft";
import { SweepField } from "../setup/sweep-field";
import { useStart } from "../setup/use-start";
import { Advice, OptionControls } from "../ui/advice";
import { Card } from "../ui/card";
import { Notice } from "../ui/notice";
import { inPageWords } from "../ui/page-words";
import { OptionLink } from "./option-link";
import styles from "./sweep.module.css";

/** The figures that can be changed here. Other options have the set-up page. */
const AT_HAND = [
  "cost",
  "delay",
  "routeFactor",
  "defaultLength",
  "delayPerKm",
  "pricePerKm",
  "pricePerLink",
  "delayPerHop",
  "years",
  "discount",
] as const;

export function isAssumption(note: string): boolean {
  return optionsNamedIn(note).length > 0;
}

/** What the answer rests on, each with a control. A change starts a new sweep, and this one stays. */
export function Assumptions({ sweep, network }: { sweep: Sweep; network: StoredNetwork }): ReactNode {
  const [original] = useState(() => startDraft(network, sweep.request));
  const [draft, setDraft] = useState(original);
  const start = useStart(network, sweep.id);
  const notes = [...new Set(sweep.notes)].filter(isAssumption);
  if (notes.length === 0) return null;
  const props = { network, draft, onChange: (change: Partial<Draft>) => setDraft({ ...draft, ...change }) };

  function control(key: OptionKey): ReactNode {
    const figure = AT_HAND.find((one) => one === key);
    return figure ? <SweepField name={figure} {...props} /> : <OptionLink sweep={sweep} option={key} />;
  }

  const again = draft !== original && (
    <button
      type="button"
      className="button small primary"
      disabled={start.isBusy}
      onClick={() => start.mutate(draft)}
    >
      Sweep with these changes
    </button>
  );
  return (
    <Card title="What this answer assumes" aside={again}>
      <OptionControls value={control}>
        {notes.map((note) => (
          <div key={note} className={styles.assumption}>
            <Advice message={note} />
          </div>
        ))}
      </OptionControls>
      {start.error && (
        <Notice tone="bad" title="The sweep was not started">
          {inPageWords(explain(start.error))}
        </Notice>
      )}
    </Card>
  );
}
