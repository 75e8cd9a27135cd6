import { questionOf } from "@/lib/options/combinations";
import type { SweepRequest } from "@/lib/options/request";
import { takes } from "@/lib/questions/kind";
import { QUESTIONS } from "@/lib/questions/registry";
import { describeLoads } from "./describe-loads";
import { formatCount } from "./format";
import { readingFor } from "./questions/registry";
import type { Units } from "./units";

/** Whether a request asks for one design. Where delay is not swept, `at` only fixes it. */
export function isOneBound(request: SweepRequest): boolean {
  return request.at !== undefined && takes(questionOf(request), "maxDelay");
}

/** The limits that a request puts on the delay, in words; empty for a whole front. */
export function describeRange(request: SweepRequest): string {
  const { at, minDelay, maxDelay } = request;
  if (at !== undefined) return `${isOneBound(request) ? "one tree " : ""}within delay ${at}`;
  if (minDelay !== undefined && maxDelay !== undefined) return `delay budgets ${minDelay} to ${maxDelay}`;
  if (minDelay !== undefined) return `delay budgets from ${minDelay}`;
  return maxDelay === undefined ? "" : `delay budgets up to ${maxDelay}`;
}

export function describeLimits({ limit = [] }: SweepRequest): string {
  return limit.map((text) => text.replace(/\s*=\s*(?=[^=]*$)/, " ≤ ")).join(", ");
}

export function describeOwnTerms(request: SweepRequest, units: Units = {}): string {
  return joinFacts(
    ...(readingFor(questionOf(request)).terms?.(request, units) ?? []),
    ...describeLoads(request),
  );
}

export function joinFacts(...facts: (string | false | undefined)[]): string {
  return facts.filter(Boolean).join(" · ");
}

export function describeRequest(request: SweepRequest): string {
  const { root, terminals, cost, delay, forbid, require, built } = request;
  const question = questionOf(request);
  const isNoRoot = (site: string | number): boolean => ![root].flat().map(String).includes(String(site));
  const facts = joinFacts(
    question !== QUESTIONS[0] && question.wording.title.replace(/^./, (first) => first.toUpperCase()),
    root !== undefined && `${[root].flat().length > 1 ? "Roots" : "Root"} ${[root].flat().join(", ")}`,
    describeOwnTerms(request),
    describeLimits(request),
    terminals === "all" ? "all sites" : terminals && describeList(terminals.filter(isNoRoot), "terminal"),
    Boolean(request.exclude?.length) && `${describeList(request.exclude!, "site")} excluded`,
    request.skipUnreachable && "without the unreachable",
    (cost ?? delay) &&
      `${cost ?? (request.priceBy ? `prices by ${request.priceBy}` : "cost")} against ${delay ?? "delay"}`,
    ...Object.entries({ forbidden: forbid, required: require, built }).map(
      ([rule, links]) => Boolean(links?.length) && `${describeList(links!, "link")} ${rule}`,
    ),
    request.monthly !== undefined &&
      `${request.monthly} for ${formatCount(request.years!, "year")}${Number(request.discount) > 0 ? ` at ${request.discount}%` : ""}`,
    describeRange(request),
    request.priceSwing !== undefined && `prices off by ${request.priceSwing}%`,
  );
  return facts || "The file's root and terminals";
}

/** Without the network, an item `COLUMN=VALUE` cannot be counted. */
function describeList(items: (string | number)[], noun: string): string {
  const byValue = items.filter((item) => String(item).includes("="));
  if (byValue.length === 0) return formatCount(items.length, noun);
  const others = items.length - byValue.length;
  return `${noun}s with ${byValue.join(" or ")}${others > 0 ? ` and ${others} more` : ""}`;
}
