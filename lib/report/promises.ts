import { fromUnits, toUnits } from "@/lib/model/units";
import { columnFormat, formatCount } from "./format";
import type { Insight, Subject } from "./insight";
import type { Assurance } from "./questions/reading";
import { readingFor } from "./questions/registry";
import { formatAmount, withUnit } from "./units";

interface Kept {
  terminal: string;
  sites: string[];
  normal: Assurance;
  after: Assurance;
}

/**
 * Each terminal that has a promise or a class of its own, the least margin first. No rows where none has.
 * `briefly` only counts those whose class is all they have, and asks nothing.
 */
export function promises(subject: Subject, briefly = false): Insight {
  const { setting, tree, item } = subject;
  const { problem, units, siteName } = setting;
  const assurances = readingFor(problem.question).assurances?.(subject);
  const least = ({ normal, after }: Kept): number =>
    Math.min(normal.margin ?? Infinity, after.margin ?? Infinity);
  const kept = setting
    .pathsOf(tree)
    .map((path): Kept => ({ ...path, normal: path, after: assurances?.get(path.terminal) ?? {} }))
    .filter((each) => least(each) < Infinity || each.after.survives !== undefined)
    .sort((a, b) => least(a) - least(b) || 0);
  const [tightest] = kept;
  if (!tightest)
    return { lead: "No site that is served has a promise of its own.", columns: [], rows: [], marks: {} };

  const hasClasses = tightest.after.survives !== undefined;
  const cases = (["normal", "after"] as const).filter((when) => when === "normal" || assurances);
  const isPromised = new Set(cases.filter((when) => kept.some((each) => each[when].margin !== undefined)));
  const format = columnFormat(
    kept.flatMap((each) => cases.flatMap((when) => [each[when].delay ?? 0, each[when].margin ?? 0])),
  );
  const places = problem.decimals.delay;
  const figuresOf = ({ delay, margin }: Assurance): (number | undefined)[] =>
    margin === undefined
      ? [delay, undefined, undefined]
      : [delay, fromUnits(toUnits(delay!, places) + toUnits(margin, places), places), margin];
  const shown = <Cell>(when: "normal" | "after", cells: Cell[]): Cell[] =>
    cells.slice(0, isPromised.has(when) ? 3 : 1);
  const spare = least(tightest);
  const occasion = spare === tightest.normal.margin ? "" : " after a failure";
  const listed = briefly
    ? kept.filter((each) => least(each) < Infinity || each.after.delay !== undefined)
    : kept;
  const bare = kept.length - listed.length;
  const picked = kept.find(({ terminal }) => terminal === item) ?? tightest;
  return {
    lead:
      (isPromised.size === 0
        ? "Each terminal has a class of protection, and none a delay limit of its own."
        : spare < 0
          ? `The promise to ${siteName(tightest.terminal)} is broken by ${formatAmount(-spare, units.delay)}${occasion}.`
          : `Every promise is kept. The tightest is that of ${siteName(tightest.terminal)}, with ${formatAmount(spare, units.delay)} to spare${occasion}.`) +
      (assurances ? " A failure that no design could survive does not count." : "") +
      (bare > 0
        ? ` Nothing is promised to ${formatCount(bare, "further terminal")}, which one failure may cut off.`
        : ""),
    columns: [
      { title: setting.terminalNoun },
      ...(hasClasses ? [{ title: "Protection" }] : []),
      ...cases.flatMap((when) =>
        shown(when, ["Delay", "Promise", "Margin"]).map((title) => ({
          title: withUnit(when === "after" ? `${title} after a failure` : title, units.delay),
          figure: true,
        })),
      ),
    ],
    rows: listed.map((each) => ({
      id: each.terminal,
      cells: [
        siteName(each.terminal),
        ...(hasClasses ? [each.after.survives!] : []),
        ...cases.flatMap((when) =>
          shown(when, figuresOf(each[when])).map((figure) => (figure === undefined ? "–" : format(figure))),
        ),
      ],
    })),
    picked: picked.terminal,
    marks: { markedSites: picked.sites, labels: { marked: "On the path" } },
  };
}

/** What to say of a site that is pointed at: its row of the promises. */
export function promiseFacts({ columns, rows }: Insight, site: string): [string, string][] {
  const cells = rows.find(({ id }) => id === site)?.cells ?? [];
  return cells
    .map((cell, at): [string, string] => [columns[at]!.title, cell])
    .filter(([, cell], at) => at > 0 && cell !== "–");
}
