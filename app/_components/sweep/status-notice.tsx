import type { ReactNode } from "react";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import { describeCertified } from "@/lib/report/wording";
import { Advice, OptionControls } from "../ui/advice";
import { Notice } from "../ui/notice";
import { inPageWords } from "../ui/page-words";
import { OptionLink } from "./option-link";

/** In percent. */
const GOOD_GAP = 1;

/** Says what a sweep that ended without a whole front is good for. The server puts a cause last in the notes. */
export function StatusNotice({ sweep }: { sweep: Sweep }): ReactNode {
  const cause = sweep.notes.at(-1) ?? "";
  const certified = describeCertified(sweep);
  const isEnough = 100 * sweep.gap <= Number(sweep.request.gap ?? GOOD_GAP);
  switch (sweep.status) {
    case "infeasible":
      return (
        <Notice tone="bad" title="This set-up has no solution">
          <OptionControls value={(option) => <OptionLink sweep={sweep} option={option} />}>
            <Advice message={`${cause} Change the set-up to try again.`} />
          </OptionControls>
        </Notice>
      );
    case "failed":
      return (
        <Notice tone="bad" title="The sweep could not go on">
          {inPageWords(cause)} What it found is kept.
        </Notice>
      );
    case "partial":
    case "cancelled":
      return (
        <Notice
          tone={!certified ? "caution" : isEnough ? "good" : "busy"}
          title={certified ?? "This front is not fully proven"}
        >
          {sweep.points.length === 0
            ? "The sweep ended before it found a design."
            : certified
              ? "That holds for every budget. Each design shown can be built, but better ones may exist."
              : "Each design shown can be built, but better ones may exist."}{" "}
          {sweep.request.method === "heuristic" && sweep.status === "partial"
            ? "For a proof, change the set-up to another method."
            : "Resume to carry on from here."}
        </Notice>
      );
    default:
      return null;
  }
}
