// Every refusal and note names the options that change it by their flags. This is the one place that reads them.
import { flagOf } from "@/lib/model/options/option";
import { READING_GROUP, SWEEP_OPTIONS } from "./table";

export const NAMED_OPTIONS = { ...READING_GROUP.options, ...SWEEP_OPTIONS };

export type OptionKey = keyof typeof NAMED_OPTIONS;
export type ReadingKey = keyof typeof READING_GROUP.options;

const KEYS = new Map((Object.keys(NAMED_OPTIONS) as OptionKey[]).map((key) => [flagOf(key), key]));

/** Users' text in quotes, or else a flag, perhaps with a pattern of columns that only a command line can take. */
const QUOTED_OR_FLAG =
  /"(?:[^"\\]|\\.)*"|(?<![\w-])(--[a-z]+(?:-[a-z]+)*)(?: "from=column [^"]*"| \S+=(?:HEADER|FIELD)\b)?/g;

export function optionsNamedIn(message: string): OptionKey[] {
  const keys = [...message.matchAll(QUOTED_OR_FLAG)].flatMap(([, flag = ""]) => KEYS.get(flag) ?? []);
  return [...new Set(keys)];
}

/** A closing sentence or clause that tells the reader what to do. */
const ADVICE = /(?:\. (?:Change|Choose|Say|If|To)\b|[;.] (?=--))(?:[^."]|"(?:[^"\\]|\\.)*")*\.$/;

/** A note without its advice on options, for a reader who can change none. */
export function withoutAdvice(note: string): string {
  return note.replace(ADVICE, (advice) => (optionsNamedIn(advice).length > 0 ? "." : advice));
}

/** The message with other words for its options. */
export function renameOptions(message: string, nameOf: (key: OptionKey) => string): string {
  return message.replace(QUOTED_OR_FLAG, (whole, flag: string = "") => {
    const key = KEYS.get(flag);
    return key ? nameOf(key) : whole;
  });
}

export function isForReading(key: OptionKey): key is ReadingKey {
  return key in READING_GROUP.options;
}
