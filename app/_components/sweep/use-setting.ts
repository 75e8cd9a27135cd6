import { useMemo } from "react";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import type { Network } from "@/lib/model/network";
import { poseNetwork } from "@/lib/options/apply/pose-network";
import { inEdition } from "@/lib/options/edition";
import { settingOf, type Setting } from "@/lib/report/setting";

/** Poses the request as the server does, so that each link has the very figures that the solver saw. */
export function useSetting(network: Network, { request, edition, units }: Sweep): Setting {
  const problem = useMemo(
    () => poseNetwork(network, inEdition(request, edition)),
    [network, request, edition],
  );
  const { cost, delay } = units ?? {};
  return useMemo(
    () => settingOf(network, problem, request, { cost, delay }),
    [network, problem, request, cost, delay],
  );
}
