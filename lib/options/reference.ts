import { flagOf, type Option } from "@/lib/model/options/option";
import { QUESTIONS } from "@/lib/questions/registry";
import { questionsTaking } from "./combinations";
import { OUTPUT_OPTIONS } from "./output";
import { READING_GROUP, SWEEP_GROUPS, type OptionGroup } from "./table";

const INTRODUCTION = `# Options

<!-- Written by \`npm run docs\` from the table in lib/options. Change that, not this page. -->

The [command line](cli.md), the [API](api.md), the [library](library.md) and the [dashboard](dashboard.md) take the same
options. \`solve\` and \`verify\` take all of them, and \`inspect\` and \`network.import\` take those for reading the file.

| On the command line | In the API and the library |
| --- | --- |
| \`--min-delay 4.5\` | \`minDelay: 4.5\`, or \`"4.5"\` |
| \`--two-way\` | \`twoWay: true\` |
| \`--terminals A,B\` | \`terminals: ["A", "B"]\` |
| \`--prices road=90,duct=12\` | \`prices: { road: 90, duct: 12 }\` |
| \`--limit hops=5 --limit loss=3\` | \`limit: ["hops=5", "loss=3"]\` |
| \`--nodes sites.csv\` | \`nodes\`, as a file in the form that the [API](api.md) or the [library](library.md) takes |

A site goes by its id, or by a name that only it has. In a list, an item with a comma stands in double quotes:
\`--terminals '"Washington, DC",Boston'\`. An item \`COLUMN=VALUE\` stands for [all sites or links with this value](deciding.md#lists-by-a-columns-value).
Every default that was chosen is stated in the result's notes.`;

const QUESTIONS_LEAD = `An option that does not go with the [question](questions.md) is refused by name, so none is ignored in silence. A sweep answers
one question. Without any of the options below, that is the question of one root.`;

/** The whole reference as Markdown, before its tables are aligned. */
export function optionsReference(): string {
  const groups = [READING_GROUP, ...SWEEP_GROUPS, { title: "Output of solve", options: OUTPUT_OPTIONS }];
  return [INTRODUCTION, ...groups.map(section), "## Questions", QUESTIONS_LEAD, questionsTable()].join(
    "\n\n",
  );
}

function section({ title, options }: OptionGroup): string {
  const rows = Object.entries(options).map(([key, option]) => [
    `\`${`${flagOf(key)} ${option.type.placeholder}`.trim()}\``,
    [option.help, ...conditions(key, option)].join(" "),
    option.default ?? "",
  ]);
  return `## ${title}\n\n${table(["Option", "Meaning", "Default"], rows)}`;
}

function conditions(key: string, { needs, excludes = {} }: Option): string[] {
  const takers = questionsTaking(key);
  const others = QUESTIONS.filter((question) => !takers.includes(question));
  const [lead, listed] = others.length > takers.length ? ["Only", takers] : ["Not", others];
  return [
    needs && `It needs \`${flagOf(needs)}\`.`,
    ...Object.entries(excludes).map(
      ([other, reason]) => `It cannot go with \`${flagOf(other)}\`: ${reason}.`,
    ),
    others.length > 0 && `${lead} for: ${listed.map(({ wording }) => wording.title).join(", ")}.`,
  ].filter((sentence) => typeof sentence === "string");
}

function questionsTable(): string {
  const rows = QUESTIONS.slice(1).map(({ wording, declines }) => {
    const refused = Object.entries(declines).map(([key, reason]) => `\`${flagOf(key)}\`: ${reason}.`);
    return [wording.title, `\`${wording.askedBy}\``, refused.join(" ")];
  });
  return table(["Question", "Asked by", "What it refuses, and why"], rows);
}

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}
