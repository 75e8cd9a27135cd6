import type { IncomingHttpHeaders } from "node:http";
import { isLoopback, type AccessPolicy } from "./policy";

/**
 * Why a request must be refused as the work of another site's page, if it must. Such a page either names
 * itself in Origin, or has pointed its own host name at this machine, which shows in Host.
 */
export function foreignCause(
  headers: IncomingHttpHeaders,
  { loopback, publicUrl }: AccessPolicy,
): string | undefined {
  const host = parseOrigin(`http://${headers.host ?? ""}`);
  if (!host || (loopback && !isLoopback(host.hostname) && host.hostname !== publicUrl?.hostname)) {
    return "This Host is not treefront's. Use the address that it printed, or set TREEFRONT_PUBLIC_URL behind a proxy.";
  }
  if (headers.origin === undefined) return undefined;

  const origin = parseOrigin(headers.origin);
  const isOwn =
    origin &&
    (origin.origin === publicUrl?.origin ||
      origin.host === host.host ||
      (isLoopback(origin.hostname) && isLoopback(host.hostname) && origin.port === host.port));
  return isOwn
    ? undefined
    : "This Origin is not treefront's. Other sites may not call it; behind a proxy, set TREEFRONT_PUBLIC_URL.";
}

function parseOrigin(text: string): URL | undefined {
  return /^https?:\/\/[\w.:[\]-]+$/.test(text) && URL.canParse(text) ? new URL(text) : undefined;
}
