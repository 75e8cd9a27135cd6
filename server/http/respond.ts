import type { ServerResponse } from "node:http";
import { TRPCError, type TRPC_ERROR_CODE_KEY } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";

export function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8" }).end(`${text}\n`);
}

export function sendJson(response: ServerResponse, status: number, value: unknown): void {
  response.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(value));
}

export function sendHtml(response: ServerResponse, status: number, html: string): void {
  response
    .writeHead(status, { "Content-Type": "text/html; charset=utf-8", "Cache-Control": "no-store" })
    .end(html);
}

export function redirect(response: ServerResponse, path: string): void {
  response.writeHead(303, { Location: path, "Cache-Control": "no-store" }).end();
}

/** An error in the shape of a procedure's, so that every client can show its message. */
export function sendError(response: ServerResponse, code: TRPC_ERROR_CODE_KEY, message: string): void {
  const httpStatus = getHTTPStatusCodeFromError(new TRPCError({ code }));
  sendJson(response, httpStatus, {
    error: { message, code: TRPC_ERROR_CODES_BY_KEY[code], data: { code, httpStatus, fields: [] } },
  });
}
