import { loadPackage } from "./packages/load";
import type { ReadOptions } from "./read-options";

/** What decoding needs of a `Source`. */
interface Undecoded {
  name: string;
  bytes: Uint8Array;
  options: ReadOptions;
  notes: string[];
  refusal(cause: string, line?: number): Error;
}

const OTHER_KINDS: [RegExp, string][] = [
  [/^%PDF-/, "a PDF document"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, "a picture"],
  [/^(.\x8b|7z\xbc\xaf|\xfd7zXZ)/, "a packed archive; unpack it first"],
];

/** A file's text, by what the file marks, else by the user's word, else by a guess that a note states. */
export function decode(source: Undecoded): string {
  const head = String.fromCharCode(...source.bytes.subarray(0, 200));
  const marked = markedEncoding(head);
  if (marked) return decodeAs(marked, source);
  if (source.options.textEncoding) return decodeAs(source.options.textEncoding, source);
  const kind = OTHER_KINDS.find(([signature]) => signature.test(head))?.[1];
  if (kind) throw source.refusal(`this is not a text file, but ${kind}.`);

  // Editors save as UTF-8 and leave the declaration as it was; other text is hardly ever valid UTF-8.
  const utf8 = strictly("utf-8", source.bytes);
  if (utf8 !== undefined) return utf8;
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/i.exec(head)?.[1];
  if (declared && !/^(utf|(us-)?ascii)/i.test(declared)) return decodeAs(declared, source);
  refuseDamagedUtf8(source);
  source.notes.push(
    `${source.name} is not UTF-8, so it was read as Windows-1252. If names look wrong, give --text-encoding.`,
  );
  return decodeAs("windows-1252", source);
}

/** UTF-8 with a few stray bytes would have every accent garbled by the fallback. */
function refuseDamagedUtf8(source: Undecoded): void {
  const text = new TextDecoder().decode(source.bytes);
  let balance = 0;
  for (const character of text) if (character > "\x7f") balance += character === "\ufffd" ? -1 : 1;
  if (balance <= 0) return;
  const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
  throw source.refusal(
    "a byte here is not UTF-8, unlike the rest. Retype it, or give --text-encoding.",
    line,
  );
}

/** By a byte-order mark, or by the zero bytes that wide encodings put beside Latin letters. */
function markedEncoding(head: string): string | undefined {
  if (/^(\xff\xfe\0\0|([^\0]\0\0\0){2})/.test(head)) return "utf-32le";
  if (/^(\0\0\xfe\xff|(\0\0\0[^\0]){2})/.test(head)) return "utf-32be";
  if (/^(\xff\xfe|([^\0]\0){4})/.test(head)) return "utf-16le";
  if (/^(\xfe\xff|(\0[^\0]){4})/.test(head)) return "utf-16be";
  return head.startsWith("\xef\xbb\xbf") ? "utf-8" : undefined;
}

function decodeAs(encoding: string, source: Undecoded): string {
  const wide = /^utf-32[lb]e$/.test(encoding);
  const text = wide
    ? fromUtf32(source.bytes, encoding.endsWith("le"))
    : (fromDos(encoding, source.bytes) ?? strictly(encoding, source.bytes));
  if (text !== undefined) return text;
  throw source.refusal(
    `the text cannot be read as ${encoding}: the file is cut short, or the encoding is wrong or unknown.`,
  );
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    if (decoder.encoding === "utf-8") return decoder.decode(bytes);
    // Outside stream mode, some versions of Node take Windows-1252 for Latin-1 and lose the euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Node knows only the encodings of the web, and old Shapefiles use the code pages of DOS. */
function fromDos(encoding: string, bytes: Uint8Array): string | undefined {
  if (!/^(cp|ibm)-?[478]\d\d$/i.test(encoding)) return undefined;
  const iconv = loadPackage("iconv-lite") as typeof import("iconv-lite");
  return iconv.encodingExists(encoding) ? iconv.decode(bytes, encoding) : undefined;
}

function fromUtf32(bytes: Uint8Array, littleEndian: boolean): string | undefined {
  if (bytes.length % 4 !== 0) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const characters: string[] = [];
  for (let at = 0; at < bytes.length; at += 4) {
    const code = view.getUint32(at, littleEndian);
    if (code > 0x10ffff) return undefined;
    characters.push(String.fromCodePoint(code));
  }
  return characters.join("");
}
