import type { ReactNode } from "react";
import { FigureField } from "../ui/field";
import { FIELD_LABELS, type DERIVING_FIGURES, type DraftProps } from "./draft";

type FigureKey =
  (typeof DERIVING_FIGURES)[number] | "minDelay" | "maxDelay" | "timeLimit" | "threads" | "seed";

/** Makes the field for one of a draft's optional figures. */
export function figureFields({
  draft,
  onChange,
}: DraftProps): (key: FigureKey, placeholder?: string) => ReactNode {
  return (key, placeholder = "None") => (
    <FigureField
      label={FIELD_LABELS[key]}
      placeholder={placeholder}
      value={draft[key]}
      onChange={(text) => onChange({ [key]: text })}
    />
  );
}
