import type { Point } from "@/lib/front/result";
import type { SweepRequest } from "@/lib/options/request";
import type { View } from "../insight";
import type { Units } from "../units";

/** How one kind of question is told, in the dashboard and on paper, where the defaults would not do. */
export interface Reading {
  /** What a request asks of every design, in a few words each. */
  terms?(request: SweepRequest, units: Units): (string | false | undefined)[];
  /** Its own ways to look at a design. They come before the common ones, and replace those of the same name. */
  views?: View[];
  /** More figures for the head of a design, each with its title. */
  figures?(point: Point, units: Units): [string, number][];
  /** A table that the report prints in full. */
  appendix?: View;
}
