import { once } from "node:events";
import {
  createServer,
  type IncomingMessage,
  type RequestListener,
  type Server,
  type ServerResponse,
} from "node:http";
import type { AddressInfo } from "node:net";
import { InputError } from "@/lib/model/errors";
import { databaseTrouble, describeError, OUR_FAULT } from "@/server/errors";
import { log } from "@/server/log";
import { sendText } from "./respond";

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export interface Listener {
  server: Server;
  url: string;
  /** Until this is called, every request is answered with 503. */
  serve(handler: Handler): void;
  close(): Promise<void>;
}

/** Sees that every request gets an answer. */
export function answering(handle: Handler): RequestListener {
  return (request, response) => {
    handle(request, response).catch((error: unknown) => {
      // A sender who hangs up halfway is no fault of ours.
      if (error === request.errored) return;
      log.error({ err: error }, "request failed");
      if (response.headersSent) response.destroy();
      else sendText(response, 500, databaseTrouble(error) ?? OUR_FAULT);
    });
  };
}

export async function listen(host: string, port: number): Promise<Listener> {
  let handle: Handler = async (_request, response) => {
    response.setHeader("Refresh", "1");
    sendText(response, 503, "treefront is starting.");
  };
  const server = createServer(answering((request, response) => handle(request, response)));

  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    throw new InputError(
      error.code === "EADDRINUSE"
        ? `Port ${port} is in use. Stop the program that holds it, or choose another with --port.`
        : `Cannot listen on ${host}, port ${port}: ${describeError(error)}. Check --host and --port.`,
    );
  });

  return {
    server,
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    serve: (handler) => void (handle = handler),
    async close() {
      server.close();
      // Live streams never end by themselves.
      server.closeAllConnections();
    },
  };
}
