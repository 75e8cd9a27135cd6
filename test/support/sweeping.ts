import { PARAMETERS } from "@/lib/engine/parameters";
import { Ledger } from "@/lib/front/ledger";
import { UNBOUNDED } from "@/lib/front/events";
import { modelOf } from "@/lib/questions/models";
import { ROOTED } from "@/lib/questions/rooted/kind";
import { WHOLE_FRONT } from "@/lib/sweep/plan";
import { sweep } from "@/lib/sweep/sweep";
import { highsOnDemand } from "@/server/solver/highs";

export const highs = highsOnDemand();

/** A small network is proven outright, so it would never meet the probes with which a large one starts. */
export const PROBES_FIRST = {
  ...PARAMETERS,
  sweep: {
    ...PARAMETERS.sweep,
    firstBand: { ...PARAMETERS.sweep.firstBand, outright: { links: 0, time: 0 } },
  },
};

/**
 * Sweeps on this thread. `front` is the plan's answer as [delay, cost] pairs. Unless it is given parameters, every
 * other network starts with probes.
 */
export function sweepHere(instance, changes = {}, { question = ROOTED, ...host } = {}) {
  const plan = { ...WHOLE_FRONT, ...changes };
  const events = [];
  const parameters = instance.from.length % 2 ? PROBES_FIRST : PARAMETERS;
  sweep(modelOf(question, instance), plan, {
    highs,
    parameters,
    emit: (event) => events.push(event),
    ...host,
  });
  const ledger = new Ledger([...(host.known ?? []), ...events]);
  const front = ledger.designsFor(plan.range).map((tree) => [tree.delay, tree.cost]);
  return { events, ledger, front, open: ledger.open(plan) };
}

/** The bound events that claim more than a true front allows. */
export function falseBounds(events, front) {
  const best = (delay) => front.findLast((point) => point[0] <= delay)?.[1] ?? UNBOUNDED;
  return events.filter((event) => event.type === "bound" && event.cost > best(event.delay));
}
