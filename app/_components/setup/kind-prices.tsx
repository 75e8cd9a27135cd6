import { rollups } from "d3-array";
import { useMemo, type ReactNode } from "react";
import { cellOf, linkColumns } from "@/lib/model/columns";
import { kindsOf } from "@/lib/model/figures/price-list";
import type { Network } from "@/lib/model/network";
import { FIGURE_OPTIONS } from "@/lib/options/figures";
import { formatCount } from "@/lib/report/format";
import { FigureField, SelectField } from "../ui/field";
import type { DraftProps } from "./draft";
import styles from "./setup.module.css";

/** A column with more values than this is an id or a figure, and no kind. */
const MOST_KINDS = 40;

/** The column that tells the kinds of links apart. */
export function KindColumn({ network, draft: { priceBy }, onChange }: DraftProps): ReactNode {
  const columns = useMemo(
    () => linkColumns(network).filter((column) => hasFewKinds(network, column)),
    [network],
  );
  return (
    <SelectField
      label={FIGURE_OPTIONS.priceBy.label}
      options={[...new Set(["", ...columns, priceBy])].map((value) => ({ value, label: value || "None" }))}
      value={priceBy}
      onChange={(column) => onChange({ priceBy: column, prices: {} })}
    />
  );
}

/** A price per km for each value of that column. */
export function KindPrices({ network, draft, onChange }: DraftProps): ReactNode {
  const { priceBy, prices } = draft;
  const counts = useMemo(() => new Map(priceBy ? countKinds(network, priceBy) : []), [network, priceBy]);
  // A price copied from an earlier sweep stays in sight, though it may be spelt otherwise than in the file.
  const kinds = [...new Set([...[...counts.keys()].slice(0, MOST_KINDS + 1), ...Object.keys(prices)])];
  if (!priceBy) return null;
  return (
    <fieldset className={styles.kinds}>
      <legend>{FIGURE_OPTIONS.prices.label}</legend>
      {kinds.map((kind) => (
        <FigureField
          key={kind}
          label={`${kind || "Blank"} (${formatCount(counts.get(kind) ?? 0, "link")})`}
          placeholder={draft.pricePerKm.trim() || "Price per km"}
          value={Object.hasOwn(prices, kind) ? prices[kind]! : ""}
          onChange={(price) => onChange({ prices: { ...prices, [kind]: price } })}
        />
      ))}
    </fieldset>
  );
}

/** The most common first. */
function countKinds({ links }: Network, column: string): [string, number][] {
  const kinds = links.flatMap((link) => (link.drop ? "drop" : kindsOf(cellOf(link, column))));
  return rollups(
    kinds,
    (group) => group.length,
    (kind) => kind,
  ).sort((a, b) => b[1] - a[1]);
}

function hasFewKinds({ links }: Network, column: string): boolean {
  const kinds = new Set<string>();
  return links.every((link) =>
    kindsOf(cellOf(link, column)).every((kind) => kinds.add(kind).size <= MOST_KINDS),
  );
}
