import type { ComponentType } from "react";
import type { Draft, DraftProps } from "@/app/_components/setup/draft";
import type { View } from "@/app/_components/sweep/insight";
import type { Setting } from "@/app/_components/sweep/use-setting";
import type { Units } from "@/app/_lib/units";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import type { Point } from "@/lib/front/result";
import type { SweepRequest } from "@/lib/options/request";

/** A view, and the row that is picked in it. */
export interface Shown {
  view: string;
  item?: string;
}

/** What the dashboard shows of one kind of question, where the defaults would not do. */
export interface QuestionViews {
  /** Its part of the set-up form. Without it, each of its options gets a plain field. */
  Settings?: ComponentType<DraftProps>;
  /** What it adds to the form's request, or takes away. Throws an error that says what is missing. */
  request?(draft: Draft): Record<string, unknown>;
  /** What a sweep will do, if not "reach TERMINALS from ROOTS". */
  aim?(terminals: string, roots: string): string;
  /** What a request asks of every design, in a few words each. */
  terms?(request: SweepRequest, units: Units): (string | false | undefined)[];
  /** Its own ways to look at a design. They come before the common ones, and replace those of the same name. */
  views?: View[];
  /** What a click on a design's site or link shows, if not its delay or its failure as in a tree. */
  onMapClick?(clicked: { kind: "site" | "link"; id: string }, shown: Shown, setting: Setting): Shown;
  /** More figures for the head of a design, each with its title. */
  figures?(point: Point, units: Units): [string, number][];
  /** A table that the report prints in full. */
  appendix?: View;
  /** Buttons for the head of a sweep's page. */
  Actions?: ComponentType<{ sweep: Sweep }>;
}
