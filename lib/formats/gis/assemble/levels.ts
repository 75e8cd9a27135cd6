import { headerKey } from "@/lib/model/columns";
import { countOf, listOf, quote } from "@/lib/model/wording";
import { fieldNames, tagOf, type Layer } from "../layer";

const NO = /^(no?|f(alse)?|0|none|null|nein|non|)$/i;
const storey = (text: string): number => (/^[+-]?\d(\.0+)?$/.test(text) ? Number(text) : 0);

/** Fields that tell a line's level, and what their values mean. The first that says other than 0 counts. */
const LEVEL_FIELDS: [names: string[], levelOf: (text: string) => number][] = [
  [["layer", "level", "z level", "zlevel", "zlev", "grade level", "niveau", "ebene", "pos sol"], storey],
  [["bridge", "is bridge", "viaduct", "bruecke", "pont"], (text) => (NO.test(text) ? 0 : 1)],
  [["tunnel", "is tunnel"], (text) => (NO.test(text) || text === "building_passage" ? 0 : -1)],
  [["brunnel", "structure"], (text) => (/bridge|viaduct/i.test(text) ? 1 : /tunnel/i.test(text) ? -1 : 0)],
];

export interface Levels {
  /** For each line: 0 on the ground, more on a bridge, and less in a tunnel. */
  levels: number[];
  fields: string[];
}

export function levelsOf({ features }: Layer): Levels {
  const names = fieldNames(features);
  const readers = LEVEL_FIELDS.flatMap(([spellings, levelOf]) => {
    const own = names.filter((name) => spellings.includes(headerKey(name)));
    const tags = own.length === 0 && names.includes("other_tags") ? spellings.slice(0, 1) : [];
    return [...own, ...tags].map((name) => ({ name, levelOf }));
  });
  const fields = new Set<string>();
  const levels = features.map((feature) => {
    for (const { name, levelOf } of readers) {
      const level = levelOf(tagOf(feature, name));
      if (level === 0) continue;
      fields.add(name);
      return level;
    }
    return 0;
  });
  return { levels, fields: [...fields] };
}

export function notesOnLevels({ fields }: Levels, overpasses: number): string[] {
  if (overpasses === 0) return [];
  return [
    `By their ${listOf(fields.map(quote))}, lines cross at different levels in ${countOf(overpasses, "place")}, and are ` +
      "not joined there although they share a vertex. To join them, give them the same level.",
  ];
}
