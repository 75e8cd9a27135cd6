import type { ZodRawShape } from "zod";
import type { Gains } from "@/lib/front/gains";
import type { Answer, Point } from "@/lib/front/result";
import type { Scale } from "@/lib/front/scale";
import type { Selection } from "@/lib/model/design";
import type { Assumptions } from "@/lib/model/figures/assumptions";
import type { Lifetime } from "@/lib/model/figures/lifetime";
import type { Units } from "@/lib/model/figures/measures";
import type { Instance } from "@/lib/model/instance";
import type { Network } from "@/lib/model/network";
import type { OptionTable, OutputOf, Zod } from "@/lib/model/options/option";
import type { Figure } from "@/lib/model/options/value-types";
import type { SweepPlan } from "@/lib/sweep/plan";
import type { FileOpener } from "./own-file";
import type { Feasibility, Rating, Roles, TerminalPath, Verdict } from "./verdict";

/**
 * All that the rest of treefront knows of a kind of question, but for its solver, which `models.ts` names.
 * `docs/extending.md` walks through a new one.
 *
 * `Own` is its instance, and `OwnPoint` its point of a front.
 */
export interface QuestionKind<
  Own extends Instance = Instance,
  Options extends OptionTable = OptionTable,
  OwnPoint extends Point = Point,
> {
  /** Tells the kinds apart between threads, and in the dashboard. */
  name: string;
  wording: Wording;

  /** The options that only some questions take. Two kinds may share one. */
  options: Options;
  /** The values of its options that ask it. */
  askedWith: OutputOf<Options>;
  /** Needed only where `askedWith` cannot say it. */
  isAsked?(request: Request<Options>, rootCount: number): boolean;
  /** The kinds that a request for this one would otherwise seem to ask as well. */
  overrides?: string[];
  /** Whether it takes all the roots that a file marks, where a request names none. */
  takesSeveralRoots?: boolean;
  /** Whether the root is its own choice. The terminals are then just those that any given root would have to reach. */
  choosesRoot?: boolean;
  /** With `choosesRoot`: the same problem with the one root of some given links, which their file may have named. */
  withOwnRoot?(problem: Problem<Own>, links: number[], named?: string): Problem<Own>;
  /** What that root adds to the rating of those links. */
  rootFigures?(problem: Problem<Own>, links: number[]): { cost: number; root: string; openingCost?: number };
  /** Whether its designs are trees that serve a terminal as soon as they join it to a root, and so can be built in phases. */
  hasPhases?: boolean;
  /** The common options that have no meaning for it, each with the reason. */
  declines: Partial<Record<Declinable, string>>;

  /** Adds what is its own to a problem that has the common options applied. It must work in a browser. */
  pose(problem: Problem, request: Request<Options>, roots: number[]): Problem<Own>;
  /** Adds what the files of its options say. */
  readFiles?(problem: Problem<Own>, request: Request<Options>, open: FileOpener): Problem<Own>;
  /** Its two axes, and the way to them from a design's figures. */
  scale(problem: Problem<Own>): Scale;

  /** Judges a design by the question's definition alone. It must share no code with the solver. */
  check(problem: Problem<Own>, design: Selection): Verdict<OwnPoint>;
  /** Rates links that need not be a valid design, for a question whose designs need not be trees. */
  rate?(problem: Problem<Own>, links: number[]): Rating<OwnPoint>;
  /** What can be said without the solver, with which this too shares no code. */
  feasibility(problem: Problem<Own>): Feasibility;

  /** Without an answer, the roles that the question itself gives. */
  roles(problem: Problem<Own>, answer?: Answer<OwnPoint>): Roles;
  paths(problem: Problem<Own>, answer: Answer<OwnPoint>): TerminalPath[];
  /** For a question that adds fields to its points. */
  ownFields?: OwnFields<Own, OwnPoint>;
}

