import { useSearchParams } from "next/navigation";
import { useEffect, useState } from "react";
import { questionNamed } from "@/lib/questions/registry";
import type { Draft } from "./draft";

interface Kept {
  /** Tells one form from another. */
  form: string;
  draft: Omit<Draft, "question"> & { question: string };
}

/**
 * The form's state. It belongs to its entry in the browser's history, so that Back and a reload bring it back,
 * and a new visit starts afresh.
 */
export function useDraft(form: string, start: () => Draft): [Draft, (change: Partial<Draft>) => void] {
  const [first] = useState(() => recall(form) ?? start());
  const [draft, setDraft] = useState(first);
  // A link within the page makes a new entry.
  const address = useSearchParams();
  useEffect(() => {
    if (draft !== first) keep({ form, draft: { ...draft, question: draft.question.name } });
  }, [form, first, draft, address]);
  return [draft, (change) => setDraft((present) => ({ ...present, ...change }))];
}

/** Browsers limit how often an entry may change, so the entry holds only a key to the tab's storage. */
function keyOfEntry(): string | undefined {
  return (history.state as { draftKey?: string } | null)?.draftKey;
}

function keep(kept: Kept): void {
  if (!keyOfEntry()) history.replaceState({ ...history.state, draftKey: `draft ${Math.random()}` }, "");
  // Where storage is full or forbidden, the form works on without it. An older state must not come back then.
  quietly(() => {
    sessionStorage.removeItem(keyOfEntry()!);
    sessionStorage.setItem(keyOfEntry()!, JSON.stringify(kept));
  });
}

function recall(form: string): Draft | undefined {
  const kept = quietly(() => JSON.parse(sessionStorage.getItem(keyOfEntry() ?? "") ?? "null") as Kept | null);
  if (kept?.form !== form) return undefined;
  return { ...kept.draft, question: questionNamed(kept.draft.question) };
}

function quietly<Value>(act: () => Value): Value | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}
