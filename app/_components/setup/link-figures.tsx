import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import { readNumber } from "@/app/_lib/read-number";
import { formatDecimal } from "@/lib/model/decimal";
import { measureLinks, type MeasureChoice, type Units } from "@/lib/model/figures/measures";
import { linkPositions } from "@/lib/model/link-positions";
import type { Network } from "@/lib/model/network";
import { formatFigure } from "@/lib/report/format";
import { withUnit } from "@/lib/report/units";
import type { Scene } from "../map/scene";
import { Notes } from "../ui/notes";
import { inPageWords } from "../ui/page-words";
import type { Draft } from "./draft";
import { figureOptions } from "./requests";
import styles from "./setup.module.css";

/** With more links, the figures are worked out only on request, as that would hold up every keystroke. */
const MOST_AT_ONCE = 10_000;
const QUANTITIES = { cost: "Cost", delay: "Delay" } as const;

export interface LinkFigures {
  /** Both are absent until the figures are worked out. */
  measured?: { cost: number[]; oneOff?: number[]; delay: number[]; units: Units; notes: string[] };
  fault?: string;
  factsOf?: Scene["factsOf"];
  workOut: () => void;
}

/** The cost and delay that a sweep with this draft would give each link. */
export function useLinkFigures(network: Network, draft: Draft): LinkFigures {
  const asked = useDeferredValue(askedIn(draft));
  const [wanted, setWanted] = useState<string>();
  const isDue = network.links.length <= MOST_AT_ONCE || wanted === asked;
  const { measured, fault } = useMemo(() => (isDue ? measure(network, asked) : {}), [network, asked, isDue]);
  const factsOf = (id: string): [string, string][] => {
    if (!measured) return [];
    const position = linkPositions(network).get(id)!;
    return (["cost", "delay"] as const).map((quantity) => [
      withUnit(`${QUANTITIES[quantity]} in the sweep`, measured.units[quantity]),
      formatFigure(
        quantity === "cost"
          ? costAfterChanges(measured.cost[position]!, measured.oneOff?.[position], changedCost(draft, id))
          : measured.delay[position]!,
      ),
    ]);
  };
  return { measured, fault, factsOf, workOut: () => setWanted(asked) };
}

/** With a monthly cost, a change concerns the one-off part alone. */
function costAfterChanges(cost: number, oneOff: number | undefined, changed: number | undefined): number {
  if (changed === undefined) return cost;
  return oneOff === undefined ? changed : Number((cost - oneOff + changed).toFixed(2));
}

function changedCost({ built, newPrices }: Draft, id: string): number | undefined {
  return built.includes(id) ? 0 : readNumber(newPrices.find(({ link }) => link === id)?.price ?? "");
}

/** As text, so that a change elsewhere in the draft is no change here. */
function askedIn(draft: Draft): string {
  try {
    return JSON.stringify(figureOptions(draft));
  } catch (error) {
    return JSON.stringify({ fault: (error as Error).message });
  }
}

function measure(network: Network, asked: string): Pick<LinkFigures, "measured" | "fault"> {
  const choice = JSON.parse(asked) as MeasureChoice | { fault: string };
  if ("fault" in choice) return choice;
  try {
    const { cost, delay, lifetime, ...rest } = measureLinks(network, choice);
    const [costs, delays, oneOff] = [cost, delay, lifetime?.oneOff].map((figures) =>
      figures?.map((figure) => Number(formatDecimal(figure))),
    );
    return { measured: { cost: costs!, delay: delays!, oneOff, ...rest } };
  } catch (error) {
    return { fault: (error as Error).message };
  }
}

export function LinkFiguresPreview({ measured, fault, workOut }: LinkFigures): ReactNode {
  return (
    <section className={styles.preview} aria-label="What the links will get">
      {fault ? (
        <p className="hint">{inPageWords(fault)}</p>
      ) : !measured ? (
        <button type="button" className="button small" onClick={workOut}>
          Show the links’ cost and delay
        </button>
      ) : (
        <>
          <table>
            <thead>
              <tr>
                <th>The links will get</th>
                {["Least", "Median", "Most"].map((title) => (
                  <th key={title} className="figure">
                    {title}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {(["cost", "delay"] as const).map((quantity) => {
                const sorted = Float64Array.from(measured[quantity]).sort();
                return (
                  <tr key={quantity}>
                    <th scope="row">{withUnit(QUANTITIES[quantity], measured.units[quantity])}</th>
                    {[0, sorted.length >> 1, -1].map((at, column) => (
                      <td key={column} className="figure">
                        {formatFigure(sorted.at(at) ?? 0)}
                      </td>
                    ))}
                  </tr>
                );
              })}
            </tbody>
          </table>
          <Notes notes={measured.notes} />
        </>
      )}
    </section>
  );
}
