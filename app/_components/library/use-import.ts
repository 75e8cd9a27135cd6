import { useRouter } from "next/navigation";
import { useState } from "react";
import { useTRPCClient } from "@/app/_lib/trpc";
import { readWithSidecars, type Upload } from "@/app/_lib/upload";
import type { TypedReadOptions as ReadOptions } from "@/lib/options/reading";
import { useReading, type Readable, type Reading } from "./use-reading";

interface Files {
  links: File[];
  sites: File[];
  delays: File[];
}

/** A house's nearest line may be a motorway, which nobody sees before the prices are set. */
const OFFERED: ReadOptions = { drops: 3 };

export function useImport(): {
  files: Files;
  chooseFiles: (change: Partial<Files>) => void;
  reading: Reading;
} {
  const { network } = useTRPCClient();
  const router = useRouter();
  // A `File` cannot be part of a query's key, so choices of files are counted.
  const [{ files, turn }, setChosen] = useState<{ files: Files; turn: number }>({
    files: { links: [], sites: [], delays: [] },
    turn: 0,
  });

  async function upload(
    options: ReadOptions,
  ): Promise<Upload & ReadOptions & { nodes?: Upload; delays?: Upload }> {
    const ifAny = async (some: File[]): Promise<Upload | undefined> =>
      some.length > 0 ? readWithSidecars(some) : undefined;
    return {
      ...(await readWithSidecars(files.links)),
      nodes: await ifAny(files.sites),
      delays: await ifAny(files.delays),
      ...options,
    };
  }
  const chosen: Readable = {
    key: turn,
    preview: async (options) => network.preview.mutate(await upload(options)),
    tables: async (options) => network.tables.mutate(await upload(options)),
    save: async (options) =>
      router.push(`/networks/${(await network.import.mutate(await upload(options))).id}`),
  };
  const reading = useReading(files.links.length > 0 ? chosen : undefined, OFFERED);

  function chooseFiles(change: Partial<Files>): void {
    setChosen({ files: { ...files, ...change }, turn: turn + 1 });
    const { options } = reading;
    // What was said of one file would silently misread another.
    if (change.links) reading.restart(OFFERED);
    else if (change.sites)
      reading.restart({ ...options, siteColumns: undefined, sitesSheet: undefined, sitesLayer: undefined });
    else
      reading.restart({
        ...options,
        linkColumns: options.linkColumns && { ...options.linkColumns, delay: undefined },
      });
  }
  return { files, chooseFiles, reading };
}
