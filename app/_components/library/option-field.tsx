import { useId, useState, type ReactNode } from "react";
import { readDecimal } from "@/app/_lib/read-number";
import type { Option as TableOption } from "@/lib/model/options/option";
import { asOptions, SelectField, type Option } from "../ui/field";
import ui from "../ui/ui.module.css";
import styles from "./library.module.css";

type Value = string | boolean | undefined;

interface Props {
  option: TableOption;
  value: Value;
  /** Choices for an option that has none of its own, such as a workbook's sheets. */
  offered?: Option[];
  onChange: (value: Value) => void;
}

/** The field that suits an option of the table: a tick, a choice or a line of text. */
export function OptionField({ option, value, offered, onChange }: Props): ReactNode {
  const { type, label } = option;
  const help = option.help.replaceAll("`", "");
  if (type.syntax === "switch") {
    return (
      <label className={styles.switch} title={help}>
        <input
          type="checkbox"
          checked={value === true}
          onChange={({ target }) => onChange(target.checked || undefined)}
        />
        {label}
      </label>
    );
  }
  const text = value?.toString();
  const choices = type.choices ? asOptions(type.choices) : offered;
  if (choices) return <Choice label={label} offered={choices} value={text} onChange={onChange} />;
  const read = (typed?: string): void => onChange((type.isNumber && typed && readDecimal(typed)) ?? typed);
  return <TypedField label={label} help={help} placeholder={option.default} value={text} onChange={read} />;
}

/** Every change has the files read again, so a text counts only once it is finished. */
export function TypedField(props: {
  label: string;
  help?: string;
  placeholder?: string;
  value: string | undefined;
  onChange: (value: string | undefined) => void;
}): ReactNode {
  const { label, help, placeholder = "Automatic", value, onChange } = props;
  const id = useId();
  const [typing, setTyping] = useState<string>();
  function finish(): void {
    if (typing !== undefined && (typing.trim() || undefined) !== value) onChange(typing.trim() || undefined);
    setTyping(undefined);
  }
  return (
    <div className={ui.field} title={help}>
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        autoComplete="off"
        placeholder={placeholder}
        value={typing ?? value ?? ""}
        onChange={({ target }) => setTyping(target.value)}
        onBlur={finish}
        onKeyDown={({ key }) => key === "Enter" && finish()}
      />
    </div>
  );
}

export function Choice(props: {
  label: string;
  offered: Option[];
  value: string | undefined;
  onChange: (value: string | undefined) => void;
}): ReactNode {
  const { label, offered, value = "", onChange } = props;
  // A choice that is no longer on offer still applies, so it must stay in sight.
  const kept = value && !offered.some((option) => option.value === value) ? [{ value, label: value }] : [];
  return (
    <SelectField
      label={label}
      options={[{ value: "", label: "Automatic" }, ...kept, ...offered]}
      value={value}
      onChange={(chosen) => onChange(chosen || undefined)}
    />
  );
}
