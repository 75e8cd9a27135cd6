import { Carrier, type Harm } from "../carrier";
import { NO_FAILURE, singleFailures, type Failure } from "../failures";
import type { Routes } from "../shortest-delays";
import { mustSurvive, type ProtectedInstance } from "./instance";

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

/** What the failures that matter do to the terminals that must survive them. */
export function* harmsTo(instance: ProtectedInstance, design: Carrier): Generator<Harm> {
  for (const harm of design.harms(failuresOf(instance))) yield byClass(instance, harm);
}

function byClass(instance: ProtectedInstance, harm: Harm): Harm {
  if (!instance.classes) return harm;
  const { failure, detours, lost } = harm;
  const counts = (site: number): boolean => mustSurvive(instance, site, failure.kind);
  return { failure, detours: detours.filter(({ site }) => counts(site)), lost: lost.filter(counts) };
}

/** A terminal that is later than its own limit after some failure. One that meets no working path leaves all as it is. */
export function brokenPromise(
  instance: ProtectedInstance,
  design: Carrier,
): { site: number; delay: number; failure: Failure } | undefined {
  const dues = new Map(instance.duesAfterFailure?.map(({ site, delay }) => [site, delay]));
  if (dues.size === 0) return undefined;
  const normal = Array.from(dues.keys(), (site) => ({ site, delay: design.normal.delays[site]! }));
  let worst: ReturnType<typeof brokenPromise>;
  for (const { failure, detours } of [
    { failure: NO_FAILURE, detours: normal },
    ...harmsTo(instance, design),
  ]) {
    for (const { site, delay } of detours) {
      const isFirst = !worst && delay > (dues.get(site) ?? Infinity);
      if (isFirst || (site === worst?.site && delay > worst.delay)) worst = { site, delay, failure };
    }
  }
  return worst;
}

/** Whether a failure cuts off a terminal that more links could have saved. A design loses all that the candidates lose. */
export function isFatal(instance: ProtectedInstance, { failure, lost }: Harm): boolean {
  if (lost.length === 0) return false;
  const { carrier, excused } = candidatesOf(instance);
  if (!excused.has(failure)) excused.set(failure, byClass(instance, carrier.harmOf(failure)).lost.length);
  return lost.length > excused.get(failure)!;
}

/** A terminal counts if its class says so, unless the failure would cut it off from all candidate links too, or is its own. */
export function impactOf(instance: ProtectedInstance, design: Carrier, failure: Failure): Impact {
  const routes = design.under(failure);
  const excused = new Set(candidatesOf(instance).carrier.harmOf(failure).lost);
  const counted = instance.terminals.filter(
    (site) => !excused.has(site) && mustSurvive(instance, site, failure.kind),
  );
  const delay = counted.reduce((worst, site) => Math.max(worst, routes.delays[site]!), 0);
  return { failure, routes, counted, delay };
}

/** The case of no failure, and one of the worst cases. */
export function extremesOf(instance: ProtectedInstance, design: Carrier): { normal: Impact; worst: Impact } {
  const normal = impactOf(instance, design, NO_FAILURE);
  let [worst, most] = [NO_FAILURE, normal.delay];
  for (const harm of harmsTo(instance, design)) {
    if (most === Infinity) break;
    const delay = isFatal(instance, harm)
      ? Infinity
      : harm.detours.reduce((latest, detour) => Math.max(latest, detour.delay), 0);
    if (delay > most) [worst, most] = [harm.failure, delay];
  }
  return { normal, worst: worst === NO_FAILURE ? normal : impactOf(instance, design, worst) };
}
