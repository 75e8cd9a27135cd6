import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import { useMemo, type ReactNode } from "react";
import type { RequestError } from "@/app/_lib/request-error";
import { useTRPC, type Outputs } from "@/app/_lib/trpc";
import { useUrlState } from "@/app/_lib/use-url-state";
import { bestFor } from "@/lib/front/choice";
import { figuresIn } from "@/lib/front/identity";
import type { Point } from "@/lib/front/result";
import { poseNetwork } from "@/lib/options/apply/pose-network";
import { inEdition } from "@/lib/options/edition";
import type { Problem } from "@/lib/questions/kind";
import { letterOf } from "@/lib/report/comparison";
import { joinFacts } from "@/lib/report/describe-request";
import { formatCount } from "@/lib/report/format";
import { NetworkMap } from "../map/network-map";
import { Card } from "../ui/card";
import { SelectField } from "../ui/field";
import { Loaded } from "../ui/loaded";
import { Empty } from "../ui/placeholder";
import styles from "./compare.module.css";
import { keyOf, overlayNetworks, splitLinks } from "./overlay";
import { colourOf } from "./series";
import { keyWithin, type Entry } from "./use-entries";

type Pair<Item> = [before: Item, after: Item];

/** Two sweeps' best trees within the budget, on one map. It needs at least two entries. */
export function Difference({ entries, budget }: { entries: Entry[]; budget: number }): ReactNode {
  const [fromId, setFromId] = useUrlState("from");
  const [toId, setToId] = useUrlState("to");
  const before = entries.find(({ sweep }) => sweep.id === fromId) ?? entries[0]!;
  const after = entries.find(({ sweep }) => sweep.id === toId) ?? entries.find((entry) => entry !== before)!;
  const [first, second] = [useTrees(before), useTrees(after)];
  // The budget may be in converted units, while the trees and their keys are in the sweep's own.
  function treeOf(entry: Entry, points: Point[]): Point | undefined {
    const { axes } = entry.sweep;
    const figures = figuresIn(keyWithin(entry, budget) ?? "");
    return figures && bestFor(points, axes, axes.swept, figures[axes.swept]);
  }
  const options = entries.map(({ sweep, title }) => ({ value: sweep.id, label: title }));
  return (
    <Card title="Difference between two trees" flush>
      <div className={`row ${styles.padded}`}>
        <SelectField label="First tree" options={options} value={before.sweep.id} onChange={setFromId} />
        <SelectField label="Second tree" options={options} value={after.sweep.id} onChange={setToId} />
      </div>
      <Loaded query={first} what="the first tree">
        {(old) => (
          <Loaded query={second} what="the second tree">
            {(fresh) => (
              <TwoTrees
                entries={[before, after]}
                trees={[treeOf(before, old.points), treeOf(after, fresh.points)]}
              />
            )}
          </Loaded>
        )}
      </Loaded>
    </Card>
  );
}

function useTrees({ sweep: { id } }: Entry): UseQueryResult<Outputs["sweep"]["get"], RequestError> {
  return useQuery(useTRPC().sweep.get.queryOptions({ id }));
}

function useProblem({ network, sweep: { request, edition } }: Entry): Problem {
  return useMemo(() => poseNetwork(network, inEdition(request, edition)), [network, request, edition]);
}

function TwoTrees(props: { entries: Pair<Entry>; trees: Pair<Point | undefined> }): ReactNode {
  const {
    entries: [before, after],
    trees: [old, fresh],
  } = props;
  const network = useMemo(
    () => overlayNetworks(before.network, after.network),
    [before.network, after.network],
  );
  const [first, second] = [useProblem(before), useProblem(after)];
  if (!network) {
    return (
      <Empty title="These networks cannot share a map">
        They have no site in common, or different kinds of coordinates.
      </Empty>
    );
  }
  if (!old || !fresh) {
    return (
      <Empty title={`${(old ? after : before).title} has no tree within this budget`}>
        Try a higher budget.
      </Empty>
    );
  }
  const { shared, added, removed } = splitLinks(old.links, fresh.links);
  const roles = [first.question.roles(first, old), second.question.roles(second, fresh)];
  const [roots, terminals] = (["roots", "terminals"] as const).map((role) => [
    ...new Set(roles.flatMap((each) => each[role])),
  ]);
  const isShared = new Set(shared);
  const [onlyOld, onlyFresh] = [`only in ${letterOf(before.slot)}`, `only in ${letterOf(after.slot)}`];
  return (
    <div className={styles.difference}>
      <p className={styles.padded} role="status">
        {added.length + removed.length === 0
          ? `Both trees have the same ${formatCount(shared.length, "link")}.`
          : joinFacts(
              `${formatCount(shared.length, "link")} in both`,
              `${removed.length} ${onlyOld}`,
              `${added.length} ${onlyFresh}`,
            )}
      </p>
      <NetworkMap
        network={network}
        root={roots}
        terminals={terminals!}
        tree={fresh.links.map((link) => ({ ...link, id: keyOf(link) })).filter(({ id }) => isShared.has(id))}
        colours={{
          removed: colourOf(before.slot),
          added: colourOf(after.slot),
          treeLink: "--text-soft",
          terminal: "--text-soft",
        }}
        highlight={{ added, removed }}
        labels={{ tree: "In both", added: `Link ${onlyFresh}`, removed: `Link ${onlyOld}` }}
      />
    </div>
  );
}
