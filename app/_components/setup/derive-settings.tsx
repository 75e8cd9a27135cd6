import type { ReactNode } from "react";
import { FIELD_LABELS, type DraftProps } from "./draft";
import { figureFields } from "./draft-figure";
import styles from "./setup.module.css";

/** How lengths, delays and prices are worked out where the file has none. */
export function DeriveSettings({ draft, onChange }: DraftProps): ReactNode {
  const figure = figureFields({ draft, onChange });
  return (
    <details className={styles.advanced} ref={openIfChanged}>
      <summary>Prices, delays and lengths</summary>
      <div className="stack">
        <div className="row">
          {figure("pricePerKm")}
          {figure("pricePerLink")}
        </div>
        <div className="row">
          {figure("delayPerKm", "0.0049")}
          {figure("delayPerHop")}
        </div>
        <div className="row">
          {figure("routeFactor", "1")}
          {figure("defaultLength")}
        </div>
        <label className={styles.check}>
          <input
            type="checkbox"
            checked={draft.estimatePositions}
            onChange={({ target }) => onChange({ estimatePositions: target.checked })}
          />
          {FIELD_LABELS.estimatePositions}
        </label>
        <p className="hint">
          A link without a length gets the distance between its sites times the route factor. The notes of the
          sweep list every assumption.
        </p>
      </div>
    </details>
  );
}

/** An assumption copied from an earlier sweep must not apply unseen. */
function openIfChanged(details: HTMLDetailsElement | null): void {
  if (details?.querySelector("input[placeholder]:not(:placeholder-shown), :checked")) details.open = true;
}
