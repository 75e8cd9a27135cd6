import { perGain } from "@/lib/front/gains";
import { fromUnits, parseFigure, scaleToUnits } from "@/lib/model/units";
import { parseClaim, type Claim } from "@/lib/questions/claim";
import { QUESTIONS } from "@/lib/questions/registry";
import { findLayerReader } from "../gis/readers";
import { isTrue } from "../graphs/builder";
import { isJson } from "../graphs/json-text";
import { Source, type InputFile } from "../source";
import { workbookFormat } from "../tables/workbook";
import { parseField, partsOf, type Entry, type TreeParts } from "./parts";

/** What a saved result says, or a tree in any export that reads back. */
export function readClaim(file: InputFile): Claim {
  const source = new Source(file);
  if (!workbookFormat(source) && !findLayerReader(source) && isJson(source))
    return parseClaim(source.text, source.name);
  const parts = partsOf(source);
  if (!parts.sites.some(({ role }) => role === "root" || role === "terminal")) {
    throw source.refusal(
      "this is no result or tree of treefront. Give a result as JSON, or a tree in any export but DOT and SVG.",
    );
  }
  // By way of JSON, so that every format meets the same check of its fields.
  return parseClaim(JSON.stringify(pointOf(parts, source)), source.name);
}

/** The tree as its JSON export has it. */
function pointOf(parts: TreeParts, source: Source): object {
  const { links, sites } = parts;
  const summary = parts.summary.cost === undefined ? summaryByLinks(parts, source) : parts.summary;
  const figure = (name: string): number | undefined =>
    summary[name] ? figureOf(summary[name], name, source) : undefined;
  const json = (name: string): unknown =>
    summary[name] ? parseField(summary[name], name, source) : undefined;
  const exported = { summary, links, sites, sheet: parts.sheet ?? (() => []), figure, json };
  const own = Object.assign({}, ...QUESTIONS.map(({ ownFields }) => ownFields?.restore(exported)));
  const lifetime = summary.monthly_cost && {
    oneOff: figure("one_off_cost"),
    monthly: figure("monthly_cost"),
  };
  return {
    delay: figure("delay"),
    cost: figure("cost"),
    ...perGain(figure),
    proven: isTrue(summary.proven),
    lowerBound: figure("lower_bound"),
    upperBound: figure("upper_bound"),
    links: links.map(({ id, from, to }) => ({ id, from, to })),
    ...own,
    ...(lifetime && { costs: { links: figure("cost"), ...own.costs, ...lifetime } }),
  };
}

/** Without a summary the only lower bound is 0, which proves a tree that costs nothing and no other. */
function summaryByLinks({ links, sites }: TreeParts, source: Source): Entry {
  const costs = links.map(({ id = "", cost = "" }) =>
    parseFigure(cost, `${source.name}: the cost of link ${id}`),
  );
  const scaled = scaleToUnits(costs, Number.MAX_SAFE_INTEGER);
  if (!scaled) throw source.refusal("the costs are too large for exact arithmetic.");
  const cost = fromUnits(
    scaled.units.reduce((sum, units) => sum + units, 0),
    scaled.decimals,
  );
  const delay = sites.reduce(
    (worst, site) => Math.max(worst, figureOf(site.path_delay || "0", "path_delay", source)),
    0,
  );
  return { cost: String(cost), delay: String(delay), lower_bound: "0", proven: String(cost === 0) };
}

function figureOf(text: string, name: string, source: Source): number {
  parseFigure(text, `${source.name}: the ${name}`);
  return Number(text);
}
