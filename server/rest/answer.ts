import type { IncomingMessage, ServerResponse } from "node:http";
import { callTRPCProcedure, getErrorShape, getTRPCErrorFromUnknown, TRPCError } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { splitUrl } from "@/server/http/request";
import { sendError, sendJson } from "@/server/http/respond";
import { appRouter } from "@/server/routers/app";
import { logFault, type Context } from "@/server/routers/trpc";
import { describeApi } from "./openapi";
import { matchRoute, REST_PREFIX } from "./routes";

const DESCRIPTION = `${REST_PREFIX}/openapi.json`;

/** Calls a route's procedure, and sends its output unwrapped. */
export async function answerRest(
  ctx: Context,
  request: IncomingMessage,
  body: string,
  response: ServerResponse,
): Promise<void> {
  const address = splitUrl(request).path;
  if (address === DESCRIPTION) return sendJson(response, 200, describeApi());
  const { route, id, allowed } = matchRoute(request.method, address);
  if (allowed.length === 0)
    return sendError(response, "NOT_FOUND", `The API has no such address. ${DESCRIPTION} lists them.`);
  if (!route) {
    response.setHeader("Allow", allowed.join(", "));
    return sendError(response, "METHOD_NOT_SUPPORTED", `This address takes ${allowed.join(" or ")}.`);
  }
  const call = { ctx, path: route.procedure, type: route.method === "GET" ? "query" : "mutation" } as const;
  try {
    const input =
      id === undefined
        ? parseBody(request, body)
        : { ...(route.takesBoth && (parseBody(request, body) as object)), id };
    const output: unknown = await callTRPCProcedure({
      ...call,
      router: appRouter,
      getRawInput: async () => input,
      signal: undefined,
      batchIndex: 0,
    });
    sendJson(response, 200, output);
  } catch (cause) {
    const error = getTRPCErrorFromUnknown(cause);
    logFault({ error, path: call.path });
    const shape = getErrorShape({ ...call, config: appRouter._def._config, error, input: undefined });
    sendJson(response, getHTTPStatusCodeFromError(error), { error: shape });
  }
}

function parseBody({ headers }: IncomingMessage, body: string): unknown {
  if (!/^application\/json\b/i.test(headers["content-type"] ?? ""))
    throw new TRPCError({
      code: "UNSUPPORTED_MEDIA_TYPE",
      message: "Send JSON, with Content-Type: application/json.",
    });
  try {
    return JSON.parse(body);
  } catch (error) {
    throw new TRPCError({
      code: "BAD_REQUEST",
      message: `The body is not JSON: ${(error as Error).message}`,
    });
  }
}
