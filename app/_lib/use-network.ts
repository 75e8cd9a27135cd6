import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { deleted, type Asked } from "./request-error";
import { useTRPC, type Outputs } from "./trpc";
import { POLLED } from "./use-revisions";

export type StoredNetwork = Outputs["network"]["get"];

/** A stored network's sites and links never change, so they are fetched once. */
export function useNetworkContent(id: string): Asked<StoredNetwork> {
  return useQuery(
    useTRPC().network.get.queryOptions({ id }, { staleTime: Infinity, structuralSharing: false }),
  );
}

/** A network, for a page of its own, which must learn if anyone renames or deletes it. */
export function useNetwork(id: string): Asked<StoredNetwork> {
  const { data: stored, error, refetch } = useNetworkContent(id);
  const { data: name } = useQuery(
    useTRPC().network.name.queryOptions({ id }, { ...POLLED, enabled: stored !== undefined, gcTime: 0 }),
  );
  const data = useMemo(
    () => (stored && name && name !== stored.name ? { ...stored, name } : stored),
    [stored, name],
  );
  return name === null ? deleted("network") : { data, error, refetch };
}
