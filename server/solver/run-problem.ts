import { Ledger } from "@/lib/front/ledger";
import type { Problem } from "@/lib/questions/kind";
import { asRivalEvent, contestOf, isDecided, type Contest } from "@/lib/questions/regret";
import { meetsGap } from "@/lib/questions/report";
import { together, type Progress } from "./progress";
import { runSweep, type SweepRun } from "./run-sweep";

/** With `--price-swing`, the search for the design gets this share of a limit, so that some is left for its rival. */
const DESIGN_SHARE = 2 / 3;
const SHARED_NOTE =
  "The search for the design ended at two thirds of the limit, to leave the rest for its price risk.";
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface ProblemRun extends Omit<SweepRun, "question" | "instance"> {
  /** Until the caller aborts the run. */
  secondsLeft: number;
}

/** Sweeps a problem and then, with `--price-swing`, looks for the rival of its design. */
export async function runProblem(problem: Problem, order: ProblemRun, run = runSweep): Promise<void> {
  const { secondsLeft, plan, known = [], signal, onEvent } = order;
  const whole = { ...order, question: problem.question.name, instance: problem.instance };
  if (problem.swing === undefined) return run(whole);

  const ledger = new Ledger(known);
  let progress = together([]);
  // A sweep that is taken up again may have come as far as the rival.
  if (ledger.rivals.size === 0 || ledger.open(plan).length > 0) {
    const late = new AbortController();
    const timer = setTimeout(
      () => late.abort(),
      Math.min(1000 * DESIGN_SHARE * secondsLeft, LONGEST_TIMER_MS),
    );
    const workLimit = plan.workLimit && DESIGN_SHARE * plan.workLimit;
    // Without a design there is no rival to keep anything for.
    const hasDesign = (): boolean => ledger.designsFor(plan.range).length > 0;
    const isSpent = (): boolean => late.signal.aborted || progress.work >= (workLimit ?? Infinity);
    const enough = new AbortController();
    const review = (): void => void (isSpent() && hasDesign() && enough.abort());
    late.signal.addEventListener("abort", review);
    await run({
      ...whole,
      signal: AbortSignal.any([enough.signal, ...(signal ? [signal] : [])]),
      onEvent(event) {
        if (enough.signal.aborted) return;
        ledger.add(event);
        onEvent(event);
        review();
      },
      onProgress(latest) {
        if (enough.signal.aborted) return;
        order.onProgress?.((progress = latest));
        review();
      },
    }).finally(() => clearTimeout(timer));
    if (enough.signal.aborted && ledger.open(plan).length > 0) onEvent({ type: "note", text: SHARED_NOTE });
  }
  const contest = contestOf(problem, ledger);
  if (contest) await runContest(contest, order, progress, run);
}

/** Searches for a rival until none can be cheaper. Which of equally cheap ones is the fastest does not matter. */
export async function runContest(
  contest: Contest,
  order: Omit<SweepRun, "question" | "instance">,
  before: Progress = together([]),
  run = runSweep,
): Promise<void> {
  const { rivalry, ledger } = contest;
  const workLimit = order.plan.workLimit && order.plan.workLimit - before.work;
  if (isDecided(contest) || (workLimit !== undefined && workLimit <= 0)) return;
  await run({
    ...order,
    question: rivalry.question.name,
    instance: rivalry.instance,
    plan: { ...order.plan, workLimit },
    known: ledger.facts(),
    link: undefined,
    onEvent(event) {
      const told = asRivalEvent(contest, event);
      if (told && ledger.add(event)) order.onEvent(told);
    },
    onProgress: (latest) => order.onProgress?.(together([before, latest])),
    isEnough: () => isDecided(contest) || (order.plan.gap !== undefined && meetsGap(rivalry, ledger)),
  });
}
