import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { packagePath } from "@/server/package-path";
import type { Handler } from "./listen";
import { sendText } from "./respond";

/** The pages. Next is loaded by the first visit, so a server used only through its API never pays for it. */
export function createDashboard(server: Server, dev: boolean): Handler {
  let pages: Promise<Handler> | undefined;
  return async (request, response) => {
    if (!pages && !dev && !existsSync(packagePath(".next/BUILD_ID"))) {
      return sendText(
        response,
        503,
        "The dashboard is not built. Run `npm run build` in treefront's folder.",
      );
    }
    pages ??= loadNext(server, dev).catch((error: unknown) => {
      pages = undefined;
      throw error;
    });
    const handle = await pages;
    await handle(request, response);
  };
}

async function loadNext(server: Server, dev: boolean): Promise<Handler> {
  Object.assign(process.env, { NODE_ENV: dev ? "development" : "production", NEXT_TELEMETRY_DISABLED: "1" });
  const { default: next } = await import("next");
  // Next takes WebSocket requests straight from the server, past access control. Only hot reloading needs them.
  const httpServer = dev ? server : createServer();
  const app = next({ dev, dir: packagePath(), httpServer, webpack: true });
  await app.prepare();
  return app.getRequestHandler();
}
