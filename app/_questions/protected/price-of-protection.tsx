import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { explain } from "@/app/_lib/request-error";
import { useTRPCClient } from "@/app/_lib/trpc";
import type { ProtectedInstance } from "@/lib/questions/protected/instance";
import type { ActionProps } from "../views";

/** Lays the fronts of each lesser protection over this one, from the plain trees up. Each is started once. */
export function PriceOfProtection({ sweep: { id, networkId, request }, setting }: ActionProps): ReactNode {
  const client = useTRPCClient();
  const router = useRouter();
  const { sitesFail } = setting.problem.instance as ProtectedInstance;
  const lesser = [
    {
      name: "Without protection",
      protect: undefined,
      protectBy: undefined,
      risk: undefined,
      normalLimit: undefined,
    },
    ...(sitesFail ? [{ name: "Protected from links alone", protect: "links" as const }] : []),
  ];
  const overlay = useMutation({
    async mutationFn() {
      const ids = [];
      for (const changes of lesser) {
        const earlier = (await client.sweep.list.query({ networkId, search: changes.name })).find(
          ({ parentId }) => parentId === id,
        );
        ids.push(
          (earlier ?? (await client.sweep.start.mutate({ ...request, ...changes, networkId, parentId: id })))
            .id,
        );
      }
      return ids;
    },
    onSuccess: (ids) => router.push(`/compare?sweeps=${[...ids, id].join(",")}`),
  });
  return (
    <>
      {overlay.error && <span role="alert">{explain(overlay.error)}</span>}
      <button type="button" className="button" disabled={overlay.isPending} onClick={() => overlay.mutate()}>
        Price of protection
      </button>
    </>
  );
}
