import { useState, type ReactNode } from "react";
import { explain, type RequestError } from "@/app/_lib/request-error";
import { TextField } from "../ui/field";
import styles from "./sweep.module.css";

/** A field whose text counts once it is sent. `onAsk` may throw, in which case the message shows and the text stays. */
export function Ask(props: {
  label: string;
  placeholder?: string;
  first: string;
  error?: RequestError | null;
  verb?: string;
  onAsk: (typed: string) => void;
  children?: ReactNode;
}): ReactNode {
  const { label, placeholder = "", first, verb = "Work it out", onAsk, children } = props;
  const [typed, setTyped] = useState(first);
  const [fault, setFault] = useState<Error>();
  const error = fault ?? props.error;
  return (
    <form
      className={styles.ask}
      onSubmit={(event) => {
        event.preventDefault();
        setFault(undefined);
        try {
          onAsk(typed);
        } catch (thrown) {
          setFault(thrown as Error);
        }
      }}
    >
      <TextField label={label} placeholder={placeholder} value={typed} onChange={setTyped} />
      <button type="submit" className="button">
        {verb}
      </button>
      {children}
      {error && <p role="alert">{explain(error).replace(/^(priceSwing|budgets[.\d]*): /, "The figure ")}</p>}
    </form>
  );
}
