import { createContext, Fragment, use, type ReactNode } from "react";
import { optionsNamedIn, type OptionKey } from "@/lib/options/named";
import { inPageWords } from "./page-words";
import styles from "./ui.module.css";

/** What changes an option from here: its field, or a button or link that leads to it. Nothing, if it cannot be changed. */
export type ControlOf = (key: OptionKey) => ReactNode;

export const OptionControls = createContext<ControlOf>(() => null);

/** A refusal or a note, followed by the page's control for each option that it names. */
export function Advice({ message }: { message: string }): ReactNode {
  const controlOf = use(OptionControls);
  return (
    <>
      {inPageWords(message)}
      <div className={styles.controls}>
        {optionsNamedIn(message).map((key) => (
          <Fragment key={key}>{controlOf(key)}</Fragment>
        ))}
      </div>
    </>
  );
}
