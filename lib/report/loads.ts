import type { TreeLink } from "@/lib/front/result";
import { describeCables } from "@/lib/questions/loads/claim";
import { isFull } from "./drawing/load-widths";
import { columnFormat, formatCount, formatFigure } from "./format";
import type { Insight, Subject } from "./insight";
import type { Tree } from "./setting";

/** What each link carries, the heaviest first. */
export function loads({ setting: { linkName }, tree, item }: Subject): Insight {
  const links = tree.links.toSorted((a, b) => b.load! - a.load!);
  const [heaviest] = links;
  if (!heaviest)
    return { lead: "This tree has no link that could carry a load.", columns: [], rows: [], marks: {} };
  const picked = links.find(({ id }) => id === item);
  const shown = picked ?? heaviest;
  const hasCables = links.some(({ cables }) => cables?.length);
  const hasLimits = links.some(({ spare }) => spare !== undefined);
  const full = links.filter(isFull).length;
  const format = columnFormat(links.flatMap(({ load = 0, spare = 0 }) => [load, spare]));
  const spareOf = (link: TreeLink): string =>
    isFull(link) ? "Full" : link.spare === undefined ? "No limit" : format(link.spare);
  return {
    lead:
      `${picked ? linkName(shown) : `The busiest link, ${linkName(shown)},`} carries ${formatFigure(shown.load!)}` +
      `${shown.cables?.length ? ` on ${describeCables(shown)}` : ""}.` +
      (hasLimits
        ? ` ${full === 0 ? "No link" : formatCount(full, "link")} ${full > 1 ? "are" : "is"} full.`
        : ""),
    columns: [
      { title: "Link" },
      { title: "Load", figure: true },
      ...(hasCables ? [{ title: "Cables" }] : []),
      ...(hasLimits ? [{ title: "Spare", figure: true }] : []),
    ],
    rows: links.map((link) => ({
      id: link.id,
      // Of thousands of rows, the table shows only the first.
      get cells() {
        return [
          linkName(link),
          format(link.load!),
          ...(hasCables ? [describeCables(link)] : []),
          ...(hasLimits ? [spareOf(link)] : []),
        ];
      },
    })),
    picked: picked?.id ?? "",
    marks: picked ? { highlight: { critical: [picked.id] }, labels: { critical: "Picked link" } } : {},
  };
}

/** What to say of a link that is pointed at. */
export function loadFacts(link: TreeLink | undefined): [string, string][] {
  if (link?.load === undefined) return [];
  const facts: [string, string | false][] = [
    ["Load", formatFigure(link.load)],
    ["Cables", link.cables !== undefined && describeCables(link)],
    ["Spare", link.spare !== undefined && (isFull(link) ? "none, full" : formatFigure(link.spare))],
  ];
  return facts.filter((fact): fact is [string, string] => Boolean(fact[1]));
}

/** The parts of a tree's cost, where it pays for more than its routes. */
export function describeCostParts({ costs }: Tree): string | undefined {
  if (!costs?.load && !costs?.cables) return undefined;
  const parts = Object.entries({ route: costs.links, load: costs.load, cable: costs.cables });
  const paid = parts.filter(([name, cost]) => cost || name === "route");
  return `Cost: ${paid.map(([name, cost]) => `${name} ${formatFigure(cost!)}`).join(" + ")}`;
}
