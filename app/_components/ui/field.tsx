import { useId, type ReactNode } from "react";
import styles from "./ui.module.css";

interface Props<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
}

export function asOptions<Value extends string>(labels: Readonly<Record<Value, string>>): Option<Value>[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}

export function SelectField<Value extends string>(
  props: Props<Value> & { options: readonly Option<Value>[] },
): ReactNode {
  const id = useId();
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{props.label}</label>
      <select id={id} value={props.value} onChange={(event) => props.onChange(event.target.value as Value)}>
        {props.options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}

/** Keeps the figure as typed, so that a decimal reaches the server exactly. */
export function FigureField(props: Props<string> & { placeholder: string }): ReactNode {
  return <TextField {...props} inputMode="decimal" />;
}

export function TextField(
  props: Props<string> & { placeholder: string; inputMode?: "decimal"; suggestions?: string[] },
): ReactNode {
  const id = useId();
  const list = props.suggestions?.length ? `${id}-suggestions` : undefined;
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{props.label}</label>
      <input
        id={id}
        inputMode={props.inputMode}
        list={list}
        autoComplete="off"
        placeholder={props.placeholder}
        value={props.value}
        onChange={(event) => props.onChange(event.target.value)}
      />
      {list && (
        <datalist id={list}>
          {props.suggestions!.map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      )}
    </div>
  );
}
