import type { ReactNode } from "react";
import type { FrontFormat, TreeFormat } from "@/lib/formats/write";

const FORMATS: (TreeFormat & FrontFormat)[] = ["csv", "json"];

/** Links to a sweep's front or, given a delay, to that tree. */
export function Downloads({ sweepId, delay }: { sweepId: string; delay?: number }): ReactNode {
  const subject = delay === undefined ? "front" : "tree";
  const address = (format: string): string =>
    `/api/download/sweeps/${encodeURIComponent(sweepId)}/${subject}?` +
    new URLSearchParams({ ...(delay !== undefined && { delay: String(delay) }), format });
  return (
    <div className="row">
      <span className="hint">Download {subject}</span>
      {FORMATS.map((format) => (
        <a
          key={format}
          href={address(format)}
          download
          className="button small"
          aria-label={`Download ${subject} as ${format.toUpperCase()}`}
        >
          {format.toUpperCase()}
        </a>
      ))}
    </div>
  );
}
