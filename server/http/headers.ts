import type { ServerResponse } from "node:http";

const CONTENT_POLICY = [
  "default-src 'self'",
  // A chart becomes a PNG by way of a blob.
  "img-src 'self' blob: data:",
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
  // Next starts a page with inline scripts, and a page built ahead of time cannot carry a nonce.
  "script-src 'self' 'unsafe-inline'",
].join("; ");

export function setSecurityHeaders(response: ServerResponse, dev: boolean): void {
  // In development, webpack loads modules with eval.
  response.setHeader("Content-Security-Policy", dev ? `${CONTENT_POLICY} 'unsafe-eval'` : CONTENT_POLICY);
  response.setHeader("X-Content-Type-Options", "nosniff");
  response.setHeader("X-Frame-Options", "DENY");
  response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
  // With "no-referrer", the sign-in form would post with an Origin of "null" and be refused.
  response.setHeader("Referrer-Policy", "same-origin");
  response.setHeader("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
}
