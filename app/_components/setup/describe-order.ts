import { viewsFor } from "@/app/_questions/registry";
import type { Network } from "@/lib/model/network";
import type { Id } from "@/lib/model/options/value-types";
import { questionOf } from "@/lib/options/combinations";
import { RANGE_OPTIONS } from "@/lib/options/range";
import type { SweepRequest } from "@/lib/options/request";
import { describeLoads } from "@/lib/report/describe-loads";
import { describeLimits, describeRange, isOneBound } from "@/lib/report/describe-request";
import { formatCount, formatFigure } from "@/lib/report/format";
import { readingFor } from "@/lib/report/questions/registry";
import { siteLabels } from "@/lib/report/site-label";
import { LOAD_KEYS, optionOf, SWEEP_KEYS, type SweepKey } from "./fields";
import type { Order } from "./requests";

const MOST_NAMED = 3;
const AND = new Intl.ListFormat("en-GB");
const OR = new Intl.ListFormat("en-GB", { type: "disjunction" });
const MEASURES = new Map(
  Object.entries({
    length: "the length",
    reach: "the reach",
    hops: "1 per link",
    none: "only the monthly payments",
  }),
);
const COUNTED: Partial<Record<SweepKey, string>> = {
  exclude: "excluded site",
  forbid: "forbidden link",
  require: "required link",
  built: "built link",
};

/** What will run, in one sentence. It is read from the requests themselves, and leaves none of their options out. */
export function describeOrder(network: Network, { sweeps, edits }: Order): string {
  const [first] = sweeps as [SweepRequest];
  const question = questionOf(first);
  const { aim } = viewsFor(question);
  const { terms } = readingFor(question);
  const names = (ids: Id[]): string[] => ids.map((id) => siteLabels(network.sites).get(String(id))!);
  const distinct = (describe: (sweep: SweepRequest) => string): string[] => [
    ...new Set(sweeps.map(describe)),
  ];

  const roots = OR.format(distinct(({ root = [] }) => AND.format(names([root].flat()))));
  const served = [...new Set(sweeps.flatMap(({ terminals = [] }) => terminals))];
  const terminals =
    served.length > MOST_NAMED ? formatCount(served.length, "site") : AND.format(names(served));
  const told = { ...RANGE_OPTIONS, ...(terms ? question.options : question.askedWith) };
  const details = [
    ...(terms?.(first, {}) ?? []),
    ...describeLoads(first),
    OR.format(distinct(describeLimits)),
    ...SWEEP_KEYS.map((key) => !(key in told) && !LOAD_KEYS.includes(key) && describeOption(key, first[key])),
    edits.prices.length > 0 && formatCount(edits.prices.length, "new price"),
    edits.addLinks.length > 0 && formatCount(edits.addLinks.length, "new link"),
  ].filter(Boolean);
  return (
    `${sweeps.length > 1 ? `Each of ${sweeps.length} sweeps` : "The sweep"} will ` +
    `${aim?.(terminals, roots) ?? `reach ${terminals} from ${roots}`}, ` +
    `with ${describeMeasure(first.cost, first.priceBy ? `your prices by “${first.priceBy}”` : "your prices")} as cost and ${describeMeasure(first.delay, "the length")} as delay, ` +
    `and give ${describeOutcome(first)}${details.length > 0 ? ` (${details.join("; ")})` : ""}.`
  );
}

function describeMeasure(name: string | undefined, otherwise: string): string {
  return name === undefined ? otherwise : (MEASURES.get(name) ?? `“${name}”`);
}

function describeOutcome(request: SweepRequest): string {
  const { design = "tree" } = questionOf(request).wording;
  if (request.at !== undefined)
    return `${isOneBound(request) ? `only one ${design},` : "the front"} within a delay of ${describeValue(request.at)}`;
  const range = describeRange(request);
  return range ? `the front for ${range}` : "the whole front";
}

function describeOption(key: SweepKey, value: unknown): string | false {
  if (
    value === undefined ||
    ["root", "terminals", "cost", "delay", "limit", "priceBy", "prices"].includes(key)
  )
    return false;
  const { label, type } = optionOf(key);
  if (COUNTED[key]) return formatCount((value as Id[]).length, COUNTED[key]);
  const name = label.replace(/^./, (capital) => capital.toLowerCase());
  if (type.syntax === "switch") return name;
  return `${name}: ${type.isNumber ? describeValue(value) : (type.choices?.[String(value)] ?? [value].flat().join(", "))}`;
}

function describeValue(value: unknown): string {
  return formatFigure(Number(value));
}
