import { formatDecimal, parseDecimal, round } from "@/lib/model/decimal";
import type { Network } from "@/lib/model/network";
import { countOf, listOf } from "@/lib/model/wording";

/** A demand between two sites, as a file states it. */
export interface Demand {
  from?: string;
  to?: string;
  amount?: string;
  line: number;
}

/** Programs write demands with all the digits of a float, which would leave none for the costs. */
const MOST_PLACES = 6;

/**
 * Keeps a file's demands for `--demand traffic`. A sweep may not need them, so a faulty one does not stop the reading.
 * It does withhold them all, since the rest would give loads that are too low.
 */
export function keepTraffic(network: Network, demands: Demand[]): void {
  if (demands.length === 0) return;
  const ids = new Set(network.sites.map(({ id }) => id));
  const traffic: NonNullable<Network["traffic"]> = [];
  const faulty: string[] = [];
  let isRounded = false;
  for (const demand of demands) {
    const [from = "", to = ""] = [demand.from?.trim(), demand.to?.trim()];
    const amount = parseDecimal(demand.amount?.trim() ?? "");
    if (!amount || amount.digits < 0n || !ids.has(from) || !ids.has(to)) faulty.push(String(demand.line));
    else traffic.push([from, to, formatDecimal(round(amount, MOST_PLACES))]);
    isRounded ||= amount !== undefined && amount.places > MOST_PLACES;
  }
  if (faulty.length > 0) {
    network.notes.push(
      `The file's demands cannot be used: each needs two known sites and an amount of at least 0. See line ${listOf(faulty)}.`,
    );
    return;
  }
  network.traffic = traffic;
  network.notes.push(
    `The file has ${countOf(traffic.length, "demand")}${isRounded ? `, rounded to ${MOST_PLACES} places` : ""}. ` +
      "They count only with --demand traffic, which takes those of the root.",
  );
}
