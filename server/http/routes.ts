import type { ServerResponse } from "node:http";
import { nodeHTTPRequestHandler } from "@trpc/server/adapters/node-http";
import { MAX_UPLOAD_BYTES } from "@/server/networks/upload";
import { appRouter } from "@/server/routers/app";
import type { Context } from "@/server/routers/trpc";
import { download } from "./download";
import type { Handler } from "./listen";
import { sendJson, sendText } from "./respond";

const TRPC_PREFIX = "/api/trpc/";

/** Answers everything under /api, and leaves the rest to the dashboard. */
export function createRoutes(context: Context, dashboard: Handler): Handler {
  return async (request, response) => {
    const [path = "", ...query] = (request.url ?? "").split("?");
    if (!path.startsWith("/api/")) return dashboard(request, response);

    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Cache-Control", "no-store");
    if (path.startsWith(TRPC_PREFIX)) {
      return nodeHTTPRequestHandler({
        req: request,
        res: response,
        path: path.slice(TRPC_PREFIX.length),
        router: appRouter,
        createContext: () => context,
        maxBodySize: MAX_UPLOAD_BYTES,
        onError: ({ error }) => {
          if (error.code === "INTERNAL_SERVER_ERROR") console.error(error.cause ?? error);
        },
      });
    }

    if (path === "/api/health") return health(context, response);
    const [, id, subject] = /^\/api\/download\/sweeps\/([\w-]+)\/(tree|front)$/.exec(path) ?? [];
    if (id && subject)
      return download(context.db, id, subject, new URLSearchParams(query.join("?")), response);
    sendText(response, 404, "The API has no such address.");
  };
}

async function health({ db }: Context, response: ServerResponse): Promise<void> {
  try {
    await db.$queryRaw`SELECT 1`;
    sendJson(response, 200, { status: "ok" });
  } catch {
    sendJson(response, 503, { status: "the database does not answer" });
  }
}
