import type { Point } from "@/lib/front/result";
import type { SweepRequest } from "@/lib/options/request";
import type { Problem } from "@/lib/questions/kind";
import type { Subject, View } from "../insight";
import type { Units } from "../units";

/** How one kind of question is told, in the dashboard and on paper, where the defaults would not do. */
export interface Reading {
  /** What a request asks of every design, in a few words each. */
  terms?(request: SweepRequest, units: Units): (string | false | undefined)[];
  /** Its own ways to look at a design. They come before the common ones, and replace those of the same name. */
  views?: View[];
  /** More figures for the head of a design, each with its title. */
  figures?(point: Point, units: Units): [string, number][];
  /** A site that each design chooses for itself. Charts and tables tell the points apart by it. */
  choice?: { title: string; siteOf(point: Point): string };
  /** What it promises the terminals about failures. */
  assurances?(subject: Subject): Map<string, Assurance>;
  /** Whether any terminal has one of its own. */
  hasAssurances?(problem: Problem): boolean;
  /** A table that the report prints in full. */
  appendix?: View;
}

export interface Assurance {
  /** Present where the terminals have classes of protection. */
  survives?: string;
  /** The worst after a failure that it must survive, if there is any. */
  delay?: number;
  margin?: number;
}
