import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import { Toolbar } from "react-aria-components/Toolbar";
import { searchOptions } from "@/app/_lib/site-options";
import { takes } from "@/lib/questions/kind";
import { formatFigure } from "@/lib/report/format";
import { marked } from "../whatif/rules";
import { rootsOf, servedSites, tickedSites, withRoot, type DraftProps } from "./draft";
import { listedSites } from "./listed-sites";
import styles from "./setup.module.css";

const MOST_SHOWN = 200;

/** Roots and excluded sites keep their place in the list, so that no tick is ever out of sight. */
export function TerminalPicker({ network, draft, onChange }: DraftProps): ReactNode {
  const [search, setSearch] = useState("");
  const [sites, ticked] = [listedSites(network, draft), tickedSites(network, draft)];
  const picked = new Set(ticked);
  const states = new Map([
    ...rootsOf(draft).map((id) => [id, "root"] as const),
    ...draft.exclude.map((id) => [id, "excluded"] as const),
  ]);
  const wanted = useDeferredValue(search.trim());
  // In a list too long to show, what was ticked comes first.
  const [leading] = useState(picked);
  const matches = useMemo(() => {
    if (wanted !== "" || sites.length <= MOST_SHOWN) return searchOptions(sites, wanted);
    return [
      ...sites.filter(({ value }) => leading.has(value)),
      ...sites.filter(({ value }) => !leading.has(value)),
    ];
  }, [sites, wanted, leading]);
  const [best] = matches;
  const [served, open] = [servedSites(network, draft), sites.filter(({ value }) => !states.has(value))];

  const mark = (ids: string[], on: boolean): void => onChange({ terminals: marked(ticked, ids, on) });
  const markFound = (on: boolean): void =>
    mark(
      searchOptions(sites, search).map(({ value }) => value),
      on,
    );

  return (
    <fieldset className={styles.picker}>
      <legend>
        Terminals{" "}
        <span className="hint">
          {formatFigure(served.length)} of {formatFigure(open.length)} sites to serve
        </span>
      </legend>
      <div className={styles.search}>
        <input
          type="search"
          aria-label="Search sites"
          placeholder="Search sites"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
          // Enter in a search box must not start the sweep.
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        />
        <button type="button" className="button" onClick={() => markFound(true)}>
          All
        </button>
        <button type="button" className="button" onClick={() => markFound(false)}>
          None
        </button>
      </div>
      <Toolbar className={styles.sites} orientation="vertical" aria-label="Sites to serve">
        {matches.slice(0, MOST_SHOWN).map(({ value, label }) => (
          <label key={value} className={styles.check}>
            <input
              type="checkbox"
              checked={picked.has(value)}
              onChange={(event) => mark([value], event.target.checked)}
            />
            <span data-state={states.get(value)}>{label}</span>
          </label>
        ))}
        {wanted !== "" && best && takes(draft.question, "root") && draft.candidates.length === 0 && (
          <p>
            <button
              type="button"
              className="button small"
              onClick={() => onChange(withRoot(draft, best.value))}
            >
              Make {best.label} the root
            </button>
          </p>
        )}
        {matches.length === 0 && <p className="hint">No site matches.</p>}
        {matches.length > MOST_SHOWN && (
          <p className="hint">Search to find the other {formatFigure(matches.length - MOST_SHOWN)}.</p>
        )}
      </Toolbar>
    </fieldset>
  );
}
