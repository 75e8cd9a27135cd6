import { EDITION, inEdition, type PosedRequest } from "@/lib/options/edition";
import type { SweepRequest } from "@/lib/options/request";

export function toStored(request: SweepRequest): SweepRequest & { edition: number } {
  return { ...request, edition: EDITION };
}

/** A stored request that names no edition has the first. */
export function editionOf(stored: unknown): number {
  return (stored as { edition?: number }).edition ?? 1;
}

/** The request as its owner gave it. */
export function askedRequest(stored: unknown): SweepRequest {
  const request = { ...(stored as SweepRequest & { edition?: number }) };
  delete request.edition;
  return request;
}

/** The request to pose a stored sweep with. */
export function posedRequest(stored: unknown): PosedRequest {
  return inEdition(askedRequest(stored), editionOf(stored));
}
