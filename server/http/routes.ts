import { guard } from "@/server/access/guard";
import type { AccessPolicy } from "@/server/access/policy";
import type { Context } from "@/server/routers/trpc";
import { download } from "./download";
import { setSecurityHeaders } from "./headers";
import { databaseCheck } from "./health";
import type { Handler } from "./listen";
import { createMetrics } from "./metrics";
import { observe } from "./observe";
import { callProcedure, TRPC_PREFIX } from "./procedures";
import { splitUrl } from "./request";
import { sendJson, sendText } from "./respond";

export interface RouteSettings {
  access: AccessPolicy;
  databaseUrl: string;
  dev: boolean;
}

/** Lets in those who belong, answers the API and the metrics, and leaves the rest to the dashboard. */
export function createRoutes(context: Context, dashboard: Handler, settings: RouteSettings): Handler {
  const metrics = createMetrics(context.db);
  const databaseAnswers = databaseCheck(context.db);

  const route = guard(settings.access, async (request, response) => {
    const { path, query } = splitUrl(request);
    if (!path.startsWith("/api/") && path !== "/metrics") return dashboard(request, response);

    response.setHeader("Cache-Control", "no-store");
    if (path.startsWith(TRPC_PREFIX)) return callProcedure(context, settings.databaseUrl, request, response);
    if (path === "/metrics" || path === "/api/metrics") return metrics.send(response);
    if (path === "/api/health") {
      if (await databaseAnswers()) return sendJson(response, 200, { status: "ok" });
      return sendJson(response, 503, { status: "the database does not answer" });
    }
    const [, id, subject] = /^\/api\/download\/sweeps\/([\w-]+)\/(tree|front)$/.exec(path) ?? [];
    if (id && subject) return download(context.db, id, subject, query, response);
    sendText(response, 404, "The API has no such address.");
  });

  return (request, response) => {
    observe(metrics, request, response);
    setSecurityHeaders(response, settings.dev);
    return route(request, response);
  };
}