export interface Wording {
  /** What the reference calls it. */
  title: string;
  /** What the form offers. */
  invitation: string;
  /** The options that ask it, as a message names them. */
  askedBy: string;
  /** How to ask it, for the message that one of its own options came without it. */
  hint?: string;
  /** What it calls a terminal, a design and its delay, if not "Terminal", "tree" and "Worst delay". */
  design?: string;
  terminal?: string;
  delay?: string;
}

export const AVERAGE_DELAY = "Average delay";

export type Cells = Record<string, string | number | boolean | undefined>;

export interface OwnFields<Own extends Instance, OwnPoint extends Point> {
  /** How they must look in a saved result. */
  schema(z: Zod): ZodRawShape;
  /** The `choices` of the design that a point stands for, as far as this problem has them. */
  choicesOf?(problem: Problem<Own>, answer: Answer<OwnPoint>): number[];
  /** Takes the place of `check` for a saved point, whose own fields must be right too. */
  checkClaim(problem: Problem<Own>, links: number[], claim: Answer<OwnPoint>): Verdict<OwnPoint>;
  /** The extra columns of exports: those of a point, of a link, of a site, and whole sheets by title. */
  columns(answer: Answer<OwnPoint>): Cells;
  linkColumns?(problem: Problem<Own>, answer: Answer<OwnPoint>): Map<string, Cells>;
  siteColumns?(problem: Problem<Own>, answer: Answer<OwnPoint>): Map<string, Cells>;
  sheets?(answer: Answer<OwnPoint>): Record<string, Cells[]>;
  /** What an export without sheets must hold besides its columns, so that it can be verified. */
  details?(answer: Answer<OwnPoint>): Cells;
  /** The fields as an export gives them back; nothing if the export answers another question. */
  restore(exported: Exported): object | undefined;
  summary(answer: Answer<OwnPoint>, problem?: Problem<Own>): Summary;
}

/** For a terminal: the extra cells of a point's row, and sentences on a single point. */
export interface Summary {
  cells: Record<string, string>;
  sentences: string[];
}

/** An exported design, taken apart. */
export interface Exported {
  summary: Row;
  links: Row[];
  sites: Row[];
  /** The rows of a workbook's sheet; none in other formats. */
  sheet(title: string): Row[];
  /** A field of the summary, read as a number or as JSON. */
  figure(name: string): number | undefined;
  json(name: string): unknown;
}

type Row = Partial<Record<string, string>>;

export type Declinable =
  | "root"
  | "terminals"
  | "skipUnreachable"
  | "minDelay"
  | "maxDelay"
  | "priceSwing"
  | `method ${SweepPlan["method"]}`;

/** A question's own options, and those of the common ones that it may need to read. */
export type Request<Options extends OptionTable> = OutputOf<Options> &
  Assumptions & {
    delay?: string;
    at?: Figure;
    minDelay?: Figure;
    maxDelay?: Figure;
    skipUnreachable?: boolean;
  };

/** A request applied to a network: what the solver needs, and the way back to the planner's ids and units. */
export interface Problem<Own extends Instance = Instance> {
  question: QuestionKind;
  network: Network;
  instance: Own;
  plan: SweepPlan;
  /** A whole unit of the instance is 10^-decimals of the input's unit. */
  decimals: { cost: number; delay: number; load?: number; length?: number } & Gains;
  units: Units;
  /** What the request says of figures that the file lacks. */
  assumptions: Assumptions;
  /** The links that are already paid for. */
  built?: Set<number>;
  /** With `--monthly`, the parts of each link's cost. A built link has no one-off part. */
  lifetime?: Lifetime;
  /** The percentage of `--price-swing`. */
  swing?: number;
  /** The network's notes, and every default that was chosen. */
  notes: string[];
}

export function takes(question: Pick<QuestionKind, "declines">, option: Declinable): boolean {
  return question.declines[option] === undefined;
}

/** The note on a stored sweep whose answer would be another one today. */
export function earlierRule(difference: string): string {
  return `An earlier version of treefront started this sweep, and ${difference}. A copy follows today's rules.`;
}
