import { useDeferredValue, useMemo, useState, type KeyboardEvent, type ReactNode } from "react";
import { linkOptions, searchOptions } from "@/app/_lib/site-options";
import { linkPositions } from "@/lib/model/link-positions";
import type { Link, Network } from "@/lib/model/network";
import { formatFigure } from "@/lib/report/format";
import { siteLabels } from "@/lib/report/site-label";
import { withUnit } from "@/lib/report/units";
import type { DraftProps } from "../setup/draft";
import type { LinkFigures } from "../setup/link-figures";
import { LINK_RULES, withRule } from "./rules";
import styles from "./whatif.module.css";

const MOST_SHOWN = 50;
const RULE_WORDS = { forbid: "Forbid", require: "Require", built: "Built" };

/** The links with their rules and prices. A price is the whole link's, as the sweep would count it. */
export function LinkTable({
  network,
  draft,
  onChange,
  figures,
}: DraftProps & { figures: LinkFigures }): ReactNode {
  const [search, setSearch] = useState("");
  const labels = siteLabels(network.sites);
  const titleOf = ({ from, to }: Link): string => `${labels.get(from)} – ${labels.get(to)}`;
  const wanted = useDeferredValue(search);
  const matches = useMemo(() => searchLinks(network, wanted), [network, wanted]);
  const prices = new Map(draft.newPrices.map(({ link, price }) => [link, price]));
  const changed = new Set([...LINK_RULES.flatMap((rule) => draft[rule]), ...prices.keys()]);
  // A change must not apply unseen, however far down its link lies.
  const shown = matches.filter(({ id }, at) => at < MOST_SHOWN || changed.has(id)).slice(0, 4 * MOST_SHOWN);
  const { measured } = figures;
  // Tab stops in one row only, and the arrow keys lead to the others.
  const [visited, setVisited] = useState<Link>();
  const tabIndexOf = (link: Link): number =>
    link === (shown.find((each) => each === visited) ?? shown[0]) ? 0 : -1;

  function setPrice(link: string, price: string): void {
    const others = draft.newPrices.filter((edit) => edit.link !== link);
    onChange({ newPrices: price.trim() === "" ? others : [...others, { link, price }] });
  }

  return (
    <>
      <input
        type="search"
        aria-label="Search links"
        placeholder="Search links by site or id"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      {!measured && !figures.fault && (
        <div className="row">
          <button type="button" className="button small" onClick={figures.workOut}>
            Show the present prices
          </button>
        </div>
      )}
      <div className={styles.links}>
        <table>
          <thead>
            <tr>
              <th>Link</th>
              {LINK_RULES.map((rule) => (
                <th key={rule}>{RULE_WORDS[rule]}</th>
              ))}
              <th>{withUnit(draft.monthly ? "One-off price" : "Whole price", measured?.units.cost)}</th>
            </tr>
          </thead>
          <tbody onKeyDown={stepRow}>
            {shown.map((link) => (
              <tr key={link.id} onFocus={() => setVisited(link)}>
                <th scope="row">
                  {titleOf(link)} <span className="hint">{link.id}</span>
                </th>
                {LINK_RULES.map((rule) => (
                  <td key={rule}>
                    <input
                      type="checkbox"
                      tabIndex={tabIndexOf(link)}
                      aria-label={`${RULE_WORDS[rule]} ${link.id}`}
                      checked={draft[rule].includes(link.id)}
                      onChange={({ target }) => onChange(withRule(draft, rule, [link.id], target.checked))}
                    />
                  </td>
                ))}
                <td>
                  <input
                    inputMode="decimal"
                    autoComplete="off"
                    tabIndex={tabIndexOf(link)}
                    aria-label={`Price of ${link.id}`}
                    placeholder={
                      measured &&
                      formatFigure((measured.oneOff ?? measured.cost)[linkPositions(network).get(link.id)!]!)
                    }
                    value={prices.get(link.id) ?? ""}
                    onChange={({ target }) => setPrice(link.id, target.value)}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {matches.length === 0 && <p className="hint">No link matches.</p>}
        {shown.length < matches.length && (
          <p className="hint">Search to find the other {formatFigure(matches.length - shown.length)}.</p>
        )}
      </div>
    </>
  );
}

function searchLinks(network: Network, search: string): Link[] {
  if (search.trim() === "") return network.links;
  const positions = linkPositions(network);
  return searchOptions(linkOptions(network), search).map(
    ({ value }) => network.links[positions.get(value)!]!,
  );
}

function stepRow(event: KeyboardEvent): void {
  const cell = (event.target as HTMLElement).closest("td")!;
  const { previousElementSibling: ArrowUp, nextElementSibling: ArrowDown } = cell.parentElement!;
  const row = { ArrowUp, ArrowDown }[event.key];
  if (row !== undefined) event.preventDefault();
  row?.children[cell.cellIndex]?.querySelector("input")?.focus();
}
