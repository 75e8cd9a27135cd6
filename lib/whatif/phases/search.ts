// The best order of building: nested subtrees S(1), S(2), ..., each within its funds, with the greatest sum of values.
// A beam search gives each step its phase in turn. A partial plan is bounded by letting every phase finish on its own.
// The beam widens until it has dropped no plan that could beat the best one, which is then proven.
import { Prospects } from "./prospects";
import { stepsOf, type Project, type Step } from "./steps";

export interface Schedule {
  /** By link, its phase from 0; the number of phases if none builds it. */
  phase: number[];
  /** The sum over the phases of the value that has been built. */
  total: number;
  /** No schedule has a greater total. */
  upperBound: number;
}

export interface Patience {
  /** In units of about a second. */
  work: number;
  isLate(): boolean;
}

/** How many times a plan is tried against a phase in a unit of work. */
const TRIES_PER_UNIT = 5_000_000;
const WIDENING = 4;
/** Bounds the memory: the beam's width times the number of steps, and the width alone. */
const MOST = { choices: 20_000_000, width: 300_000 };
/** A plan is held against so many better ones that have the same steps open. */
const RIVALS = 24;

interface Choice {
  phase: number;
  before?: Choice;
}

interface Plan {
  /** By phase, the money that is left at its end. */
  left: number[];
  /** By phase, the first step that it may still build. */
  next: number[];
  total: number;
  bound: number;
  /** The bound, with a slight preference for money to spare. */
  rank: number;
  last?: Choice;
}

export function schedule(project: Project, patience: Patience): Schedule {
  const { funds, value } = project;
  const { free, steps } = stepsOf(project);
  const search = new BeamSearch(steps, funds);
  for (let width = 1; search.total < search.upperBound; width *= WIDENING) {
    // The first, narrow beam always ends, so that there is a plan.
    const isOver = (): boolean =>
      width > 1 && (search.tries > patience.work * TRIES_PER_UNIT || patience.isLate());
    if (isOver() || (width > 1 && (width > MOST.width || width * steps.length > MOST.choices))) break;
    search.run(width, isOver);
  }

  const phase = value.map(() => funds.length);
  for (const link of free) phase[link] = 0;
  for (let at = steps.length - 1, choice = search.best; choice; at--, choice = choice.before)
    for (const link of steps[at]!.links) phase[link] = choice.phase;
  const given = funds.length * free.reduce((sum, link) => sum + value[link]!, 0);
  return { phase, total: given + search.total, upperBound: given + search.upperBound };
}

class BeamSearch {
  best: Choice | undefined;
  total = 0;
  upperBound: number;
  tries = 0;
  private readonly prospects: Prospects;

  constructor(
    private readonly steps: Step[],
    private readonly funds: number[],
  ) {
    this.prospects = new Prospects(steps, funds);
    this.upperBound = funds.reduce((sum, money, phase) => sum + this.prospects.bound(phase, 0, money), 0);
  }

  run(width: number, isOver: () => boolean): void {
    const { steps, funds, upperBound } = this;
    let beam: Plan[] = [{ left: funds, next: funds.map(() => 0), total: 0, bound: upperBound, rank: 0 }];
    let dropped = 0;
    for (let at = 0; at < steps.length && beam.length > 0; at++) {
      if (isOver()) return;
      const candidates: Plan[] = [];
      for (const plan of beam) this.extend(plan, at, candidates);
      candidates.sort((a, b) => b.rank - a.rank);
      const kept = new Map<number, Plan[]>();
      beam = [];
      for (const plan of candidates) {
        if (beam.length === width) dropped = Math.max(dropped, plan.bound);
        else if (admit(kept, plan)) beam.push(plan);
      }
    }
    for (const { total, last } of beam) if (total > this.total) [this.total, this.best] = [total, last];
    this.upperBound = Math.min(upperBound, Math.max(this.total, dropped));
  }

  /** Adds the plan with each phase for this step, or with none, where that could still beat the best. */
  private extend(plan: Plan, at: number, candidates: Plan[]): void {
    const { prospects } = this;
    const { cost, value, end } = this.steps[at]!;
    const count = plan.left.length;
    // The phases that can build the step are the last ones, as they have all that the earlier ones have.
    let first = count;
    while (first > 0 && plan.next[first - 1]! <= at && plan.left[first - 1]! >= cost) first--;
    for (let chosen = first; chosen <= count; chosen++) {
      const [left, next] = [plan.left.slice(), plan.next.slice()];
      const total = plan.total + value * (count - chosen);
      let [bound, estimate] = [total, total];
      for (let phase = count - 1, most = Infinity; phase >= 0; phase--) {
        // What a phase spends is missing at the end of the later ones too.
        most = left[phase] = Math.min(most, left[phase]! - (phase >= chosen ? cost : 0));
        next[phase] = phase >= chosen ? at + 1 : Math.max(next[phase]!, end);
        bound += prospects.bound(phase, next[phase]!, most);
        estimate += prospects.estimate(phase, next[phase]!, most);
      }
      this.tries += count;
      if (bound <= this.total) continue;
      const last = { phase: chosen, before: plan.last };
      candidates.push({ left, next, total, bound, rank: bound + estimate / 1000, last });
    }
  }
}

/** Files a plan, unless one that was filed before has as much value, money and freedom. */
function admit(kept: Map<number, Plan[]>, plan: Plan): boolean {
  const key = plan.next.reduce((hash, step) => (Math.imul(hash, 1_000_003) + step) | 0, plan.total | 0);
  const alike = kept.get(key) ?? kept.set(key, []).get(key)!;
  const beats = ({ total, left, next }: Plan): boolean =>
    total >= plan.total &&
    left.every((money, phase) => money >= plan.left[phase]! && next[phase]! <= plan.next[phase]!);
  if (alike.some(beats)) return false;
  if (alike.length < RIVALS) alike.push(plan);
  return true;
}
