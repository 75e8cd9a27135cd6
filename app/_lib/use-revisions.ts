import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useEffectEvent } from "react";
import { isRefusal, type RequestError } from "./request-error";
import { useTRPC } from "./trpc";

const POLL_MILLISECONDS = 2000;

/** The options of a query that is asked again and again while its page is in view. */
export const POLLED = {
  retry: false,
  refetchInterval: ({ state }: { state: { error: RequestError | null } }) =>
    state.error && isRefusal(state.error) ? false : POLL_MILLISECONDS,
} as const;

/**
 * Watches the sweeps that a page shows, and has each fetched again when anyone changes it, unless a stream tells its
 * changes. `error` says why the server cannot be asked.
 */
export function useRevisions(
  shown: { id: string; revision: string }[],
  isStreamed = false,
): { isDeleted: (id: string) => boolean; error: RequestError | null } {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const ids = shown.map(({ id }) => id);
  const { data, dataUpdatedAt, error } = useQuery(
    trpc.sweep.revisions.queryOptions({ ids }, { ...POLLED, enabled: ids.length > 0 }),
  );
  const catchUp = useEffectEvent(() => {
    for (const { id, revision } of isStreamed ? [] : shown) {
      if ((data?.[id] ?? revision) === revision) continue;
      for (const query of [trpc.sweep.get, trpc.compare.sweep])
        void queryClient.invalidateQueries(
          { queryKey: [...query.queryKey({ id })] },
          { cancelRefetch: false },
        );
    }
  });
  useEffect(() => catchUp(), [dataUpdatedAt]);
  return { isDeleted: (id) => data !== undefined && ids.includes(id) && !(id in data), error };
}
