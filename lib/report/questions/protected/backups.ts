import type { Problem } from "@/lib/questions/kind";
import type { ProtectedInstance } from "@/lib/questions/protected/instance";
import { worstPaths } from "@/lib/questions/protected/paths";
import { columnFormat } from "../../format";
import type { Insight, Subject } from "../../insight";
import { formatAmount, withUnit } from "../../units";
import { classesOf } from "./assurances";
import { failureName, groupsOf } from "./naming";

/** Each terminal's working path, its own worst failure, and its path then. `inFull` spells the paths out in the table. */
export function backups({ setting, tree, item }: Subject, inFull = false): Insight {
  const { problem, siteName, units } = setting;
  const working = new Map(setting.pathsOf(tree).map((path) => [path.terminal, path]));
  const classes = classesOf(problem);
  const isBare = ({ terminal }: { terminal: string }): boolean => classes.get(terminal) === "none";
  const worst = worstPaths(problem as Problem<ProtectedInstance>, tree).sort(
    (a, b) => Number(isBare(a)) - Number(isBare(b)) || b.delay - a.delay,
  );
  const backup = worst.find(({ terminal }) => terminal === item) ?? worst[0];
  if (!backup)
    return { lead: "This design serves no terminal, so there is no path.", columns: [], rows: [], marks: {} };
  const usual = working.get(backup.terminal)!;
  const format = columnFormat([...worst, ...working.values()].map(({ delay }) => delay));
  const spell = ({ sites }: { sites: string[] }): string => sites.map(siteName).join(" → ");
  const ifFull = <Cell>(cell: Cell): Cell[] => (inFull ? [cell] : []);
  const { kind, id } = backup.failure;
  const then = isBare(backup)
    ? "It need not survive any failure."
    : id === null
      ? "No failure that counts makes that worse."
      : `Its worst failure is ${failureName(setting, backup.failure)}, which makes that ${formatAmount(backup.delay, units.delay)}.`;
  return {
    lead: `${siteName(backup.terminal)} is reached in ${formatAmount(usual.delay, units.delay)} with no failure. ${then}`,
    columns: [
      { title: "Terminal" },
      ...ifFull({ title: "Working path" }),
      { title: withUnit("Delay with no failure", units.delay), figure: true },
      { title: "Its worst failure" },
      ...ifFull({ title: "Path after it" }),
      { title: withUnit("Delay after it", units.delay), figure: true },
    ],
    rows: worst.map((path) => {
      const own = working.get(path.terminal)!;
      return {
        id: path.terminal,
        cells: [
          siteName(path.terminal),
          ...ifFull(spell(own)),
          format(own.delay),
          ...(isBare(path)
            ? ["Not protected", ...ifFull("–"), "–"]
            : [failureName(setting, path.failure), ...ifFull(spell(path)), format(path.delay)]),
        ],
      };
    }),
    picked: backup.terminal,
    marks: {
      highlight: {
        critical: usual.links,
        added: id === null ? [] : backup.links,
        failed:
          kind === "link"
            ? [id!]
            : tree.links
                .map((link) => link.id)
                .filter((link) => kind === "risk" && groupsOf(setting, link).includes(id!)),
      },
      markedSites: kind === "site" ? [id!] : [],
      labels: { critical: "Working path", added: "Path under its worst failure", marked: "Fails" },
    },
  };
}
