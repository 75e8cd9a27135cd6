import { useEffect, useMemo, useState } from "react";
import type { Network } from "@/lib/model/network";
import { projectSites, type Places } from "@/lib/report/drawing/project";
import { arrangeSites } from "./arrange";
import { settleSites } from "./settle";

const SLICE_MILLISECONDS = 25;

/** Layouts outlive a page, since set-up and every sweep draw the same network. */
const arranged = new WeakMap<Network, Places>();
const located = new WeakMap<Network, ReturnType<typeof locate>>();

function locate(network: Network): { known: Places; settled?: Places; guessed: string[] } {
  const known = projectSites(network);
  const unlocated = network.sites.map(({ id }) => id).filter((id) => !known.has(id));
  return {
    known,
    // Too few known sites would leave the others in a heap between them.
    settled: known.size >= unlocated.length ? settleSites(network, known) : undefined,
    guessed: known.size > 0 ? unlocated : [],
  };
}

export interface Layout {
  /** Undefined while an automatic layout runs. */
  places: Places | undefined;
  /** Sites without coordinates in a network where others have them. */
  guessed: string[];
  /** The places are those of the map projection, so countries can be drawn behind them. */
  onEarth: boolean;
}

export function usePlaces(network: Network): Layout {
  const { known, settled, guessed } = useMemo(
    () => located.get(network) ?? located.set(network, locate(network)).get(network)!,
    [network],
  );
  const [finished, setFinished] = useState<{ network: Network; places: Places }>();

  useEffect(() => {
    if (settled || arranged.has(network)) return;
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
  }, [network, known, settled]);

  if (settled)
    return {
      places: settled,
      guessed,
      onEarth: network.coordinates !== "none" && network.coordinates !== "plane",
    };
  return {
    places: finished?.network === network ? finished.places : arranged.get(network),
    guessed,
    onEarth: false,
  };
}
