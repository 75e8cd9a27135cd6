import type { IncomingMessage, ServerResponse } from "node:http";
import { readBody, splitUrl } from "@/server/http/request";
import { redirect, sendHtml } from "@/server/http/respond";
import { clearSession, readSession, storeSession } from "./cookie";
import type { Credentials } from "./credentials";
import { signInPage, signOutPage } from "./sign-in-page";

export const SIGN_IN = "/sign-in";
export const SIGN_OUT = "/sign-out";
const MAX_FORM_BYTES = 16 * 2 ** 10;

export async function signIn(
  credentials: Credentials,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== "POST") return sendHtml(response, 200, signInPage());
  const address = request.socket.remoteAddress ?? "";
  const form = await readBody(request, MAX_FORM_BYTES);
  if (!form) return sendHtml(response, 413, signInPage("That is too long to be the token."));

  const token = new URLSearchParams(form.toString()).get("token") ?? "";
  const verdict = await credentials.checkToken(address, token);
  if (verdict === "wrong") return sendHtml(response, 401, signInPage("That is not this server's token."));
  if (verdict === "too many guesses") {
    response.setHeader("Retry-After", "5");
    return sendHtml(response, 429, signInPage("Too many wrong tokens. Try again in a few seconds."));
  }
  storeSession(response, await credentials.openSession());
  redirect(response, ownPath(splitUrl(request).query.get("next") ?? ""));
}

export async function signOut(
  credentials: Credentials,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== "POST") return sendHtml(response, 200, signOutPage());
  const session = readSession(request);
  if (session) await credentials.endSession(session);
  clearSession(response);
  redirect(response, SIGN_IN);
}

/** Browsers read `//name` and `/\name` as another site, and drop white space before they do. */
function ownPath(wanted: string): string {
  return /^\/(?![/\\])[!-~]*$/.test(wanted) ? wanted : "/";
}
