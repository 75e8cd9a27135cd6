import type { Table } from "@/lib/report/insight";
import { escape, type Markup } from "../writers/xml";
import { STYLE } from "./style";

/** A string is always text. What is false or missing is left out. */
export type Content = Markup | string | false | undefined | Content[];

type Attributes = Record<string, string | number | undefined>;

/** Should markup ever slip through, it could neither run nor fetch anything. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

/** An element of HTML, or of SVG within it. Classes may follow its name, as in `p.hint`. */
export function tag(selector: string, attributes: Attributes, ...content: Content[]): Markup {
  const [name, ...classes] = selector.split(".");
  const pairs = Object.entries<Attributes[string]>({
    class: classes.join(" ") || undefined,
    ...attributes,
  }).map(([key, value]) =>
    value === undefined
      ? ""
      : ` ${key}="${escape(typeof value === "number" ? Number(value.toFixed(1)) : value)}"`,
  );
  return { xml: `<${name}${pairs.join("")}>${markupOf(content)}</${name}>` };
}

function markupOf(content: Content): string {
  if (Array.isArray(content)) return content.map(markupOf).join("");
  return typeof content === "string" ? escape(content) : content ? content.xml : "";
}

export function paragraph(text: string | false | undefined): Content {
  return text && tag("p", {}, text);
}

export function section(title: Content, ...content: Content[]): Markup {
  return tag("section", {}, tag("h2", {}, title), content);
}

export function pair(...halves: Content[]): Markup {
  return tag("div.pair", {}, halves);
}

export function table({ columns, rows }: Table): Content {
  if (rows.length === 0) return undefined;
  const row = (name: string, cells: string[]): Markup =>
    tag(
      "tr",
      {},
      cells.map((cell, at) => tag(columns[at]!.figure ? `${name}.figure` : name, {}, cell)),
    );
  const head = tag(
    "thead",
    {},
    row(
      "th",
      columns.map(({ title }) => title),
    ),
  );
  const body = tag(
    "tbody",
    {},
    rows.map(({ cells }) => row("td", cells)),
  );
  // On a narrow screen it scrolls, which a keyboard must be able to do.
  return tag("div.table", { tabindex: 0 }, tag("table", {}, head, body));
}

/** Each mark is drawn round the origin, 26 pixels across at most. */
export function legend(entries: ([mark: Content, label: string] | false | undefined)[]): Markup {
  const frame = { width: 26, height: 18, viewBox: "-13 -9 26 18", "aria-hidden": "true" };
  return tag(
    "ul.legend",
    {},
    entries.map((entry) => entry && tag("li", {}, tag("svg", frame, entry[0]), entry[1])),
  );
}

export function notice(title: string, text?: string): Markup {
  return tag("p.notice", {}, tag("strong", {}, title), text && ` ${text}`);
}

/** A whole page. Its style holds for its article alone, so that the dashboard can show the two within its own. */
export function page(title: string, facts: string, ...content: Content[]): string {
  const header = tag("header", {}, tag("h1", {}, title), tag("p.hint", {}, facts));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
${tag("title", {}, title).xml}
<style>${STYLE}</style>
</head>
<body style="margin: 0">${tag("main", {}, tag("article.paper", {}, header, content)).xml}</body>
</html>
`;
}
