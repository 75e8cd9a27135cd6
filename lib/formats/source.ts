import { InputError } from "@/lib/errors";
import type { Network } from "@/lib/network/network";
import type { ReadOptions } from "./read-options";

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** One file format. Adding a format means writing one of these and listing it in `read.ts`. */
export interface Reader {
  /** What the format looks like, for the message that no reader knows a file. */
  description: string;
  /** Whether the format lists its sites. If not, a sites table says which exist. */
  listsSites: boolean;
  recognises(source: Source): boolean;
  read(source: Source): Network;
}

/** A file on its way in. Its text is decoded on first use, so that a binary format never pays for it. */
export class Source {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Assumptions made while decoding. */
  readonly notes: string[] = [];
  private decoded?: string;

  constructor(
    file: InputFile,
    readonly options: ReadOptions = {},
  ) {
    this.name = file.name;
    this.bytes = file.bytes;
  }

  /** Without a byte-order mark, and with every line ending in `\n`. */
  get text(): string {
    if (this.decoded === undefined) {
      const text = this.decode();
      if (text.includes("\0")) throw this.refusal("this is not a text file.");
      if (text.trim() === "") throw this.refusal("the file is empty.");
      this.decoded = text.replace(/\r\n?/g, "\n");
    }
    return this.decoded;
  }

  place(line?: number): string {
    return line === undefined ? this.name : `${this.name}, line ${line}`;
  }

  refusal(cause: string, line?: number): InputError {
    return new InputError(`${this.place(line)}: ${cause}`);
  }

  private decode(): string {
    const [first, second] = this.bytes;
    if (first === 0xff && second === 0xfe) return new TextDecoder("utf-16le").decode(this.bytes);
    if (first === 0xfe && second === 0xff) return new TextDecoder("utf-16be").decode(this.bytes);
    try {
      return new TextDecoder("utf-8", { fatal: true }).decode(this.bytes);
    } catch {
      this.notes.push(`${this.name} is not UTF-8, so it was read as Windows-1252.`);
      // Outside stream mode, some versions of Node take this encoding for Latin-1 and lose the euro sign.
      return new TextDecoder("windows-1252").decode(this.bytes, { stream: true });
    }
  }
}
