import {
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationNodeDatum,
} from "d3-force";
import type { Network } from "@/lib/model/network";
import { fitPlaces, type Places } from "@/lib/report/drawing/project";
import { settleSites } from "./settle";
import { sketchSites } from "./sketch";

interface Body extends SimulationNodeDatum {
  id: string;
}

const LINK_LENGTH = 30;
/** More sites would take minutes, so they keep their rough places. */
const MOST_SIMULATED = 8000;
/** A step takes time in proportion to the sites, so a large network cools in fewer steps. */
const STEPS = { least: 100, most: 300, timesSites: 300_000 };

/**
 * Places every site by a force layout, round those that are `known`. The same network always gives the same
 * drawing. It yields after each step, so that a caller can keep the page responsive.
 */
export function* arrangeSites(network: Network, known: Places): Generator<void, Places> {
  const side = 2 * LINK_LENGTH * Math.sqrt(network.sites.length);
  const starts = fitPlaces(known.size > 0 ? known : sketchSites(network), { width: side, height: side }, 0);
  if (known.size === 0 && network.sites.length > MOST_SIMULATED) return settleSites(network, starts);
  const bodies = network.sites.map(({ id }): Body => {
    const start = starts.get(id);
    if (!start) return { id };
    const [x, y] = [start[0] - side / 2, start[1] - side / 2];
    return known.has(id) ? { id, fx: x, fy: y } : { id, x, y };
  });
  const springs = network.links.map(({ from, to }) => ({ source: from, target: to }));
  const steps = Math.min(STEPS.most, Math.max(STEPS.least, STEPS.timesSites / bodies.length));
  const simulation = forceSimulation(bodies)
    .force(
      "links",
      forceLink<Body, (typeof springs)[number]>(springs)
        .id((body) => body.id)
        .distance(LINK_LENGTH)
        .iterations(2),
    )
    .force("repulsion", forceManyBody().strength(-90).theta(1.2))
    // A weak pull to the middle keeps unconnected sites in view.
    .force("x", forceX().strength(0.02))
    .force("y", forceY().strength(0.02))
    .velocityDecay(0.25)
    .alphaDecay(1 - 0.001 ** (1 / steps))
    .stop();
  for (let step = 0; step < steps; step++) {
    simulation.tick();
    yield;
  }
  return new Map(bodies.map(({ id, x, y }) => [id, [x!, y!]]));
}
