import { useId, useState, type ReactNode } from "react";
import { Notice } from "../ui/notice";
import styles from "./setup.module.css";

interface Props {
  label: string;
  action: string;
  /** May throw, in which case the message shows and the text stays. */
  onUse: (text: string) => void;
}

export function PasteList({ label, action, onUse }: Props): ReactNode {
  const id = useId();
  const [text, setText] = useState("");
  const [fault, setFault] = useState<string>();
  function apply(): void {
    try {
      onUse(text);
      setFault(undefined);
    } catch (error) {
      setFault((error as Error).message);
    }
  }
  return (
    <div className={styles.paste}>
      <label htmlFor={id}>{label}</label>
      <textarea
        id={id}
        rows={3}
        placeholder="One a line, or with commas between"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      {fault && (
        <Notice tone="bad" title="The list was not used">
          {fault}
        </Notice>
      )}
      <button type="button" className="button small" disabled={text.trim() === ""} onClick={apply}>
        {action}
      </button>
    </div>
  );
}
