import type { ComponentType } from "react";
import type { Draft, DraftProps } from "@/app/_components/setup/draft";
import type { View } from "@/app/_components/sweep/insight";
import type { Units } from "@/app/_lib/units";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import type { SweepRequest } from "@/lib/options/request";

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
  onMapClick?(kind: "site" | "link", id: string, view: string): { view: string; item: string };
  /** A table that the report prints in full. */
  appendix?: View;
  /** Buttons for the head of a sweep's page. */
  Actions?: ComponentType<{ sweep: Sweep }>;
}
