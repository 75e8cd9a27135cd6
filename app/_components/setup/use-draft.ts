import { useState } from "react";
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
  const [draft, setDraft] = useState(() => recall(form) ?? start());
  function change(changed: Partial<Draft>): void {
    const next = { ...draft, ...changed };
    setDraft(next);
    keep({ form, draft: { ...next, question: next.question.name } });
  }
  return [draft, change];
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
