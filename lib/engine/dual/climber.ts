import type { Scope } from "../graph/scope";
import type { Random } from "../random";
import { ascend, type Ascent, type AscentOptions, type Recipe } from "./ascent";

/** The choices behind the best ascent so far. */
export interface Line {
  recipe: Recipe;
  /** A position in `TIMED_SHARES`. */
  timing: number;
}

const TIMED_SHARES = [0, 0.15, 0.35, 0.6, 1];
const FULLY_TIMED = TIMED_SHARES.length - 1;
const CHANCE = { otherTiming: 0.7, longStep: 0.3, promotion: 0.5, earlyStop: 0.6 };
/** As a share of the bound. */
const LARGEST_PROMOTION = 0.1;

export function blankLine(timed: boolean): Line {
  return { recipe: [], timing: timed ? FULLY_TIMED : 0 };
}

/**
 * Makes one ascent after another. Their bounds differ by several per cent with the order of the terminals
 * and with which of them mind the time, so it keeps the best choices, and tries both changes and fresh ones.
 */
export class Climber {
  private best = 0;
  /** How many ascents have been made on the present graph. */
  private count = 0;

  constructor(
    private readonly random: Random,
    private readonly line: Line,
  ) {}

  /** Says that the next ascent is on another graph. */
  moveOn(): void {
    this.count = this.best = 0;
  }

  next(scope: Scope, guide: Uint8Array | undefined): Ascent {
    const { line, random } = this;
    const count = this.count++;
    // The second is fresh: a recipe from another bound can be poor, and the LP is seeded after only two.
    const recipe = count === 0 ? line.recipe : count % 2 === 1 ? [] : this.varied(line.recipe);
    let timing = line.timing;
    if (scope.graph.bound === 0) timing = 0;
    else if (count > 1 && random() < CHANCE.otherTiming) {
      timing += (random() < 0.5 ? -1 : 1) * (random() < CHANCE.longStep ? 2 : 1);
      timing = Math.max(0, Math.min(FULLY_TIMED, timing));
    }
    const ascent = ascend(scope, count > 0 ? random : undefined, {
      recipe,
      guide,
      timedShare: TIMED_SHARES[timing],
    });
    if (ascent.bound > this.best || (ascent.bound === this.best && timing <= line.timing)) {
      this.best = ascent.bound;
      line.recipe = ascent.recipe;
      if (scope.graph.bound > 0) line.timing = timing;
    }
    return ascent;
  }

  /** What repeats the best ascent. */
  choices(): AscentOptions {
    return { recipe: this.line.recipe, timedShare: TIMED_SHARES[this.line.timing] };
  }

  /** Either one terminal takes more, sooner; or some stop early, and then compete afresh for what they held. */
  private varied(recipe: Recipe): Recipe {
    const { random } = this;
    if (random() < CHANCE.promotion && recipe.length > 0) {
      const turn = Math.floor(random() * recipe.length);
      const weight = Math.ceil(random() ** 2 * LARGEST_PROMOTION * this.best);
      return recipe.toSpliced(Math.floor(turn * random()), 0, { site: recipe[turn]!.site, weight });
    }
    const stops = new Map<number, number>();
    const share = CHANCE.earlyStop * random();
    return recipe.filter(({ site }, turn) => {
      if (!stops.has(site)) stops.set(site, random() < share ? random() * recipe.length : Infinity);
      return turn < stops.get(site)!;
    });
  }
}
