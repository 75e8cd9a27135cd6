import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { SweepList } from "../_components/library/sweep-list";
import { PageHeader } from "../_components/ui/page-header";

export const metadata: Metadata = { title: "Sweeps" };

export default function SweepsPage(): ReactNode {
  return (
    <div className="stack narrow">
      <PageHeader
        title="Sweeps"
        summary="A sweep finds the cheapest tree for every delay budget."
        actions={
          <Link href="/networks" className="button primary">
            New sweep
          </Link>
        }
      />
      <SweepList title="All sweeps" />
    </div>
  );
}
