import type { ReactNode } from "react";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import { Notice } from "../ui/notice";

/** Says what a sweep that ended without a whole front is good for. The server puts a cause last in the notes. */
export function StatusNotice({ sweep }: { sweep: Sweep }): ReactNode {
  const cause = sweep.notes.at(-1);
  switch (sweep.status) {
    case "infeasible":
      return (
        <Notice tone="bad" title="This set-up has no solution">
          {cause} Change the set-up to try again.
        </Notice>
      );
    case "failed":
      return (
        <Notice tone="bad" title="The sweep could not go on">
          {cause} What it found is kept.
        </Notice>
      );
    case "partial":
    case "cancelled":
      return (
        <Notice tone="caution" title="This front is not fully proven">
          {sweep.points.length > 0
            ? "Every tree shown can be built, but better ones may exist."
            : "The sweep ended before it found a tree."}{" "}
          {sweep.request.method === "heuristic" && sweep.status === "partial"
            ? "For a proof, change the set-up to another method."
            : "Resume to carry on from here."}
        </Notice>
      );
    default:
      return null;
  }
}
