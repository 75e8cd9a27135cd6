import * as z from "zod";
import { comparisonSchema, phasingSchema, ratingSchema, sweepSchema } from "./schemas";

export const REST_PREFIX = "/api/v1";

/** A procedure as a route. Its input comes from the body, and `{id}` from the path. */
export interface Route {
  method: "GET" | "POST";
  path: string;
  procedure: string;
  summary: string;
  /** Set if it takes a body beside its `{id}`. */
  takesBoth?: true;
  answer: z.ZodType;
}

const ID = z.object({ id: z.string() });
const IMPORTED = ID.extend({ notes: z.array(z.string()) });

export const REST_ROUTES: Route[] = [
  {
    method: "POST",
    path: "/networks",
    procedure: "network.import",
    summary: "Read a network's file and store it",
    answer: IMPORTED,
  },
  {
    method: "POST",
    path: "/networks/{id}/reread",
    procedure: "network.reread",
    summary: "Read a stored network's files with other options, and store that as a new network",
    takesBoth: true,
    answer: IMPORTED,
  },
  {
    method: "POST",
    path: "/measurements",
    procedure: "network.measure",
    summary: "Rate given links of a network",
    answer: ratingSchema,
  },
  {
    method: "POST",
    path: "/phases",
    procedure: "network.phase",
    summary: "Find the order in which to build a tree",
    answer: phasingSchema,
  },
  { method: "POST", path: "/sweeps", procedure: "sweep.start", summary: "Queue a sweep", answer: ID },
  {
    method: "GET",
    path: "/sweeps/{id}",
    procedure: "sweep.get",
    summary: "Get a sweep's status, and its front so far",
    answer: sweepSchema,
  },
  {
    method: "POST",
    path: "/sweeps/{id}/cancel",
    procedure: "sweep.cancel",
    summary: "Stop a sweep and keep what it has found",
    answer: ID,
  },
  {
    method: "POST",
    path: "/sweeps/{id}/resume",
    procedure: "sweep.resume",
    summary: "Go on with a sweep that was stopped",
    answer: ID,
  },
  {
    method: "POST",
    path: "/comparisons",
    procedure: "compare.sweeps",
    summary: "Say which of some sweeps is the best at each budget",
    answer: comparisonSchema,
  },
];

/** `allowed` are the methods that the path has. */
export function matchRoute(
  method: string | undefined,
  path: string,
): { route?: Route; id?: string; allowed: string[] } {
  const matches = REST_ROUTES.flatMap((route) => {
    const match = new RegExp(`^${REST_PREFIX}${route.path.replace("{id}", "([^/]+)")}$`).exec(path);
    return match ? { route, id: match[1] } : [];
  });
  return {
    ...matches.find(({ route }) => route.method === method),
    allowed: matches.map(({ route }) => route.method),
  };
}
