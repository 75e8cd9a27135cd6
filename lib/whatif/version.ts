import { divide, formatDecimal } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import { assumed } from "@/lib/model/figures/assumptions";
import { ColumnChoice } from "@/lib/model/figures/column-choice";
import { LENGTH_UNITS, lengthUnitOf } from "@/lib/model/figures/length-units";
import { measureLinks } from "@/lib/model/figures/measures";
import { linksListed } from "@/lib/model/link-positions";
import type { Link, Network } from "@/lib/model/network";
import type { Id } from "@/lib/model/options/value-types";
import { SiteIndex } from "@/lib/model/site-index";
import { parseFigure } from "@/lib/model/units";
import { describeSite, listOf, quote } from "@/lib/model/wording";
import { chooseSites } from "@/lib/options/apply/sites";
import { takes } from "@/lib/questions/kind";
import type { Edits } from "./edits";
import { columnFor, ownColumn, ownMonthlyColumn, type Version } from "./own-figures";

type NewLink = Edits["addLinks"][number];

const ONE_OFF_ALONE = { delay: "hops", delayPerKm: undefined, delayPerHop: 0, years: undefined };

/** An edited copy, with the same question put to it. Links keep their ids, and the notes tell each change. */
export function makeVersion(original: Version, edits: Edits): Version {
  const version = structuredClone(original);
  const { network, request } = version;
  const repriced = new Set(edits.prices.map(({ link }) => link));
  const isRepriced = ({ id }: Link): boolean => repriced.has(id);
  // The columns are settled first, so that a new link changes no other link's figures.
  const delayColumn = columnFor(original, "delay");
  const hasPrices = repriced.size > 0 || edits.addLinks.some(({ price }) => price !== undefined);
  const needsPrice = columnFor(original, "cost") !== undefined || (request.priceBy && !request.pricePerKm);
  const columns = {
    price: hasPrices ? ownColumn(version, "cost", isRepriced) : undefined,
    delay: delayColumn && edits.addLinks.length > 0 ? ownColumn(version, "delay", () => false) : undefined,
    monthly: edits.addLinks.length > 0 ? ownMonthlyColumn(version) : undefined,
  };
  for (const wanted of edits.addLinks) {
    const { link, subject } = addLink(network, wanted);
    if (wanted.price === undefined && needsPrice) throw new InputError(`${subject} needs a price.`);
    if (wanted.delay === undefined && columns.delay) throw new InputError(`${subject} needs a delay.`);
    if (wanted.delay !== undefined && !columns.delay)
      throw new InputError(`${subject} can have no delay of its own, as the delays come from no column.`);
    if (columns.delay) link.attributes[columns.delay] = plainFigure(wanted.delay!, `${subject}: the delay`);
    if (wanted.monthly === undefined && columns.monthly)
      throw new InputError(`${subject} needs a monthly cost.`);
    if (wanted.monthly !== undefined && !columns.monthly)
      throw new InputError(`${subject} can have no monthly cost, as the sweep counts none.`);
    if (columns.monthly)
      link.attributes[columns.monthly] = plainFigure(wanted.monthly!, `${subject}: the monthly cost`);
    if (!columns.price) continue;
    const price = wanted.price ?? derivedCost(original, link);
    setPrice(network, link, columns.price, plainFigure(price, `${subject}: the price`));
  }
  excludeSites(version, edits.excludeSites);
  const links = new Map(network.links.map((link) => [link.id, link]));
  for (const { link: id, price } of edits.prices) {
    const link = links.get(id);
    if (!link)
      throw new InputError(
        `A price is given for the link ${quote(id)}, which is unknown or ends at an excluded site.`,
      );
    setPrice(network, link, columns.price!, plainFigure(price, `The price of link ${quote(id)}`));
  }
  return version;
}

