import { skipToken, useMutation, useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useId, useState } from "react";
import { useTRPCClient, type Outputs } from "@/app/_lib/trpc";
import { readUpload, type Upload } from "@/app/_lib/upload";
import type { ReadOptions } from "@/lib/formats/read-options";

interface Files {
  links?: File;
  sites?: File;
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
  chooseFiles: (change: Files) => void;
  changeOptions: (change: ReadOptions) => void;
  save: () => void;
}

/** Files are big: each is sent once per choice, and no answer is kept beyond it. */
const ONCE = { retry: false, staleTime: Infinity, gcTime: 0, refetchOnWindowFocus: false };

export function useImport(): Import {
  const client = useTRPCClient();
  const router = useRouter();
  const form = useId();
  // A `File` cannot be part of a query's key, so choices of files are counted.
  const [{ files, turn }, setChosen] = useState<{ files: Files; turn: number }>({ files: {}, turn: 0 });
  const [options, setOptions] = useState<ReadOptions>({});
  const [opened, openSettings] = useState(false);
  const { links, sites } = files;

  async function upload(file: File): Promise<Upload & ReadOptions & { nodes?: Upload }> {
    return { ...(await readUpload(file)), nodes: sites && (await readUpload(sites)), ...options };
  }

  const preview = useQuery({
    ...ONCE,
    queryKey: [form, "preview", turn, options],
    queryFn: links ? async () => client.network.preview.mutate(await upload(links)) : skipToken,
  });
  const settingsOpen = opened || preview.isError;
  const tables = useQuery({
    ...ONCE,
    queryKey: [form, "tables", turn, options.textEncoding],
    queryFn: links ? async () => client.network.tables.mutate(await upload(links)) : skipToken,
    enabled: settingsOpen,
  });
  const saving = useMutation({
    mutationFn: async (file: File) => client.network.import.mutate(await upload(file)),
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
      setOptions("links" in change ? {} : { ...options, siteColumns: undefined, sitesSheet: undefined });
      saving.reset();
    },
    changeOptions(change) {
      setOptions({ ...options, ...change });
      openSettings(true);
      saving.reset();
    },
    save: () => links && saving.mutate(links),
  };
}
