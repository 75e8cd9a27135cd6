import type { IncomingMessage } from "node:http";
import type { Database } from "@/server/db/database";
import type { Handler } from "@/server/http/listen";
import { splitUrl } from "@/server/http/request";
import { redirect, sendError } from "@/server/http/respond";
import { readSession } from "./cookie";
import { Credentials, type Verdict } from "./credentials";
import type { AccessPolicy } from "./policy";
import { foreignCause } from "./provenance";
import { SIGN_IN, SIGN_OUT, signIn, signOut } from "./sign-in";

/** Tells the pages that there is a session to sign out of. */
const SIGNED_IN = "x-treefront-signed-in";

/** Stands before every route, so that a new one is closed without anyone having to think of it. */
export function guard(policy: AccessPolicy, db: Database, inner: Handler): Handler {
  const credentials = policy.token === undefined ? undefined : new Credentials(policy.token, db);
  return async (request, response) => {
    delete request.headers[SIGNED_IN];
    const cause = foreignCause(request.headers, policy);
    if (cause) return sendError(response, "FORBIDDEN", cause);

    const { path } = splitUrl(request);
    if (!credentials || path === "/api/health") return inner(request, response);
    if (path === SIGN_IN) return signIn(credentials, request, response);
    if (path === SIGN_OUT) return signOut(credentials, request, response);

    const verdict = await identify(credentials, request);
    if (verdict === "right") return inner(request, response);
    if (verdict === "too many guesses") {
      response.setHeader("Retry-After", "5");
      return sendError(response, "TOO_MANY_REQUESTS", "Too many wrong tokens. Try again in a few seconds.");
    }
    if (request.method === "GET" && request.headers.accept?.includes("text/html")) {
      return redirect(response, `${SIGN_IN}?next=${encodeURIComponent(request.url ?? "/")}`);
    }
    response.setHeader("WWW-Authenticate", 'Bearer realm="treefront"');
    sendError(
      response,
      "UNAUTHORIZED",
      `This server needs its token. Sign in at ${SIGN_IN}, or send TREEFRONT_TOKEN as a bearer token.`,
    );
  };
}

async function identify(credentials: Credentials, request: IncomingMessage): Promise<Verdict> {
  const address = request.socket.remoteAddress ?? "";
  const bearer = /^Bearer (.+)$/i.exec(request.headers.authorization ?? "")?.[1];
  if (bearer) return credentials.checkToken(address, bearer);

  const session = readSession(request);
  if (!session || !(await credentials.isOpen(session))) return "wrong";
  request.headers[SIGNED_IN] = "true";
  return "right";
}
