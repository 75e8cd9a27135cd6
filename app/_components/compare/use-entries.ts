import { useQueries } from "@tanstack/react-query";
import { deleted, explain, type RequestError } from "@/app/_lib/request-error";
import { tellApart } from "@/app/_lib/tell-apart";
import { useTRPC, type Outputs } from "@/app/_lib/trpc";
import { useRevisions } from "@/app/_lib/use-revisions";
import { bestFor } from "@/lib/front/choice";
import { keyOf } from "@/lib/front/identity";
import type { Network } from "@/lib/model/network";
import { letterOf, type Contender } from "@/lib/report/comparison";
import { describeRequest, joinFacts } from "@/lib/report/describe-request";
import { siteLabels } from "@/lib/report/site-label";

/** One sweep of a comparison. */
export interface Entry extends Contender {
  sweep: Outputs["compare"]["sweep"];
  network: Network;
  /** The key of each point. It stays as it is when their figures are converted. */
  keys: string[];
}

/** The key of a sweep's best design within the budget. */
export function keyWithin({ sweep: { points, axes }, keys }: Entry, budget: number): string | undefined {
  return keys[points.indexOf(bestFor(points, axes, axes.swept, budget)!)];
}

/** The sweeps that have loaded, kept up to date, and why any other could not be. */
export function useEntries(ids: string[]): {
  entries: Entry[];
  failures: { id: string; reason: string }[];
  loading: boolean;
  trouble: RequestError | null;
} {
  const trpc = useTRPC();
  const asked = useQueries({ queries: ids.map((id) => trpc.compare.sweep.queryOptions({ id })) });
  const { isDeleted, error: trouble } = useRevisions(asked.flatMap(({ data }) => data ?? []));
  const sweeps = asked.map((query, slot) => (isDeleted(ids[slot]!) ? deleted("sweep") : query));
  const networkIds = [...new Set(sweeps.flatMap(({ data }) => data?.networkId ?? []))];
  const networks = useQueries({
    queries: networkIds.map((id) => trpc.network.get.queryOptions({ id }, { staleTime: Infinity })),
  });

  // Sweeps of one network would share a title, so what sets one apart comes first.
  const factsOf = ({ request, networkName }: Entry["sweep"], network?: Network): string[] => {
    const roots = [request.root ?? []]
      .flat()
      .map(String)
      .map((id) => (network && siteLabels(network.sites).get(id)) ?? id);
    return [
      networkName,
      ...describeRequest({ ...request, root: roots.length > 0 ? roots : undefined }).split(" · "),
    ];
  };
  const networkOf = ({ networkId }: Entry["sweep"]): Network | undefined =>
    networks[networkIds.indexOf(networkId)]?.data;
  const everyones = sweeps.flatMap(({ data }) => (data ? [factsOf(data, networkOf(data))] : []));
  const unnamed = (sweep: Entry["sweep"]): string =>
    joinFacts(
      ...factsOf(sweep, networkOf(sweep))
        .filter((fact) => !everyones.every((facts) => facts.includes(fact)))
        .slice(0, 2),
    ) || sweep.networkName;

  const entries: Entry[] = [];
  const failures: { id: string; reason: string }[] = [];
  sweeps.forEach(({ data: sweep, error }, slot) => {
    const stored = sweep && networks[networkIds.indexOf(sweep.networkId)];
    const [network, fault] = [stored?.data, error ?? stored?.error];
    if (sweep && network) {
      const title = sweep.name ?? unnamed(sweep);
      entries.push({ slot, title, sweep, network, units: sweep.units ?? {}, keys: sweep.points.map(keyOf) });
    } else if (fault) failures.push({ id: ids[slot]!, reason: explain(fault) });
  });
  const marks = tellApart(
    entries.map(({ sweep }) => sweep),
    entries.map(({ title }) => title),
  );
  const titled = entries.map((entry, at) => ({
    ...entry,
    title: `${letterOf(entry.slot)}: ${joinFacts(entry.title, marks[at])}`,
  }));
  return { entries: titled, failures, trouble, loading: entries.length + failures.length < ids.length };
}
