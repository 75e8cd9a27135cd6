import Link from "next/link";
import { Fragment, useState, type ReactNode } from "react";
import { explain } from "@/app/_lib/request-error";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import type { StoredNetwork } from "@/app/_lib/use-network";
import { startDraft, type Draft } from "../setup/draft";
import { figureFields } from "../setup/draft-figure";
import { MeasureField } from "../setup/measure-field";
import { useStart } from "../setup/use-start";
import { Card } from "../ui/card";
import { Notice } from "../ui/notice";
import { inPageWords } from "../ui/page-words";
import styles from "./sweep.module.css";

/** The notes on what could change the answer, by how they read, and what changes each. */
const CONTROLS = [
  [/great-circle distances between/, "routeFactor"],
  [/^The default length of/, "defaultLength"],
  [/^The delay is in ms, at/, "delayPerKm"],
  [/^The cost is (the length in km|[\d.]+ per km)/, "pricePerKm"],
  [/^The cost is [\d.]+ per link/, "pricePerLink"],
  [/^The cost is the column|cost is counted in hops/, "cost"],
  [/^The delay is the (column|reach)|delay is counted in hops|is a round trip/, "delay"],
  [/equipment delay/i, "delayPerHop"],
  [
    /^The price per km goes by|^Positions are estimated|^The root is|^The terminals are|[Ll]eft out.*terminal|terminal.*left out/,
    "set-up",
  ],
  [
    /taken as (km|m|mi|ft|longitude|a drawing)\b|--(length-unit|snap|drops|crs|two-way|layer|link-columns|site-columns)\b/,
    "import",
  ],
] as const;

function controlOf(note: string): (typeof CONTROLS)[number][1] | undefined {
  return CONTROLS.find(([pattern]) => pattern.test(note))?.[1];
}

export function isAssumption(note: string): boolean {
  return controlOf(note) !== undefined;
}

/** What the answer rests on, each with a control. A change starts a new sweep, and this one stays. */
export function Assumptions({ sweep, network }: { sweep: Sweep; network: StoredNetwork }): ReactNode {
  const [original] = useState(() => startDraft(network, sweep.request));
  const [draft, setDraft] = useState(original);
  const start = useStart(network, sweep.id);
  const notes = [...new Set(sweep.notes)].filter(isAssumption);
  if (notes.length === 0) return null;
  const props = { draft, onChange: (change: Partial<Draft>) => setDraft({ ...draft, ...change }) };

  function control(note: string): ReactNode {
    const key = controlOf(note)!;
    if (key === "set-up")
      return <Link href={`/networks/${network.id}?from=${sweep.id}`}>Change it in the set-up</Link>;
    if (key === "import") return <Link href="/">Import the file another way</Link>;
    return key === "cost" || key === "delay" ? (
      <MeasureField network={network} quantity={key} {...props} />
    ) : (
      figureFields(props)(key)
    );
  }

  const again = draft !== original && (
    <button
      type="button"
      className="button small primary"
      disabled={start.isPending || start.isSuccess}
      onClick={() => start.mutate(draft)}
    >
      Sweep with these changes
    </button>
  );
  return (
    <Card title="What this answer assumes" aside={again}>
      <div className={styles.assumptions}>
        {notes.map((note) => (
          <Fragment key={note}>
            <p>{inPageWords(note)}</p>
            {control(note)}
          </Fragment>
        ))}
      </div>
      {start.error && (
        <Notice tone="bad" title="The sweep was not started">
          {inPageWords(explain(start.error))}
        </Notice>
      )}
    </Card>
  );
}
