import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import { useEffect, useState } from "react";
import { linkRestorer } from "@/lib/front/links-once";
import { deleted, type Asked, type RequestError } from "./request-error";
import { isActive } from "./sweep-status";
import { useTRPC, type Outputs } from "./trpc";
import { useRevisions } from "./use-revisions";
import { useStreamSlot } from "./use-stream-slot";

export type Sweep = Outputs["sweep"]["get"];

const RECONNECT_MILLISECONDS = 2000;

/**
 * A sweep, kept up to date: by a live stream while it runs and this tab may hold one, else by asking. `trouble` says
 * why it may be out of date.
 */
export function useLiveSweep(id: string): { query: Asked<Sweep>; trouble: RequestError | null } {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const query = useQuery(trpc.sweep.get.queryOptions({ id }));
  const isRunning = query.data !== undefined && isActive(query.data.status);
  const holdsSlot = useStreamSlot(isRunning);
  const { isDeleted, error: trouble } = useRevisions(query.data ? [query.data] : [], holdsSlot);
  const enabled = holdsSlot && !isDeleted(id);
  const [restoreLinks] = useState(linkRestorer);
  const onData = (sweep: Sweep): void => {
    queryClient.setQueryData(trpc.sweep.get.queryKey({ id }), {
      ...sweep,
      points: restoreLinks(sweep.points),
    });
  };
  const { status, reset } = useSubscription(
    trpc.sweep.watch.subscriptionOptions({ id, linksOnce: true }, { enabled, onData }),
  );

  // tRPC mends a dropped stream by itself, but gives up on one that ended with an error.
  useEffect(() => {
    if (!enabled || status !== "error") return;
    const timer = setInterval(reset, RECONNECT_MILLISECONDS);
    return () => clearInterval(timer);
  }, [enabled, status, reset]);

  return { query: isDeleted(id) ? deleted("sweep") : query, trouble };
}
