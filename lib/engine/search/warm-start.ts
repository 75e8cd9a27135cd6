import { blankChoices, type AscentChoices } from "../dual/multi-start";
import type { LoadPrices } from "../loads/prices";
import type { SiteCut } from "../lp/cut";
import { PARAMETERS } from "../parameters";

/** What one search hands to the next. It all holds under any bound, and a search is right without it. */
export class WarmStart {
  /** The ascents' best choices and the LP's cuts. */
  choices: AscentChoices;
  cuts: SiteCut[] = [];
  /** How many cuts LPs have taken over from it. */
  cutsReused = 0;
  /** Under loads: the latest prices, and the sites that the recursion had to watch. */
  loads: { prices?: LoadPrices; watched: number[] } = { watched: [] };
  /** The links of the tight arcs of the latest ascents. */
  tight: number[][] = [];
  /** The stage at which to begin. */
  stage = 0;
  /** How far above the incumbent the recursion can afford to look for the trees of smaller bounds. */
  headroom = 0;
  /** Whether the graph is split rather than given to the LP. */
  branches = false;

  /** @param lpShare The share of the time that the LP gets; the recursion has the rest. 0 and 1 stay as they are. */
  constructor(
    public lpShare: number,
    readonly sparse = false,
  ) {
    this.choices = blankChoices(!sparse);
  }

  copy(): WarmStart {
    return Object.assign(new WarmStart(this.lpShare, this.sparse), {
      choices: { ...this.choices },
      loads: { ...this.loads },
      stage: this.stage,
      branches: this.branches,
    });
  }

  forgetCuts(): void {
    this.choices = blankChoices(!this.sparse);
    this.cuts = [];
    this.loads = { watched: [] };
  }

  /** Which terminals should hurry, and which mind the time, changes with the bound. Old answers make all duals alike. */
  turnToAnotherBound(): void {
    const { order, lessons } = this.choices;
    this.choices = {
      ...blankChoices(!this.sparse),
      order,
      lessons: lessons && { ...lessons, handicap: new Map() },
    };
  }

  lpWon(): void {
    this.shiftShare(PARAMETERS.warmStart.lpShare.step);
    this.stage = this.headroom = 0;
  }

  /**
   * @param timeShare The recursion's part of the whole search's time. While that is small, setting up is
   *   what costs, and it pays to cover more bounds at once.
   * @param gap From the best dual's bound up to the cutoff.
   */
  recursionWon(stage: number, timeShare: number, gap: number): void {
    const { lpShare, headroom, latestFirstStage } = PARAMETERS.warmStart;
    const recursionShare = PARAMETERS.warmStart.recursionShare[this.sparse ? "sparse" : "dense"];
    this.shiftShare(-lpShare.step);
    const easy = timeShare < recursionShare.easy;
    if (easy && stage <= this.stage)
      this.headroom = Math.max(headroom.growth * this.headroom, headroom.shareOfGap * gap);
    else if (stage > this.stage || timeShare > recursionShare.hard) this.headroom *= headroom.decay;
    this.stage = Math.max(0, Math.min(latestFirstStage, easy ? stage - 1 : stage));
  }

  private shiftShare(step: number): void {
    if (this.lpShare === 0 || this.lpShare === 1) return;
    this.lpShare = Math.min(
      PARAMETERS.warmStart.lpShare.most,
      Math.max(PARAMETERS.warmStart.lpShare.least, this.lpShare + step),
    );
  }
}
