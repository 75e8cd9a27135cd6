import type { Point } from "@/lib/front/result";
import { headerKey } from "@/lib/model/columns";
import { linkPositions } from "@/lib/model/link-positions";
import { fromUnits } from "@/lib/model/units";
import { billOf } from "@/lib/questions/bill";
import type { Problem } from "@/lib/questions/kind";
import { lifetimeParts } from "@/lib/questions/lifetime";
import { textOf } from "./fields";
import { BILL, OWN, type DescribedLink, type DescribedSite, type DescribedTree } from "./writer";

/** Names, as `headerKey` gives them, that an export uses itself or that a reader would act on. */
const LINK_FIELDS =
  /^((link |edge )?id|(from|to)( .*)?|source( id)?|target( id)?|cost|delay|one ?way|directed|label)$/;
const LOAD_FIELDS = /^(load|spare capacity|(load|cable) cost|cable|cables( .*)?)$/;
const LIFETIME_FIELDS = /^(one off|monthly) cost$/;
const PHASE_FIELD = /^phase$/;
/** A site's delay is among them: it is already part of the links' delays, and must not count twice. */
const SITE_FIELDS =
  /^((site |node )?(id|name)|label|role|x|y|(lat|latitude|lon|lng|long|longitude)( .*)?|from|to|path( links)?|slack|margin( after failure)?|(worst )?failure( .*)?|equipment( .*)?|(?!original ).*\b(delay|latency)\b.*)$/;

export function describeTree(problem: Problem, point: Point): DescribedTree {
  const { question, network, instance, decimals, notes } = problem;
  const sitesById = new Map(network.sites.map((site) => [site.id, site]));
  const positions = linkPositions(network);
  const { roots, terminals } = question.roles(problem, point);
  const root = roots[0] ?? network.sites[instance.root]!.id;

  const ownCells = question.ownFields?.linkColumns?.(problem, point);
  const reserved = new RegExp(
    [
      LINK_FIELDS,
      ownCells?.size ? LOAD_FIELDS : [],
      problem.lifetime ? LIFETIME_FIELDS : [],
      point.links.some(({ phase }) => phase) ? PHASE_FIELD : [],
    ]
      .flat()
      .map(({ source }) => source)
      .join("|"),
  );
  const links = point.links.map((link): DescribedLink => {
    const position = positions.get(link.id)!;
    const { from, oneWay, route, drop, closesGap, attributes } = network.links[position]!;
    const cost = fromUnits(instance.cost[position]!, decimals.cost);
    const delay = fromUnits(instance.delay[position]!, decimals.delay);
    const own = ownCells?.get(link.id);
    const parts = lifetimeParts(problem, [position]);
    const written = {
      cost,
      delay,
      ...(parts && { "one off cost": parts.oneOff, "monthly cost": parts.monthly }),
    };
    return {
      ...link,
      ...parts,
      ...(own && { [OWN]: own }),
      fromName: sitesById.get(link.from)!.name,
      toName: sitesById.get(link.to)!.name,
      cost,
      delay,
      oneWay,
      route: from === link.from ? route : route?.toReversed(),
      addedAs: drop ? "drop" : closesGap && "gap",
      attributes: setAside(attributes, reserved, written),
    };
  });

  const ownColumns = question.ownFields?.siteColumns?.(problem, point);
  const paths = new Map(question.paths(problem, point).map(({ terminal, ...path }) => [terminal, path]));
  const sites = [...new Set([root, ...roots, ...links.flatMap((link) => [link.from, link.to])])].map(
    (id): DescribedSite => {
      const site = sitesById.get(id)!;
      const path = paths.get(id);
      const role = roots.includes(id) ? "root" : path ? "terminal" : "transit";
      const own = ownColumns?.get(id);
      const attributes = setAside(site.attributes, SITE_FIELDS, { role });
      return { ...site, role, path, attributes, ...(own && { [OWN]: own }) };
    },
  );
  return {
    [OWN]: question.ownFields,
    [BILL]: () => billOf(problem, point).lines,
    network: network.name,
    root,
    terminals,
    ...point,
    coordinates: network.coordinates,
    sites,
    links,
    notes,
  };
}

/** Puts `original_` before the reserved names, and drops an attribute that only repeats what is `written`. */
function setAside(
  attributes: Record<string, string>,
  reserved: RegExp,
  written: Record<string, string | number>,
): Record<string, string> {
  const kept = new Map<string, string>();
  for (const [name, text] of Object.entries(attributes)) {
    const key = headerKey(name);
    if (Object.hasOwn(written, key) && text === textOf(written[key]!)) continue;
    let free = name;
    if (reserved.test(key)) {
      do free = `original_${free}`;
      while (Object.hasOwn(attributes, free) || kept.has(free));
    }
    kept.set(free, text);
  }
  return Object.fromEntries(kept);
}
