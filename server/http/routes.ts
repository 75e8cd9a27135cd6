import type { IncomingMessage, ServerResponse } from "node:http";
import { constants } from "node:zlib";
import compression from "compression";
import { guard } from "@/server/access/guard";
import type { AccessPolicy } from "@/server/access/policy";
import type { Context } from "@/server/routers/trpc";
import { BASEMAP_PATH, sendRange, type readBasemap } from "./basemap";
import { callOf } from "./calls";
import { createDispatch } from "./dispatch";
import { setSecurityHeaders } from "./headers";
import { databaseCheck } from "./health";
import type { Handler } from "./listen";
import { createMetrics } from "./metrics";
import { hintNetwork } from "./network-hint";
import { observe } from "./observe";
import { splitUrl } from "./request";
import { sendJson, sendText } from "./respond";

export interface RouteSettings {
  access: AccessPolicy;
  databaseUrl: string;
  dev: boolean;
  tiles: ReturnType<typeof readBasemap>;
}

/** A live stream would wait in the compressor's buffer. The fastest level already takes most out of JSON. */
const compress = compression({
  level: 1,
  brotli: { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } },
  filter: (request, response) =>
    !String(response.getHeader("Content-Type")).includes("event-stream") &&
    compression.filter(request, response),
}) as unknown as (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

/** Lets in those who belong, answers the API and the metrics, and leaves the rest to the dashboard. */
export function createRoutes(context: Context, dashboard: Handler, settings: RouteSettings): Handler {
  const metrics = createMetrics(context.db);
  const databaseAnswers = databaseCheck(context.db);
  const dispatch = createDispatch(context, settings.databaseUrl);
  const { tiles } = settings;

  const route = guard(settings.access, context.db, async (request, response) => {
    const { path } = splitUrl(request);
    if (!isDecodable(path)) return sendText(response, 400, "This address is malformed.");
    if (!path.startsWith("/api/") && path !== "/metrics") {
      await hintNetwork(context.db, path, request);
      return dashboard(request, response);
    }

    response.setHeader("Cache-Control", "no-store");
    compress(request, response, () => {});
    const call = callOf(request);
    if (call) return dispatch(call, request, response);
    if (path === "/api/basemap") return sendJson(response, 200, tiles.basemap ?? null);
    if (path === BASEMAP_PATH && tiles.file) return sendRange(tiles.file, request, response);
    if (path === "/metrics" || path === "/api/metrics") return metrics.send(response);
    if (path === "/api/health") {
      if (await databaseAnswers()) return sendJson(response, 200, { status: "ok" });
      return sendJson(response, 503, { status: "the database does not answer" });
    }
    sendText(response, 404, "The API has no such address.");
  });

  return (request, response) => {
    observe(metrics, request, response);
    setSecurityHeaders(request, response, settings.dev, tiles.origin);
    return route(request, response);
  };
}

function isDecodable(path: string): boolean {
  try {
    return !decodeURIComponent(path).includes("\0");
  } catch {
    return false;
  }
}
