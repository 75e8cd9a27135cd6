import Link from "next/link";
import type { ReactNode } from "react";
import type { Sweep } from "@/app/_lib/use-live-sweep";
import { isForReading, NAMED_OPTIONS, type OptionKey } from "@/lib/options/named";
import { ReadAgainLink } from "../library/read-again-link";

/** Leads from a sweep to the page on which this option can be changed. */
export function OptionLink({ sweep, option }: { sweep: Sweep; option: OptionKey }): ReactNode {
  const { id, networkId } = sweep;
  if (isForReading(option)) return <ReadAgainLink networkId={networkId} from={id} option={option} />;
  return (
    <Link href={`/networks/${networkId}?from=${id}`}>
      Change “{NAMED_OPTIONS[option].label}” in the set-up
    </Link>
  );
}
