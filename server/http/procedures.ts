import type { IncomingMessage, ServerResponse } from "node:http";
import { nodeHTTPRequestHandler } from "@trpc/server/adapters/node-http";
import { MAX_UPLOAD_BYTES } from "@/server/networks/upload";
import { appRouter } from "@/server/routers/app";
import { logFault, type Context } from "@/server/routers/trpc";
import { readBody, splitUrl } from "./request";
import { sendError } from "./respond";
import { answerOnThread } from "./upload-threads";

export const TRPC_PREFIX = "/api/trpc/";

const MIB = 2 ** 20;
const TAKES_FILES = new Set(["network.import", "network.preview", "network.tables", "whatif.measure"]);
const MAX_OTHER_BYTES = 16 * MIB;
/** Up to this size, a file is read sooner than a thread could start. */
const SMALL_UPLOAD_BYTES = MIB / 4;

/** Answers a tRPC call: on this thread, unless it brings a big file. */
export async function callProcedure(
  context: Context,
  databaseUrl: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const name = splitUrl(request).path.slice(TRPC_PREFIX.length);
  if (request.method !== "GET" && request.method !== "HEAD") {
    const takesFiles = request.method === "POST" && TAKES_FILES.has(name);
    const limit = takesFiles ? MAX_UPLOAD_BYTES : MAX_OTHER_BYTES;
    const body = await readBody(request, limit);
    if (!body) {
      const message = `This request is larger than ${limit / MIB} MiB, which is the limit.`;
      return sendError(response, "PAYLOAD_TOO_LARGE", message);
    }
    if (takesFiles && body.length > SMALL_UPLOAD_BYTES) {
      const contentType = request.headers["content-type"] ?? "";
      return answerOnThread({ url: request.url!, contentType, body, databaseUrl }, response);
    }
    // This is where tRPC looks for a body that has been read already.
    Object.assign(request, { body: body.toString() });
  }
  return nodeHTTPRequestHandler({
    req: request,
    res: response,
    path: name,
    router: appRouter,
    createContext: () => context,
    onError: logFault,
  });
}
