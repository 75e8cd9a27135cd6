import { useRef, type ReactNode } from "react";
import { formatCount } from "@/lib/report/format";
import type { Option } from "../ui/field";
import { PickField } from "./pick-field";
import styles from "./setup.module.css";

interface Props {
  label: string;
  noun?: string;
  options: Option[];
  chosen: string[];
  onChange: (chosen: string[]) => void;
}

const MOST_SHOWN = 50;

/** A few of many, added one by one. */
export function PickListField({ label, noun = "site", options, chosen, onChange }: Props): ReactNode {
  const field = useRef<HTMLDivElement>(null);
  const taken = new Set(chosen);
  const names = new Map(
    options.filter(({ value }) => taken.has(value)).map(({ value, label }) => [value, label]),
  );
  const remover = (key: string, name: string, rest: () => string[]): ReactNode => (
    <button
      key={key}
      type="button"
      className="button small"
      aria-label={`Remove ${name}`}
      onClick={() => {
        onChange(rest());
        // The button goes, and the keyboard must keep its place.
        field.current?.querySelector<HTMLElement>("input, select")?.focus();
      }}
    >
      <span>{name}</span> ×
    </button>
  );
  return (
    <div ref={field} className={styles.pickList}>
      <PickField
        label={label}
        noun={noun}
        options={taken.size > 0 ? options.filter(({ value }) => !taken.has(value)) : options}
        prompt={`Add a ${noun}…`}
        value=""
        onChange={(id) => onChange([...chosen, id])}
      />
      {chosen.length > 0 && (
        <div className={styles.chips}>
          {chosen
            .slice(0, MOST_SHOWN)
            .map((id) => remover(id, names.get(id) ?? id, () => chosen.filter((other) => other !== id)))}
          {chosen.length > MOST_SHOWN && remover("", `all ${formatCount(chosen.length, noun)}`, () => [])}
        </div>
      )}
    </div>
  );
}
