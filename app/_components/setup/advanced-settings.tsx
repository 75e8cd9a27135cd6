import type { ReactNode } from "react";
import { MAX_SUBSET_TERMINALS, WHOLE_FRONT } from "@/lib/sweep/plan";
import { SelectField } from "../ui/field";
import { FIELD_LABELS, type DraftProps } from "./draft";
import { figureFields } from "./draft-figure";
import styles from "./setup.module.css";

const DIRECTIONS = [
  { value: "high-to-low", label: "Cheapest tree first" },
  { value: "low-to-high", label: "Fastest tree first" },
] as const;

const METHODS = [
  { value: "auto", label: "Automatic" },
  { value: "layered", label: "Layered cuts" },
  { value: "path-cut", label: "Path cuts" },
  { value: "subsets", label: `Subsets, up to ${MAX_SUBSET_TERMINALS} terminals` },
  { value: "heuristic", label: "Heuristic: quick, may stay unproven" },
] as const;

const REUSABLE = [
  { value: "solutions", label: "Trees" },
  { value: "cuts", label: "Cuts" },
  { value: "graph", label: "Reduced network" },
] as const;

export function AdvancedSettings({ draft, onChange }: DraftProps): ReactNode {
  const figure = figureFields({ draft, onChange });
  return (
    <details className={styles.advanced} ref={openIfLimited}>
      <summary>Advanced</summary>
      <div className="stack">
        <div className="row">
          {figure("minDelay")}
          {figure("maxDelay")}
        </div>
        <div className="row">
          {figure("timeLimit")}
          <SelectField
            label="Order"
            options={DIRECTIONS}
            value={draft.direction}
            onChange={(direction) => onChange({ direction })}
          />
        </div>
        <SelectField
          label={FIELD_LABELS.method}
          options={METHODS}
          value={draft.method}
          onChange={(method) => onChange({ method })}
        />
        <div className="row">
          {figure("threads", "All cores")}
          {figure("seed", String(WHOLE_FRONT.seed))}
        </div>
        <fieldset className={styles.checks}>
          <legend>Reuse from one budget to the next</legend>
          <div className="row">
            {REUSABLE.map(({ value, label }) => (
              <label key={value} className={styles.check}>
                <input
                  type="checkbox"
                  checked={draft.reuse.includes(value)}
                  onChange={({ target }) =>
                    onChange({
                      reuse: target.checked
                        ? [...draft.reuse, value]
                        : draft.reuse.filter((kind) => kind !== value),
                    })
                  }
                />
                {label}
              </label>
            ))}
          </div>
          <p className="hint">Order and reuse change how long a sweep takes, never its front.</p>
        </fieldset>
      </div>
    </details>
  );
}

/** A limit or a heuristic copied from an earlier sweep must not apply unseen. */
function openIfLimited(details: HTMLDetailsElement | null): void {
  const changed = "input[placeholder]:not(:placeholder-shown), option[value=heuristic]:checked";
  if (details?.querySelector(changed)) details.open = true;
}
