import { Carrier, type Harm } from "../carrier";
import { NO_FAILURE, singleFailures, type Failure } from "../failures";
import type { Routes } from "../shortest-delays";
import type { ProtectedInstance } from "./instance";

/** What one case does to a design. */
export interface Impact {
  failure: Failure;
  routes: Routes;
  /** The terminals that count in this case, and the worst delay to them; Infinity if one is cut off. */
  counted: number[];
  delay: number;
}

/** All candidate links together, and how many terminals each failure that has been tried cuts off from them. */
interface Candidates {
  carrier: Carrier;
  failures: Failure[];
  excused: Map<Failure, number>;
}

const known = new WeakMap<ProtectedInstance, Candidates>();

export function candidatesOf(instance: ProtectedInstance): Candidates {
  if (!known.has(instance))
    known.set(instance, {
      carrier: new Carrier(instance, instance.roots, instance.from.keys()),
      failures: [...singleFailures(instance, instance.sitesFail), ...instance.risks],
      excused: new Map(),
    });
  return known.get(instance)!;
}

export function failuresOf(instance: ProtectedInstance): Failure[] {
  return candidatesOf(instance).failures;
}

/** Whether a failure cuts off a terminal that more links could have saved. A design loses all that the candidates lose. */
export function isFatal(instance: ProtectedInstance, { failure, lost }: Harm): boolean {
  if (lost.length === 0) return false;
  const { carrier, excused } = candidatesOf(instance);
  if (!excused.has(failure)) excused.set(failure, carrier.harmOf(failure).lost.length);
  return lost.length > excused.get(failure)!;
}

/** A terminal counts unless the failure would cut it off from all candidate links too, or is its own. */
export function impactOf(instance: ProtectedInstance, design: Carrier, failure: Failure): Impact {
  const routes = design.under(failure);
  const excused = new Set(candidatesOf(instance).carrier.harmOf(failure).lost);
  const counted = instance.terminals.filter((site) => !excused.has(site));
  const delay = counted.reduce((worst, site) => Math.max(worst, routes.delays[site]!), 0);
  return { failure, routes, counted, delay };
}

/** The case of no failure, and one of the worst cases. */
export function extremesOf(instance: ProtectedInstance, design: Carrier): { normal: Impact; worst: Impact } {
  const normal = impactOf(instance, design, NO_FAILURE);
  let [worst, most] = [NO_FAILURE, normal.delay];
  for (const harm of design.harms(failuresOf(instance))) {
    if (most === Infinity) break;
    const delay = isFatal(instance, harm)
      ? Infinity
      : harm.detours.reduce((latest, detour) => Math.max(latest, detour.delay), 0);
    if (delay > most) [worst, most] = [harm.failure, delay];
  }
  return { normal, worst: worst === NO_FAILURE ? normal : impactOf(instance, design, worst) };
}
