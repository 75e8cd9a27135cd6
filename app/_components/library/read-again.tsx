import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useRouter } from "next/navigation";
import { useEffect, useRef, type ReactNode } from "react";
import { explain } from "@/app/_lib/request-error";
import { useTRPC, useTRPCClient, type Outputs } from "@/app/_lib/trpc";
import { useUrlState } from "@/app/_lib/use-url-state";
import { Card } from "../ui/card";
import { addressOf, type Place } from "./read-again-link";
import { isReadOption } from "./read-fields";
import { ReadingPanel, SaveButton } from "./reading-panel";
import { useReading } from "./use-reading";

/** Shown while the address has `?read=OPTION`. The result is a new network, so that earlier sweeps stay true. */
export function ReadAgain(place: Place): ReactNode {
  const [option] = useUrlState("read");
  const stored = useQuery(
    useTRPC().network.reading.queryOptions({ id: place.networkId }, { enabled: !!option }),
  );
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => top.current?.focus(), [option]);
  if (!option) return null;
  return (
    <div ref={top} tabIndex={-1}>
      <Card title="Read the files again" aside={<Link href={addressOf(place)}>Close</Link>}>
        {stored.data ? (
          <Form key={option} place={place} stored={stored.data} option={option} />
        ) : (
          <p role="status">{stored.error ? explain(stored.error) : "Looking for the files…"}</p>
        )}
      </Card>
    </div>
  );
}

function Form(props: { place: Place; stored: Outputs["network"]["reading"]; option: string }): ReactNode {
  const { place, stored, option } = props;
  const id = place.networkId;
  const { network } = useTRPCClient();
  const router = useRouter();
  const reading = useReading(
    {
      key: id,
      preview: (options) => network.previewAgain.mutate({ id, ...options }),
      tables: (options) => network.tablesAgain.mutate({ id, ...options }),
      async save(options) {
        const saved = await network.reread.mutate({ id, ...options });
        router.push(addressOf({ ...place, networkId: saved.id }));
      },
    },
    stored.options,
    isReadOption(option) ? [option] : [],
  );
  return (
    <>
      <p className="hint">{stored.files.join(", ")}</p>
      <ReadingPanel reading={reading} />
      <div className="row">
        <SaveButton reading={reading}>Import as a new network</SaveButton>
        <span className="hint">This network and its sweeps stay as they are.</span>
      </div>
    </>
  );
}
