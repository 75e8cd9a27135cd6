import type { InputOf } from "@/lib/model/options/option";
import type { SentFile } from "@/lib/model/options/sent-file";
import type { FILE_OPTIONS, READ_OPTIONS } from "@/lib/options/reading";
import type { FileKey } from "@/lib/options/request";
import type { SWEEP_OPTIONS } from "@/lib/options/table";

/** A file's name, which messages use, and its text or bytes. The format is told from the content. */
export interface NetworkFile {
  name: string;
  content: string | Uint8Array;
  /** The files that belong with it, such as a Shapefile's `.dbf` and `.prj`. */
  companions?: NetworkFile[];
}

/** A file on disk. The companions of a Shapefile are found beside it. */
export interface FilePath {
  path: string;
}

type FileOptions = { [Key in keyof typeof FILE_OPTIONS]?: NetworkFile | FilePath };

/** What settles a file's doubts, as the options of `treefront solve` do. */
export interface ReadOptions extends InputOf<typeof READ_OPTIONS>, FileOptions {}

/** The options of `treefront solve` in camelCase, with lists as arrays. */
export interface SolveOptions
  extends
    Omit<InputOf<typeof SWEEP_OPTIONS>, FileKey>,
    Partial<Record<FileKey, NetworkFile | FilePath | SentFile>> {
  /** Ends the run at once. `solve` then resolves with what it has. */
  signal?: AbortSignal;
  /** Takes the lines of `--log`. `true` writes them to standard error. */
  log?: boolean | ((line: string) => void);
}
