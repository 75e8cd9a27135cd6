import type { IncomingMessage, ServerResponse } from "node:http";
import { SIGN_IN, SIGN_OUT } from "@/server/access/sign-in";
import { log } from "@/server/log";
import { appRouter } from "@/server/routers/app";
import { callOf, TRPC_PREFIX } from "./calls";
import type { Metrics } from "./metrics";
import { splitUrl } from "./request";

/** A metric's labels must be few, whatever addresses are asked for. */
const ROUTES = new Map<string, string>([
  ...Object.keys(appRouter._def.procedures).map((name) => [TRPC_PREFIX + name, name] as const),
  ["/api/health", "health"],
  ["/api/metrics", "metrics"],
  ["/metrics", "metrics"],
  [SIGN_IN, "sign-in"],
  [SIGN_OUT, "sign-out"],
]);
const ROUTINE = new Set(["health", "metrics", "asset", "sweep.revisions", "network.name"]);
/** The customary status of a request whose sender left before its answer. */
const ABANDONED = 499;

/** Counts and logs a request when it ends. Its query, headers and body may hold secrets, and stay out. */
export function observe(metrics: Metrics, request: IncomingMessage, response: ServerResponse): void {
  const start = performance.now();
  const { path } = splitUrl(request);
  const address = request.socket.remoteAddress;
  response.once("close", () => {
    const ms = performance.now() - start;
    const call = callOf(request);
    const route = (call?.protocol === "rest" && call.name) || routeOf(path);
    const status = response.headersSent ? response.statusCode : ABANDONED;
    metrics.countRequest(route, status, ms / 1000);
    const entry = { method: request.method, path, status, ms: Math.round(ms), address };
    log[levelOf(route, status)](entry, "request");
  });
}

function routeOf(path: string): string {
  if (path.startsWith("/api/download/")) return "download";
  if (path.startsWith("/_next/")) return "asset";
  return ROUTES.get(path) ?? (path.startsWith("/api/") ? "other" : "page");
}

function levelOf(route: string, status: number): "debug" | "info" | "warn" {
  if (status >= 500 || [401, 403, 429].includes(status)) return "warn";
  return ROUTINE.has(route) ? "debug" : "info";
}
