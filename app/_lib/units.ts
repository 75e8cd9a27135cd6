import { headerKey } from "@/lib/network/columns";
import { defaultMeasure, type Measured } from "@/lib/network/measures";
import type { Network } from "@/lib/network/network";
import type { SweepRequest } from "@/lib/problems/request";

/** What each figure is counted in, or else the column it came from; empty where the file gives no hint. */
export type Units = Record<Measured, string>;

export function unitsOf(network: Network, request: SweepRequest): Units {
  const unit = (quantity: Measured): string =>
    unitOf(request[quantity] ?? defaultMeasure(network, quantity, request) ?? quantity, quantity);
  const priced = (request.pricePerKm ?? request.pricePerLink) !== undefined;
  const moreThanHops = unit("delay") === "hops" && request.delayPerHop !== undefined;
  return { cost: priced ? "" : unit("cost"), delay: moreThanHops ? "" : unit("delay") };
}

export function withUnit(title: string, unit: string): string {
  return unit ? `${title} (${unit})` : title;
}

/** Reads only units that cannot be mistaken: `latency_min` is more likely a minimum than minutes. */
function unitOf(measure: string, quantity: Measured): string {
  if (measure === "length") return quantity === "cost" ? "km" : "ms";
  if (measure === "hops") return quantity === "cost" ? "links" : "hops";
  const key = headerKey(measure);
  if (key === quantity) return "";
  const suffix = key.replace(/^(cost|price|delay|latency|length|distance) /, "");
  if (/^(ns|µs|ms|km)$/.test(suffix)) return suffix;
  if (suffix === "us" && quantity === "delay") return "µs";
  const money = /^(k?) ?(eur|usd|gbp|chf|jpy)$/.exec(suffix);
  return money ? money[1] + money[2]!.toUpperCase() : measure;
}
