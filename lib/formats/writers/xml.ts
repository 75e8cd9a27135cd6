import { textOf, type Value } from "./fields";

/** Text becomes markup only through `element`, so no writer can forget to escape it. */
export interface Markup {
  xml: string;
}

/** XML has no way to write these, not even as references. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function element(
  name: string,
  attributes: Record<string, Value>,
  content: Value | Markup[] = [],
): Markup {
  const tag = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${escape(value)}"`)].join(
    " ",
  );
  if (!Array.isArray(content)) return { xml: `<${tag}>${escape(content)}</${name}>` };
  if (content.length === 0) return { xml: `<${tag}/>` };
  const children = content.map((child) => child.xml).join("\n");
  return { xml: `<${tag}>\n  ${children.replaceAll("\n", "\n  ")}\n</${name}>` };
}

export function xmlDocument(root: Markup): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.xml}\n`;
}

export function escape(value: Value): string {
  return textOf(value)
    .replace(FORBIDDEN, "\ufffd")
    .replace(/[<>&"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
