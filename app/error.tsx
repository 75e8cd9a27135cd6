"use client";

import type { ReactNode } from "react";
import { Empty } from "./_components/ui/placeholder";

export default function PageFault({ error }: { error: Error }): ReactNode {
  return (
    <Empty title="This page could not be shown">
      <p role="alert">{error.message}</p>
      <p>Your networks and sweeps are still stored.</p>
      <button type="button" className="button" onClick={() => location.reload()}>
        Reload
      </button>
    </Empty>
  );
}
