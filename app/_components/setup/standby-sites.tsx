import type { ReactNode } from "react";
import { InputError } from "@/lib/model/errors";
import { rootsOf, type Draft, type DraftProps } from "./draft";
import { listedSites } from "./listed-sites";
import { PickListField } from "./pick-list-field";

export function StandbySites({ network, draft, onChange }: DraftProps): ReactNode {
  const root = draft.candidates.length > 0 ? undefined : draft.root;
  return (
    <PickListField
      label="Standby sites"
      options={listedSites(network, draft).filter(({ value }) => value !== root)}
      chosen={draft.standby}
      onChange={(standby) => onChange({ standby })}
    />
  );
}

/** The `request` of a question that needs more than one root. */
export function requireStandby(draft: Draft): Record<string, unknown> {
  if (rootsOf(draft).length < 2) throw new InputError("Choose at least one standby site.");
  return {};
}
