import type { ReactNode } from "react";
import type { StoredNetwork } from "@/app/_lib/use-network";
import { isForReading } from "@/lib/options/named";
import { OptionControls } from "../ui/advice";
import { Disclosure } from "../ui/disclosure";
import { Notes } from "../ui/notes";
import { ReadAgain } from "./read-again";
import { ReadAgainLink } from "./read-again-link";

/** More notes than these would push the form out of view, so they start folded. */
const FEW_NOTES = 6;

/** The notes of a network's reader, and the way to overrule each. `from` is the sweep that the page starts from. */
export function HowRead({ network, from }: { network: StoredNetwork; from?: string }): ReactNode {
  const { id, notes, parentId } = network;
  const place = { networkId: id, from };
  return (
    <>
      <Disclosure
        title={`How the file was read${parentId ? " and edited" : ""}`}
        open={notes.length > 0 && notes.length <= FEW_NOTES}
      >
        <OptionControls value={(key) => isForReading(key) && <ReadAgainLink {...place} option={key} />}>
          <Notes notes={notes} />
        </OptionControls>
        <ReadAgainLink {...place} />
      </Disclosure>
      <ReadAgain {...place} />
    </>
  );
}
