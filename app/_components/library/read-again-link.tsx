import Link from "next/link";
import type { ReactNode } from "react";
import type { ReadingKey } from "@/lib/options/named";
import { READ_LABELS } from "./read-labels";

export interface Place {
  networkId: string;
  /** The sweep whose set-up is to be kept. */
  from?: string;
}

export function addressOf({ networkId, from }: Place, read?: string): string {
  const query = new URLSearchParams({ ...(from && { from }), ...(read && { read }) });
  return `/networks/${networkId}${query.size > 0 ? `?${query}` : ""}`;
}

/** Leads to `ReadAgain`, with this option's field in front. */
export function ReadAgainLink({ option, ...place }: Place & { option?: ReadingKey }): ReactNode {
  return (
    <Link href={addressOf(place, option ?? "files")} prefetch={false}>
      {option ? `Read again with “${READ_LABELS[option]}”` : "Read the files again with other options"}
    </Link>
  );
}
