import { useState, type ReactNode } from "react";
import { explain } from "@/app/_lib/request-error";
import { readUpload } from "@/app/_lib/upload";
import type { SentFile } from "@/lib/model/options/sent-file";
import { FileField } from "../library/file-field";
import { asOptions, SelectField, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import type { DraftProps } from "./draft";
import { optionOf, type SweepKey } from "./fields";
import styles from "./setup.module.css";

export type FieldProps = DraftProps & { name: SweepKey; placeholder?: string; hint?: string };

/** The field that suits an option's type. */
export function PlainField({ name, placeholder, hint, draft, onChange }: FieldProps): ReactNode {
  const { type, label, help, default: usual } = optionOf(name);
  const value: unknown = draft[name];
  const set = (next: unknown): void => onChange({ [name]: next });
  if (type.syntax === "file")
    return <SentFileField label={label} hint={hint ?? help} file={value as SentFile} onChange={set} />;
  if (type.syntax === "switch") {
    return (
      <label className={styles.check}>
        <input type="checkbox" checked={value === true} onChange={({ target }) => set(target.checked)} />
        {label}
      </label>
    );
  }
  const text = String(value);
  if (type.choices) {
    const options = asOptions(usual ? type.choices : { "": "Automatic", ...type.choices });
    return <SelectField label={label} options={options} value={text || (usual ?? "")} onChange={set} />;
  }
  return (
    <TextField
      label={label}
      inputMode={type.isNumber && "decimal"}
      placeholder={placeholder ?? usual ?? "None"}
      value={text}
      onChange={(typed) => set(type.syntax === "word" ? typed : typed ? typed.split(",") : [])}
    />
  );
}

export function SentFileField(props: {
  label: string;
  hint: string;
  file: SentFile | undefined;
  onChange: (file: SentFile | undefined) => void;
}): ReactNode {
  const { label, hint, file, onChange } = props;
  const [error, setError] = useState<Error>();
  function choose([chosen]: File[]): void {
    setError(undefined);
    if (chosen) readUpload(chosen).then(onChange, setError);
    else onChange(undefined);
  }
  return (
    <>
      <FileField
        label={label}
        hint={hint}
        files={file ? [new File([], file.fileName)] : []}
        onChange={choose}
      />
      {error !== undefined && (
        <Notice tone="bad" title="The file could not be read">
          {explain(error)}
        </Notice>
      )}
    </>
  );
}
