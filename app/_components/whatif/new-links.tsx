import type { ReactNode } from "react";
import { siteOptions } from "@/app/_lib/site-options";
import { siteLabels } from "@/lib/report/site-label";
import { withUnit, type Units } from "@/lib/report/units";
import { followsRate, type DraftProps } from "../setup/draft";
import { PickField } from "../setup/pick-field";
import { FigureField } from "../ui/field";
import { isBegun, NO_LINK, type TypedLink } from "./edits";
import styles from "./whatif.module.css";

/** Adds candidate links. */
export function NewLinks({ network, draft, onChange, units }: DraftProps & { units: Units }): ReactNode {
  const { newLinks, nextLink } = draft;
  const [labels, options] = [siteLabels(network.sites), siteOptions(network)];
  const hasOwnDelay = !followsRate(draft, "delay") && !["length", "reach", "hops"].includes(draft.delay);
  const bind = (key: keyof TypedLink): { value: string; onChange: (value: string) => void } => ({
    value: nextLink[key],
    onChange: (value) => onChange({ nextLink: { ...nextLink, [key]: value } }),
  });

  return (
    <>
      <div className={styles.fields}>
        <PickField label="New link from" options={options} {...bind("from")} />
        <PickField label="New link to" options={options} {...bind("to")} />
      </div>
      <div className={styles.fields}>
        <FigureField label={withUnit("Its price", units.cost)} placeholder="Whole link" {...bind("price")} />
        {(draft.monthly || nextLink.monthly) && (
          <FigureField label={withUnit("Its monthly cost", units.cost)} placeholder="" {...bind("monthly")} />
        )}
        {(hasOwnDelay || nextLink.delay) && (
          <FigureField label={withUnit("Its delay", units.delay)} placeholder="" {...bind("delay")} />
        )}
        <FigureField
          label="Its length in km"
          placeholder={network.coordinates === "degrees" ? "From the map" : ""}
          {...bind("length")}
        />
      </div>
      <div className="row">
        <button
          type="button"
          className="button"
          disabled={!nextLink.from || !nextLink.to}
          onClick={() => onChange({ newLinks: [...newLinks, nextLink], nextLink: NO_LINK })}
        >
          Add link
        </button>
        <button
          type="button"
          className="button"
          aria-label="Clear the new link"
          disabled={!isBegun(nextLink)}
          onClick={() => onChange({ nextLink: NO_LINK })}
        >
          Clear
        </button>
      </div>
      <ul className={styles.changes}>
        {newLinks.map(({ from, to, ...figures }, at) => {
          const given = Object.entries(figures).flatMap(([name, text]) =>
            text.trim() ? `${name} ${text}` : [],
          );
          const text = [`With a link ${labels.get(from)} – ${labels.get(to)}`, ...given].join(", ");
          return (
            <li key={at}>
              {text}
              <button
                type="button"
                className="button small"
                aria-label={`Undo: ${text}`}
                onClick={() => onChange({ newLinks: newLinks.toSpliced(at, 1) })}
              >
                Undo
              </button>
            </li>
          );
        })}
      </ul>
    </>
  );
}