/** `subject` is what a refusal calls it. */
function addLink(network: Network, wanted: NewLink): { link: Link; subject: string } {
  const index = new SiteIndex(network.sites, network.name);
  const from = network.sites[index.find(wanted.from, "A new link")]!;
  const to = network.sites[index.find(wanted.to, "A new link")]!;
  const ends = `from ${describeSite(from)} to ${describeSite(to)}`;
  const subject = `The new link ${ends}`;
  if (from === to) throw new InputError(`${subject} must join two different sites.`);

  const taken = new Set(network.links.map(({ id }) => id.toLowerCase()));
  let id = "new";
  for (let number = 2; taken.has(id); number++) id = `new-${number}`;
  const link: Link = { id, from: from.id, to: to.id, attributes: {} };
  if (wanted.length !== undefined) {
    const [column = "length"] = new ColumnChoice(network).candidates("length");
    const kmPerUnit = assumed(LENGTH_UNITS.get(lengthUnitOf(column) ?? "km")!);
    const km = parseFigure(wanted.length, `${subject}: the length`);
    link.attributes[column] = formatDecimal(divide(km, kmPerUnit, km.places + 9));
  }
  network.links.push(link);
  network.notes.push(`Edited: the link ${quote(id)} ${ends} is added.`);
  return { link, subject };
}

/** What a new link costs by the rule that gave the others their costs. */
function derivedCost({ network, request }: Version, link: Link): string {
  return formatDecimal(
    measureLinks({ ...network, links: [...network.links, link] }, { ...request, ...ONE_OFF_ALONE }).cost.at(
      -1,
    )!,
  );
}

function setPrice(network: Network, link: Link, column: string, figure: string): void {
  link.attributes = { ...link.attributes, [column]: figure };
  network.notes.push(`Edited: the link ${quote(link.id)} has ${figure} in the column ${quote(column)}.`);
}

function excludeSites({ network, request }: Version, named: string[]): void {
  if (named.length === 0) return;
  const index = new SiteIndex(network.sites, network.name);
  const sites = [...new Set(named.map((site) => network.sites[index.find(site, "An excluded site")]!))];
  const gone = new Set(sites.map((site) => site.id));
  const stays = (id: string): boolean => !gone.has(id);

  const chosen = chooseSites(network, request);
  const idsOf = (positions: number[]): string[] => positions.map((site) => network.sites[site]!.id);
  const hasRoot = takes(chosen.question, "root");
  if (hasRoot) {
    const root = sites.find(({ id }) => idsOf(chosen.roots).includes(id));
    if (root) throw new InputError(`The root ${describeSite(root)} cannot be excluded.`);
    request.root = chosen.roots.length > 1 ? idsOf(chosen.roots) : idsOf(chosen.roots)[0];
  }
  if (takes(chosen.question, "terminals")) {
    request.terminals = idsOf([...(hasRoot ? [] : chosen.roots), ...chosen.terminals]).filter(stays);
    if (request.terminals.length === 0)
      throw new InputError("Every terminal is excluded; keep at least one.");
  }

  const cut = new Set(
    network.links.filter(({ from, to }) => gone.has(from) || gone.has(to)).map(({ id }) => id),
  );
  const linksOf = (rule: "require" | "forbid" | "built", items: Id[]): string[] =>
    linksListed(network, items, `--${rule}`).map((link) => network.links[link]!.id);
  const needed = linksOf("require", request.require ?? []).find((link) => cut.has(link));
  if (needed !== undefined)
    throw new InputError(`The required link ${quote(needed)} ends at an excluded site.`);
  for (const rule of ["forbid", "built"] as const)
    request[rule] &&= request[rule].filter((item) => linksOf(rule, [item]).some((link) => !cut.has(link)));
  request.primary &&= idsOf(index.findAll(request.primary, "--primary")).filter(stays);
  if (request.primary?.length === 0) request.primary = request.primaryLimit = undefined;
  request.exclude &&= chosen.excluded.map((site) => network.sites[site]!.id).filter(stays);

  network.links = network.links.filter(({ id }) => !cut.has(id));
  network.sites = network.sites.filter(({ id }) => stays(id));
  network.terminals &&= network.terminals.filter(stays);
  network.moreRoots &&= network.moreRoots.filter(stays);
  if (network.root !== undefined && gone.has(network.root)) delete network.root;
  network.notes.push(
    `Edited: these sites are excluded, with their links: ${listOf(sites.map(describeSite))}.`,
  );
}

function plainFigure(text: string, subject: string): string {
  return formatDecimal(parseFigure(text, subject));
}
