import { InputError } from "@/lib/model/errors";
import type { Network } from "@/lib/model/network";
import { decode } from "./decode";
import { checkFileSize } from "./limits";
import type { ReadOptions } from "./read-options";

const DOS_END = "\x1a";

export interface InputFile {
  name: string;
  bytes: Uint8Array;
  /** The files that belong with it, such as a Shapefile's `.dbf` and `.prj`. */
  companions?: InputFile[];
}

/** One file format. Adding a format means writing one of these and listing it in `read.ts`. */
export interface Reader {
  /** What the format looks like, for the message that no reader knows a file. */
  description: string;
  /** Whether the format lists its sites. If not, a sites table says which exist. */
  listsSites: boolean;
  recognises(source: Source): boolean;
  read(source: Source): Network;
  /** The names that `--layer` can take. */
  layers?(source: Source): string[];
}

/** A file on its way in. Its text is decoded on first use, so that a binary format never pays for it. */
export class Source {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly companions: InputFile[];
  /** Assumptions made while decoding. */
  readonly notes: string[] = [];
  private decoded?: string;
  private readonly made = new Map<unknown, unknown>();

  constructor(
    file: InputFile,
    readonly options: ReadOptions = {},
  ) {
    checkFileSize(file.bytes.length, file.name);
    this.name = file.name;
    this.bytes = file.bytes;
    this.companions = file.companions ?? [];
    for (const { name, bytes } of this.companions) checkFileSize(bytes.length, name);
  }

  /** Without a byte-order mark, with accents composed, and with every line ending in `\n`. */
  get text(): string {
    if (this.decoded === undefined) {
      const text = decode(this);
      if (text.includes("\0")) throw this.refusal("this is not a text file.");
      if (text.trim() === "") throw this.refusal("the file is empty.");
      this.decoded = (text.endsWith(DOS_END) ? text.slice(0, -1) : text)
        .replace(/^\ufeff+/, "")
        .replace(/\r\r\n|\r\n?/g, "\n")
        .normalize();
    }
    return this.decoded;
  }

  /** What `make` gives for this file, made only once: recognising a format often takes most of reading it. */
  once<T>(make: (source: Source) => T): T {
    if (!this.made.has(make)) this.made.set(make, make(this));
    return this.made.get(make) as T;
  }

  place(line?: number): string {
    return line === undefined ? this.name : `${this.name}, line ${line}`;
  }

  refusal(cause: string, line?: number): InputError {
    return new InputError(`${this.place(line)}: ${cause}`);
  }
}
