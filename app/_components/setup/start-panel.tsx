import { useMemo, type ReactNode } from "react";
import { explain } from "@/app/_lib/request-error";
import type { StoredNetwork } from "@/app/_lib/use-network";
import { InputError } from "@/lib/model/errors";
import type { Network } from "@/lib/model/network";
import { isForReading, optionsNamedIn, type OptionKey } from "@/lib/options/named";
import { ReadAgainLink } from "../library/read-again-link";
import { Advice, OptionControls } from "../ui/advice";
import { Notice } from "../ui/notice";
import { inPageWords } from "../ui/page-words";
import { describeOrder } from "./describe-order";
import type { Draft, DraftProps } from "./draft";
import { orderOf } from "./requests";
import styles from "./setup.module.css";
import { SweepField } from "./sweep-field";
import type { Start } from "./use-start";

/** What will run, the button that starts it, and why it did not. */
export function StartPanel({
  start,
  ...props
}: DraftProps & { network: StoredNetwork; start: Start }): ReactNode {
  const { network, draft } = props;
  const sentence = useMemo(() => sentenceFor(network, draft), [network, draft]);
  const refusal = start.error && explain(start.error);
  const controlOf = (key: OptionKey): ReactNode =>
    isForReading(key) ? (
      <ReadAgainLink networkId={network.id} option={key} />
    ) : (
      <SweepField name={key} {...props} />
    );
  return (
    <>
      {/* A refusal that brings fields stays while they are used. */}
      {refusal && (start.variables === draft || optionsNamedIn(refusal).length > 0) && (
        <div ref={takeFocus} tabIndex={-1} className={styles.refusal}>
          <Notice tone="bad" title="Nothing was started">
            <OptionControls value={controlOf}>
              <Advice message={refusal} />
            </OptionControls>
          </Notice>
        </div>
      )}
      <section ref={keepFocusClear} className={styles.start} aria-label="What will run">
        <p>{sentence}</p>
        <button type="submit" className="button primary" disabled={start.isBusy}>
          {start.isBusy ? "Starting…" : "Start sweep"}
        </button>
      </section>
    </>
  );
}

function sentenceFor(network: Network, draft: Draft): string {
  try {
    return describeOrder(network, orderOf(network, draft));
  } catch (error) {
    if (error instanceof InputError) return inPageWords(error.message);
    throw error;
  }
}

/** The form can also be sent from further down the page. */
function takeFocus(element: HTMLElement | null): void {
  element?.focus({ preventScroll: true });
  element?.scrollIntoView({ block: "nearest" });
}

/** The panel stays at the foot of the window, so a field that has the focus must be scrolled clear of it. */
function keepFocusClear(panel: HTMLElement): () => void {
  const { style } = document.documentElement;
  const observer = new ResizeObserver(() => {
    style.scrollPaddingBottom = `${panel.offsetHeight + 16}px`;
    const focused = document.activeElement;
    if (focused?.matches("input[type=text], input:not([type])")) focused.scrollIntoView({ block: "nearest" });
  });
  observer.observe(panel);
  return () => {
    observer.disconnect();
    style.scrollPaddingBottom = "";
  };
}
