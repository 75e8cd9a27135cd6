import { cellOf } from "@/lib/model/columns";
import { InputError } from "@/lib/model/errors";
import { ColumnChoice } from "@/lib/model/figures/column-choice";
import { countOf, listOf, quote } from "@/lib/model/wording";
import type { Failure } from "../failures";
import { earlierRule, type Problem } from "../kind";

const NO_GROUP = /^([-–—?.]*|#?n[/.]?a\.?|nan|null|none)$/i;

/** The groups that a cell names, each with what all its spellings have in common. */
type CellReader = (cell: string) => [key: string, name: string][];

const readCell: CellReader = (cell) =>
  cell
    .split(/[;,\n]/)
    .map((part) => part.trim().replace(/\s+/g, " "))
    .filter((name) => !NO_GROUP.test(name))
    .map((name) => [
      name
        .normalize()
        .toLowerCase()
        .replace(/^(\d+)\.0+$/, "$1"),
      name,
    ]);

const readLiterally: CellReader = (cell) =>
  cell
    .split(";")
    .map((part) => part.trim())
    .flatMap((name) => (name === "" ? [] : [[name, name]]));

/** The groups of links that share a value in the column of `--risk`, each under its first spelling. */
export function riskGroups(problem: Problem, asked: string): { risks: Failure[]; notes: string[] } {
  const { network, assumptions } = problem;
  const columns = new ColumnChoice(network);
  const column = columns.named(asked);
  if (column === undefined)
    throw new InputError(
      `--risk: ${network.name} has no column ${quote(asked)}. Its links have ${listOf(columns.all.map(quote)) || "none"}.`,
    );
  const today = groupsIn(problem, column, readCell);
  const risks = assumptions.earlierRules ? groupsIn(problem, column, readLiterally) : today;
  const names = risks.map(({ at, links }) => `${quote(String(at))} (${countOf(links.length, "link")})`);
  const notes = [`The risk groups in ${quote(column)} are: ${listOf(names) || "none"}.`];
  if (risks !== today && JSON.stringify(risks) !== JSON.stringify(today))
    notes.push(
      earlierRule("took each spelling for a risk group of its own, so one cut may defeat its designs"),
    );
  return { risks, notes };
}

function groupsIn({ network, instance }: Problem, column: string, read: CellReader): Failure[] {
  const groups = new Map<string, Failure>();
  network.links.forEach((link, position) => {
    if (instance.from[position] === instance.to[position]) return;
    for (const [key, name] of read(cellOf(link, column))) {
      if (!groups.has(key)) groups.set(key, { kind: "risk", at: name, links: [] });
      const { links } = groups.get(key)!;
      if (links.at(-1) !== position) links.push(position);
    }
  });
  return [...groups.values()];
}
