import { useMemo, type ReactNode } from "react";
import { linkColumns } from "@/lib/model/columns";
import { SWEEP_OPTIONS } from "@/lib/options/table";
import { SelectField, TextField } from "../ui/field";
import type { DraftProps } from "./draft";
import { splitLimit } from "./fields";
import styles from "./setup.module.css";

export function LimitsField({ network, draft: { limit }, onChange }: DraftProps): ReactNode {
  const limits = limit.map(splitLimit);
  const columns = useMemo(() => [...new Set(["hops", ...linkColumns(network)])], [network]);
  const free = columns.filter((name) => limits.every(([column]) => column !== name));
  return (
    <div className={styles.pickList}>
      <SelectField
        label={SWEEP_OPTIONS.limit.label}
        options={[{ value: "", label: "Add a limit on…" }, ...free.map((value) => ({ value, label: value }))]}
        value=""
        onChange={(column) => onChange({ limit: [...limit, `${column}=`] })}
      />
      {limits.map(([column, values], index) => (
        <div key={index} className={styles.chips}>
          <TextField
            label={`Most ${column} on any path`}
            placeholder="Such as 5, or 4; 5; 6"
            value={values}
            onChange={(text) =>
              onChange({ limit: limit.with(index, `${column}=${text.replaceAll("=", "")}`) })
            }
          />
          <button
            type="button"
            className="button"
            aria-label={`Remove the limit on ${column}`}
            onClick={() => onChange({ limit: limit.toSpliced(index, 1) })}
          >
            Remove
          </button>
        </div>
      ))}
    </div>
  );
}
