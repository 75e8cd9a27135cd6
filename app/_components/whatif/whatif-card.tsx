import type { ReactNode } from "react";
import { AttributePicker } from "../setup/attribute-picker";
import { SWEEP_FORM_ID, type DraftProps } from "../setup/draft";
import type { LinkFigures } from "../setup/link-figures";
import { SweepField } from "../setup/sweep-field";
import { Card } from "../ui/card";
import { Disclosure } from "../ui/disclosure";
import { isBegun } from "./edits";
import { LinkTable } from "./link-table";
import { NewLinks } from "./new-links";
import { LINK_RULES, withRule } from "./rules";
import styles from "./whatif.module.css";

export function WhatIfCard({ figures, ...props }: DraftProps & { figures: LinkFigures }): ReactNode {
  const { network, draft, onChange } = props;
  const lists = [...LINK_RULES, "exclude", "newPrices", "newLinks"] as const;
  const changed = isBegun(draft.nextLink) || lists.some((key) => draft[key].length > 0);
  return (
    <Card
      title="What if"
      aside={
        changed && (
          <button type="submit" form={SWEEP_FORM_ID} className="button small">
            Sweep with these changes
          </button>
        )
      }
    >
      <div className={styles.halves}>
        <div className="stack">
          <Disclosure title="Pick links by attribute">
            <AttributePicker
              noun="link"
              items={network.links}
              actions={{
                "Forbid them": (ids) => onChange(withRule(draft, "forbid", ids, true)),
                "Require them": (ids) => onChange(withRule(draft, "require", ids, true)),
                "Mark them as built": (ids) => onChange(withRule(draft, "built", ids, true)),
                "Lift their rules": (ids) =>
                  onChange({
                    ...withRule(draft, "forbid", ids, false),
                    ...withRule(draft, "require", ids, false),
                    ...withRule(draft, "built", ids, false),
                  }),
              }}
            />
          </Disclosure>
          <LinkTable {...props} figures={figures} />
        </div>
        <div className="stack">
          <p className="hint">
            A link that is already built costs {draft.monthly ? "only its monthly payments" : "nothing"}. A
            new price or a new link makes a new version of the network when the sweep starts; this one stays
            as it is.
          </p>
          <SweepField name="exclude" {...props} />
          <NewLinks {...props} units={figures.measured?.units ?? {}} />
        </div>
      </div>
    </Card>
  );
}
