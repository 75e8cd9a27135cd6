import { useMemo, type ReactNode } from "react";
import { ColumnChoice } from "@/lib/model/figures/column-choice";
import { LIFETIME_OPTIONS } from "@/lib/options/money";
import { SelectField } from "../ui/field";
import { withMonthly, type DraftProps } from "./draft";

/** The column of what each link costs a month. */
export function MonthlyField({ network, draft, onChange }: DraftProps): ReactNode {
  const columns = useMemo(() => new ColumnChoice(network).numeric(), [network]);
  return (
    <SelectField
      label={LIFETIME_OPTIONS.monthly.label}
      options={[...new Set(["", ...columns, draft.monthly])].map((value) => ({
        value,
        label: value || "None",
      }))}
      value={draft.monthly}
      onChange={(monthly) => onChange(withMonthly(network, draft, monthly))}
    />
  );
}
