import type { IncomingMessage, ServerResponse } from "node:http";
import { SESSION_SECONDS } from "./credentials";

export function readSession(request: IncomingMessage): string | undefined {
  const prefix = `${cookieName(request)}=`;
  const cookies = request.headers.cookie?.split(/;\s*/) ?? [];
  return cookies.find((cookie) => cookie.startsWith(prefix))?.slice(prefix.length);
}

export function storeSession(response: ServerResponse, session: string): void {
  setCookie(response, session, SESSION_SECONDS);
}

export function clearSession(response: ServerResponse): void {
  setCookie(response, "", 0);
}

function setCookie(response: ServerResponse, value: string, seconds: number): void {
  // TLS ends at a proxy, but the browser's Origin says whether there was any.
  const secure = response.req.headers.origin?.startsWith("https:") ? "; Secure" : "";
  // Lax rather than Strict, so that a link from a colleague opens signed in. No GET changes anything.
  response.setHeader(
    "Set-Cookie",
    `${cookieName(response.req)}=${value}; Max-Age=${seconds}; Path=/; HttpOnly; SameSite=Lax${secure}`,
  );
}

/** Browsers share cookies between ports, so two servers on one machine need a name each. */
function cookieName(request: IncomingMessage): string {
  const port = /:(\d+)$/.exec(request.headers.host ?? "")?.[1];
  return port ? `treefront-${port}` : "treefront";
}
