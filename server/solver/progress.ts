import { STEPS, type Account, type Step, type Work } from "@/lib/engine/work";

/** How far one solver thread has come, or several together. */
export interface Progress {
  /** In units of about a second. */
  work: number;
  openNodes: number;
  accounts: Record<Step, Account>;
}

export function progressOf({ ms, openNodes, accounts }: Work): Progress {
  return { work: ms / 1000, openNodes, accounts };
}

export function together(threads: Progress[]): Progress {
  const sum = (of: (one: Progress) => number): number => threads.reduce((total, one) => total + of(one), 0);
  const accountOf = (step: Step): Account => ({
    ms: sum(({ accounts }) => accounts[step].ms),
    designs: sum(({ accounts }) => accounts[step].designs),
    bounds: sum(({ accounts }) => accounts[step].bounds),
  });
  return {
    work: sum(({ work }) => work),
    openNodes: sum(({ openNodes }) => openNodes),
    accounts: Object.fromEntries(STEPS.map((step) => [step, accountOf(step)])) as Record<Step, Account>,
  };
}

export function workLimitNote(limit: number): string {
  return `The work limit of ${limit} was reached.`;
}
