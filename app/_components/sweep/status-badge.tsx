import type { ReactNode } from "react";
import type { SweepStatus } from "@/app/_lib/sweep-status";
import { Badge, type Tone } from "../ui/notice";

const LOOKS: Record<SweepStatus, [word: string, tone: Tone]> = {
  queued: ["Waiting", "neutral"],
  running: ["Running", "busy"],
  complete: ["Complete", "good"],
  partial: ["Partial", "caution"],
  cancelled: ["Stopped", "caution"],
  infeasible: ["No tree possible", "bad"],
  failed: ["Failed", "bad"],
};

export function StatusBadge({ status }: { status: SweepStatus }): ReactNode {
  const [word, tone] = LOOKS[status];
  return <Badge tone={tone}>{word}</Badge>;
}
