import { useEffect, useMemo, useState } from "react";
import type { Network } from "@/lib/network/network";
import { arrangeSites } from "./arrange";
import { projectSites, type Places } from "./project";

const SLICE_MILLISECONDS = 25;

/** Layouts outlive a page, since set-up and every sweep draw the same network. */
const arranged = new WeakMap<Network, Places>();

/** Where to draw each site (undefined while a layout runs), and how many places are made up. */
export function usePlaces(network: Network): { places: Places | undefined; unlocated: number } {
  const known = useMemo(() => projectSites(network), [network]);
  const unlocated = network.sites.length - known.size;
  const [finished, setFinished] = useState<{ network: Network; places: Places }>();

  useEffect(() => {
    if (unlocated === 0 || arranged.has(network)) return;
    const steps = arrangeSites(network, known);
    let timer = setTimeout(function work(): void {
      const pause = performance.now() + SLICE_MILLISECONDS;
      let step = steps.next();
      while (!step.done && performance.now() < pause) step = steps.next();
      if (step.done) {
        arranged.set(network, step.value);
        setFinished({ network, places: step.value });
      } else timer = setTimeout(work);
    });
    return () => clearTimeout(timer);
  }, [network, known, unlocated]);

  if (unlocated === 0) return { places: known, unlocated };
  return { places: finished?.network === network ? finished.places : arranged.get(network), unlocated };
}
