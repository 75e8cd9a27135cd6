import { STEPS } from "@/lib/engine/work";
import { formatGap } from "@/lib/front/band";
import type { Ledger } from "@/lib/front/ledger";
import { countOf } from "@/lib/model/wording";
import type { Problem } from "@/lib/questions/kind";
import { gapOf } from "@/lib/questions/report";
import { together, type Progress } from "./progress";

/** A line is due when the work has grown by this share, but after no less and no more than so many units. */
const PACE = { share: 0.25, least: 0.1, most: 5 };

/** What `--log` writes: the state of the search now and then, and an account of its steps at the end. */
export class SearchLog {
  private shown = together([]);
  private readonly started = performance.now();

  constructor(
    private readonly problem: Problem,
    private readonly ledger: Ledger,
    private readonly write: (line: string) => void,
  ) {}

  note(progress: Progress): void {
    const { work } = this.shown;
    if (progress.work - work >= Math.min(PACE.most, Math.max(PACE.least, PACE.share * work)))
      this.line(progress);
  }

  close(progress: Progress): void {
    this.line(progress);
    const row = (name: string, ...cells: (string | number)[]): void =>
      this.write(name.padEnd(18) + cells.map((cell) => String(cell).padStart(9)).join(""));
    row("step", "work", "share", "trees", "bounds");
    for (const step of STEPS) {
      const { ms, designs, bounds } = progress.accounts[step];
      if (ms + designs + bounds === 0) continue;
      row(step, (ms / 1000).toFixed(3), `${(ms / 10 / progress.work || 0).toFixed(1)}%`, designs, bounds);
    }
  }

  private line(progress: Progress): void {
    const { problem, ledger, shown } = this;
    const { plan } = problem;
    const gains = STEPS.flatMap((step) => {
      const [now, before] = [progress.accounts[step], shown.accounts[step]];
      const found = [
        countOf(now.designs - before.designs, "tree"),
        countOf(now.bounds - before.bounds, "bound"),
      ];
      const some = found.filter((text) => !text.startsWith("0 "));
      return some.length > 0 ? `${step} ${some.join(" and ")}` : [];
    });
    const state = [
      `work ${progress.work.toFixed(2)}`,
      `time ${((performance.now() - this.started) / 1000).toFixed(1)} s`,
      countOf(ledger.designsFor(plan.range).length, "tree"),
      `gap ${formatGap(gapOf(problem, ledger))}`,
      countOf(ledger.open(plan).length + progress.openNodes, "open node"),
    ];
    this.write(`${state.join(", ")}${gains.length > 0 ? `; found by ${gains.join(", ")}` : ""}`);
    this.shown = progress;
  }
}
