import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useRef } from "react";
import { useTRPCClient } from "@/app/_lib/trpc";
import type { StoredNetwork } from "@/app/_lib/use-network";
import type { Draft } from "./draft";
import { orderOf } from "./requests";

export interface Start {
  mutate: (draft: Draft) => void;
  isBusy: boolean;
  /** Why nothing was started, and the draft that was refused. */
  error: Error | null;
  variables: Draft | undefined;
}

/** Starts a draft's sweep and opens it, or starts several and compares them. Either all start, or none. */
export function useStart(network: StoredNetwork, parentId?: string): Start {
  const client = useTRPCClient();
  const router = useRouter();
  // A second click can come before the page has drawn the first.
  const isUnderWay = useRef(false);
  const { mutate, isPending, isSuccess, error, variables } = useMutation({
    mutationFn: async (draft: Draft) =>
      client.sweep.startMany.mutate({ networkId: network.id, parentId, ...orderOf(network, draft) }),
    onSuccess: ({ ids }) =>
      router.push(ids.length > 1 ? `/compare?sweeps=${ids.join(",")}` : `/sweeps/${ids[0]}`),
    onError: () => (isUnderWay.current = false),
  });
  return {
    mutate(draft) {
      if (!isUnderWay.current) mutate(draft);
      isUnderWay.current = true;
    },
    isBusy: isPending || isSuccess,
    error,
    variables,
  };
}
