// The form has a field for each option of the table. What a field holds follows from the option's type alone.
import { readDecimal, requireDecimal } from "@/app/_lib/read-number";
import { flagOf, type Option, type ValueType } from "@/lib/model/options/option";
import type { SentFile } from "@/lib/model/options/sent-file";
import { quote } from "@/lib/model/wording";
import { questionsTaking } from "@/lib/options/combinations";
import type { SweepRequest } from "@/lib/options/request";
import { SWEEP_OPTIONS } from "@/lib/options/table";
import type { QuestionKind } from "@/lib/questions/kind";
import { LOAD_OPTIONS } from "@/lib/questions/loads/options";
import { QUESTIONS } from "@/lib/questions/registry";

export type SweepKey = keyof SweepRequest;

type Typed<Value> = [Value] extends [boolean]
  ? boolean
  : [Value] extends [SentFile]
    ? SentFile | undefined
    : [Value] extends [string | number]
      ? string
      : [Extract<Value, unknown[]>] extends [never]
        ? Record<string, string>
        : string[];

/** Each option as it was typed. An empty one is a choice not made. */
export type Fields = { [Key in SweepKey]: Typed<NonNullable<SweepRequest[Key]>> };

export const SWEEP_KEYS = Object.keys(SWEEP_OPTIONS) as SweepKey[];

export const LOAD_KEYS = Object.keys(LOAD_OPTIONS) as SweepKey[];

const FIGURES_OR_COLUMNS: SweepKey[] = ["loadCost", "capacity", "fanOut"];

export function optionOf(key: SweepKey): Option {
  return SWEEP_OPTIONS[key];
}

const TO_FIELD: Record<ValueType["syntax"], (value: unknown) => unknown> = {
  switch: (value) => value === true,
  word: (value) => String(value ?? ""),
  list: (value) => [value ?? []].flat().map(String),
  repeated: (value) => value ?? [],
  pairs: (value) =>
    Object.fromEntries(Object.entries(value ?? {}).map(([name, each]) => [name, String(each)])),
  file: (value) => value,
};

export function fieldsOf(request: SweepRequest): Fields {
  const fields = SWEEP_KEYS.map((key) => [key, TO_FIELD[optionOf(key).type.syntax](request[key])]);
  return Object.fromEntries(fields) as Fields;
}

/** Whether a field holds a choice, and another one than the default. */
export function isSet(key: SweepKey, typed: unknown): boolean {
  const { type, default: usual } = optionOf(key);
  if (typeof typed === "string") return typed.trim() !== "" && !(type.choices && typed === usual);
  return type.syntax === "file" ? typed !== undefined : typed === true || Object.keys(typed ?? {}).length > 0;
}

/** What a field gives its option. Throws if a number is none. */
export function valueOf(key: SweepKey, typed: unknown): unknown {
  const { syntax, isNumber } = optionOf(key).type;
  const read = (text: string, subject: string): string => (isNumber ? requireDecimal(text, subject) : text);
  if (FIGURES_OR_COLUMNS.includes(key)) {
    const text = String(typed).trim();
    return /^[\d\s.,'’+-]+$/.test(text) ? requireDecimal(text, flagOf(key)) : (readDecimal(text) ?? text);
  }
  if (syntax === "pairs") {
    const given = Object.entries(typed as Record<string, string>).filter(([, text]) => text.trim() !== "");
    return Object.fromEntries(
      given.map(([name, text]) => [name, read(text, `${flagOf(key)}: ${quote(name)}`)]),
    );
  }
  return typeof typed === "string" ? read(typed, flagOf(key)) : typed;
}

/** Whether the form shows this option for a question. Those that ask a question are set by choosing it. */
export function isOffered(question: QuestionKind, key: SweepKey): boolean {
  if (LOAD_KEYS.includes(key)) return LOAD_KEYS.every((each) => each in question.options);
  return questionsTaking(key).includes(question) && QUESTIONS.every(({ askedWith }) => !(key in askedWith));
}

/** A limit's column, and what was typed for it. */
export function splitLimit(limit: string): [string, string] {
  const at = limit.lastIndexOf("=");
  return [limit.slice(0, at).trim(), limit.slice(at + 1)];
}
