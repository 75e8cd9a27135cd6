import { useMemo, type ReactNode } from "react";
import { ColumnChoice } from "@/lib/model/figures/column-choice";
import { demandColumns, TRAFFIC } from "@/lib/model/figures/demands";
import type { Network } from "@/lib/model/network";
import { LOAD_OPTIONS } from "@/lib/questions/loads/options";
import { SelectField, TextField } from "../ui/field";
import type { DraftProps } from "./draft";
import { optionOf } from "./fields";
import type { FieldProps } from "./plain-field";

const columnsOf = (network: Network, rows: "sites" | "links"): ColumnChoice =>
  new ColumnChoice({ format: network.format, links: network[rows] });

/** The columns that are headed like a demand come first, and then the sites' other numbers. */
export function DemandField({ network, draft: { demand }, onChange }: DraftProps): ReactNode {
  const { usual, offered } = useMemo(() => {
    const columns = columnsOf(network, "sites");
    return { usual: columns.named("demand"), offered: [...demandColumns(network), ...columns.numeric()] };
  }, [network]);
  const labelOf = (value: string): string => {
    if (value === "") return usual ? `Automatic: ${usual}` : "1 for each terminal";
    return value === TRAFFIC && network.traffic ? "The file’s traffic from the root" : value;
  };
  return (
    <SelectField
      label={LOAD_OPTIONS.demand.label}
      options={[...new Set(["", ...offered, demand])].map((value) => ({ value, label: labelOf(value) }))}
      value={demand}
      onChange={(chosen) => onChange({ demand: chosen })}
    />
  );
}

/** A figure for all links or sites, or the column that holds each one's own. */
export function FigureOrColumnField({ name, network, draft, onChange }: FieldProps): ReactNode {
  const rows = name === "fanOut" ? "sites" : "links";
  const columns = useMemo(() => columnsOf(network, rows).numeric(), [network, rows]);
  const figure = name === "loadCost" ? "Per unit and km" : "Number";
  return (
    <TextField
      label={optionOf(name).label}
      placeholder={columns.length > 0 ? `${figure} or column` : figure}
      suggestions={columns}
      value={String(draft[name as "loadCost" | "capacity" | "fanOut"])}
      onChange={(typed) => onChange({ [name]: typed })}
    />
  );
}

export function WorstOrAverageField({ draft, onChange }: DraftProps): ReactNode {
  return (
    <SelectField
      label={LOAD_OPTIONS.measure.label}
      options={[
        { value: "", label: "Worst terminal" },
        { value: "average", label: "Average" },
      ]}
      value={draft.measure}
      onChange={(measure) => onChange({ measure })}
    />
  );
}
