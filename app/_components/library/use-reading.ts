import { skipToken, useMutation, useQuery } from "@tanstack/react-query";
import { useId, useState } from "react";
import type { Outputs } from "@/app/_lib/trpc";
import { isForReading, optionsNamedIn, type ReadingKey } from "@/lib/options/named";
import type { TypedReadOptions as ReadOptions } from "@/lib/options/reading";

type Preview = Outputs["network"]["preview"];
export type Tables = Outputs["network"]["tables"];

/** Files that the server can read: those just chosen, or a stored network's. */
export interface Readable {
  /** Changes whenever the files do. */
  key: string | number;
  preview: (options: ReadOptions) => Promise<Preview>;
  tables: (options: ReadOptions) => Promise<Tables>;
  save: (options: ReadOptions) => Promise<void>;
}

export interface Reading {
  options: ReadOptions;
  /** Of the present files and options, never of earlier ones. */
  preview: Preview | undefined;
  tables: Tables | undefined;
  error: Error | null;
  isReading: boolean;
  isSaving: boolean;
  /** The options whose fields stand in front: a refusal named them, or the planner asked for them. */
  raised: ReadingKey[];
  raise: (key: ReadingKey) => void;
  settingsOpen: boolean;
  openSettings: (open: boolean) => void;
  change: (change: ReadOptions) => void;
  /** For other files. */
  restart: (options: ReadOptions) => void;
  save: () => void;
}

/** Files are big: each is read once per choice, and no answer is kept beyond it. */
const ONCE = { retry: false, staleTime: Infinity, gcTime: 0, refetchOnWindowFocus: false };

/**
 * Tries options on some files until the planner is content, and then stores the network.
 * @param wanted The options that the planner came to change. An empty list opens them all.
 */
export function useReading(files: Readable | undefined, first: ReadOptions, wanted?: ReadingKey[]): Reading {
  const form = useId();
  const [options, setOptions] = useState(first);
  const [kept, setKept] = useState(wanted ?? []);
  const [opened, openSettings] = useState(wanted?.length === 0);

  const preview = useQuery({
    ...ONCE,
    queryKey: [form, "preview", files?.key, options],
    queryFn: files ? () => files.preview(options) : skipToken,
  });
  const named = optionsNamedIn(preview.error?.message ?? "").filter(isForReading);
  const raised = [...new Set([...kept, ...named])];
  const settingsOpen = opened || (preview.isError && named.length === 0);
  const { textEncoding } = options;
  const tables = useQuery({
    ...ONCE,
    queryKey: [form, "tables", files?.key, textEncoding],
    queryFn: files ? () => files.tables({ textEncoding }) : skipToken,
    enabled: settingsOpen || raised.length > 0,
  });
  const saving = useMutation({ mutationFn: async () => files?.save(options) });

  return {
    options,
    preview: preview.data,
    tables: tables.isError ? { file: [], nodes: [], delays: [] } : tables.data,
    error: preview.error ?? saving.error,
    isReading: preview.isFetching,
    isSaving: saving.isPending || saving.isSuccess,
    raised,
    raise: (key) => setKept([...raised, key]),
    settingsOpen,
    openSettings,
    change(change) {
      setOptions({ ...options, ...change });
      // The refusal goes, but its fields must stay under the planner's hands.
      setKept(raised);
      openSettings(settingsOpen);
      saving.reset();
    },
    restart(next) {
      setOptions(next);
      setKept([]);
      saving.reset();
    },
    save: () => saving.mutate(),
  };
}
