import { useMemo, type ReactNode } from "react";
import { measureOptions, type Measured } from "@/app/_lib/measures";
import { NO_COST } from "@/lib/model/figures/lifetime";
import { FIGURE_OPTIONS } from "@/lib/options/figures";
import { SelectField } from "../ui/field";
import { followsRate, type DraftProps } from "./draft";

const BY_RATE = { cost: "From your prices", delay: "From the fibre delay" };

/** What counts as a link's cost, or as its delay. */
export function MeasureField({
  network,
  quantity,
  draft,
  onChange,
}: DraftProps & { quantity: Measured }): ReactNode {
  const lengthAssumed = draft.defaultLength.trim() !== "";
  const isOneOff = quantity === "cost" && draft.monthly !== "";
  const offered = useMemo(
    () => [
      ...measureOptions(network, quantity, lengthAssumed),
      ...(isOneOff ? [{ value: NO_COST, label: "None" }] : []),
    ],
    [network, quantity, lengthAssumed, isOneOff],
  );
  const label = isOneOff ? "One-off cost of a link" : FIGURE_OPTIONS[quantity].label;
  if (followsRate(draft, quantity))
    return (
      <SelectField
        label={label}
        options={[{ value: "", label: BY_RATE[quantity] }]}
        value=""
        onChange={() => {}}
      />
    );
  const value = draft[quantity];
  // A select whose value is not among its options would show the first, as if that had been chosen.
  const options = offered.some((option) => option.value === value)
    ? offered
    : [{ value, label: value || "Choose…" }, ...offered];
  return (
    <SelectField
      label={label}
      options={options}
      value={value}
      onChange={(chosen) => onChange({ [quantity]: chosen })}
    />
  );
}
