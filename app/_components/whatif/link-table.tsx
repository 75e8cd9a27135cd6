import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import { formatFigure } from "@/app/_lib/format";
import { siteLabels } from "@/app/_lib/site-label";
import { withUnit } from "@/app/_lib/units";
import { linkPositions } from "@/lib/model/link-positions";
import type { Link, Network } from "@/lib/model/network";
import { matcherFor } from "@/lib/model/search";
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
              <th>{withUnit("Whole price", measured?.units.cost)}</th>
            </tr>
          </thead>
          <tbody>
            {shown.map((link) => (
              <tr key={link.id}>
                <th scope="row">
                  {titleOf(link)} <span className="hint">{link.id}</span>
                </th>
                {LINK_RULES.map((rule) => (
                  <td key={rule}>
                    <input
                      type="checkbox"
                      aria-label={`${RULE_WORDS[rule]} ${link.id}`}
                      checked={draft[rule].includes(link.id)}
                      onChange={({ target }) => onChange(withRule(draft, rule, [link.id], target.checked))}
                    />
                  </td>
                ))}
                <td>
                  <input
                    inputMode="decimal"
                    aria-label={`Price of ${link.id}`}
                    placeholder={
                      measured && formatFigure(measured.cost[linkPositions(network).get(link.id)!]!)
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

function searchLinks({ sites, links }: Network, search: string): Link[] {
  if (search.trim() === "") return links;
  const [labels, matches] = [siteLabels(sites), matcherFor(search)];
  return links.filter(({ id, from, to }) => matches(`${labels.get(from)} – ${labels.get(to)} ${id}`));
}
