import { skipToken, useMutation, useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useId, useState } from "react";
import { useTRPCClient, type Outputs } from "@/app/_lib/trpc";
import { readWithSidecars, type Upload } from "@/app/_lib/upload";
import type { TypedReadOptions as ReadOptions } from "@/lib/options/reading";

interface Files {
  links: File[];
  sites: File[];
  delays: File[];
}

interface Import {
  files: Files;
  options: ReadOptions;
  /** Of the present files and options, never of earlier ones. */
  preview: Outputs["network"]["preview"] | undefined;
  tables: Outputs["network"]["tables"] | undefined;
  error: Error | null;
  reading: boolean;
  saving: boolean;
  settingsOpen: boolean;
  openSettings: (open: boolean) => void;
  chooseFiles: (change: Partial<Files>) => void;
  changeOptions: (change: ReadOptions) => void;
  save: () => void;
}

/** Files are big: each is sent once per choice, and no answer is kept beyond it. */
const ONCE = { retry: false, staleTime: Infinity, gcTime: 0, refetchOnWindowFocus: false };

/** A house's nearest line may be a motorway, which nobody sees before the prices are set. */
const OFFERED: ReadOptions = { drops: 3 };

export function useImport(): Import {
  const client = useTRPCClient();
  const router = useRouter();
  const form = useId();
  // A `File` cannot be part of a query's key, so choices of files are counted.
  const [{ files, turn }, setChosen] = useState<{ files: Files; turn: number }>({
    files: { links: [], sites: [], delays: [] },
    turn: 0,
  });
  const [options, setOptions] = useState(OFFERED);
  const [opened, openSettings] = useState(false);
  const chosen = files.links.length > 0;

  async function upload(): Promise<Upload & ReadOptions & { nodes?: Upload; delays?: Upload }> {
    const ifAny = async (some: File[]): Promise<Upload | undefined> =>
      some.length > 0 ? readWithSidecars(some) : undefined;
    return {
      ...(await readWithSidecars(files.links)),
      nodes: await ifAny(files.sites),
      delays: await ifAny(files.delays),
      ...options,
    };
  }

  const preview = useQuery({
    ...ONCE,
    queryKey: [form, "preview", turn, options],
    queryFn: chosen ? async () => client.network.preview.mutate(await upload()) : skipToken,
  });
  const settingsOpen = opened || preview.isError;
  const tables = useQuery({
    ...ONCE,
    queryKey: [form, "tables", turn, options.textEncoding],
    queryFn: chosen ? async () => client.network.tables.mutate(await upload()) : skipToken,
    enabled: settingsOpen,
  });
  const saving = useMutation({
    mutationFn: async () => client.network.import.mutate(await upload()),
    onSuccess: ({ id }) => router.push(`/networks/${id}`),
  });

  return {
    files,
    options,
    preview: preview.data,
    tables: tables.data,
    error: preview.error ?? saving.error,
    reading: preview.isFetching,
    saving: saving.isPending || saving.isSuccess,
    settingsOpen,
    openSettings,
    chooseFiles(change) {
      setChosen({ files: { ...files, ...change }, turn: turn + 1 });
      // What was said of one file would silently misread another.
      if (change.links) setOptions(OFFERED);
      else if (change.sites)
        setOptions({ ...options, siteColumns: undefined, sitesSheet: undefined, sitesLayer: undefined });
      saving.reset();
    },
    changeOptions(change) {
      setOptions({ ...options, ...change });
      openSettings(true);
      saving.reset();
    },
    save: () => saving.mutate(),
  };
}
