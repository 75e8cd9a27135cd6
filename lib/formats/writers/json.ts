import type { Writer } from "./writer";

export const jsonWriter = {
  mediaType: "application/json",
  tree: toJson,
  front: toJson,
} satisfies Writer;

function toJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
