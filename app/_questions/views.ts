import type { ComponentType } from "react";
import type { Draft, DraftProps } from "@/app/_components/setup/draft";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import type { Setting } from "@/lib/report/setting";

export interface ActionProps {
  sweep: Sweep;
  setting: Setting;
}

/** A view, and the row that is picked in it. */
export interface Shown {
  view: string;
  item?: string;
}

/** What one kind of question adds to the dashboard's controls. How its designs are told is in `lib/report/questions`. */
export interface QuestionViews {
  /** Its part of the set-up form. Without it, each of its options gets a plain field. */
  Settings?: ComponentType<DraftProps>;
  /** What it adds to the form's request, or takes away. Throws an error that says what is missing. */
  request?(draft: Draft): Record<string, unknown>;
  /** What a sweep will do, if not "reach TERMINALS from ROOTS". */
  aim?(terminals: string, roots: string): string;
  /** What a click on a design's site or link shows, if not its delay or its failure as in a tree. */
  onMapClick?(clicked: { kind: "site" | "link"; id: string }, shown: Shown, setting: Setting): Shown;
  /** Buttons for the head of a sweep's page. */
  Actions?: ComponentType<ActionProps>;
}
