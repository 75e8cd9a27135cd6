// A Shapefile's table of attributes. The libraries for it turn figures into doubles, and keep deleted rows.
import { quote } from "@/lib/model/wording";
import { decode } from "../../decode";
import type { Fields } from "../../graphs/builder";
import { checkCount } from "../../limits";
import { Source, type InputFile } from "../../source";

interface Column {
  name: string;
  type: string;
  start: number;
  end: number;
}

const HEADER = 32;
const DESCRIPTOR = 32;
const END_OF_HEADER = 0x0d;
const DELETED = 0x2a;
/** The code pages that the header's "language driver" byte stands for, beyond Windows' Western European. */
const DRIVERS = new Map(
  Object.entries({
    cp437: [0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b],
    cp850: [0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37],
    cp852: [0x1f, 0x22, 0x23, 0x40, 0x64, 0x87],
    cp857: [0x6b, 0x88],
    cp865: [0x08, 0x17, 0x66],
    ibm866: [0x26, 0x65],
    shift_jis: [0x13, 0x7b],
    gbk: [0x4d, 0x7a],
    "euc-kr": [0x4e, 0x79],
    big5: [0x4f, 0x78],
    "windows-874": [0x50, 0x7c],
    "windows-1250": [0xc8],
    "windows-1251": [0xc9],
    "windows-1254": [0xca],
    "windows-1253": [0xcb],
    "windows-1257": [0xcc],
  }).flatMap(([encoding, drivers]) => drivers.map((driver) => [driver, encoding] as const)),
);
const CODE_PAGES = new Map(
  Object.entries({
    65001: "utf-8",
    932: "shift_jis",
    936: "gbk",
    949: "euc-kr",
    950: "big5",
    874: "windows-874",
  }),
);

/** The rows of a `.dbf`; one that was deleted is undefined. `codePage` is the text of the `.cpg`. */
export function readDbf(file: InputFile, shapes: Source, codePage?: string): (Fields | undefined)[] {
  const source = new Source(file);
  const { bytes } = file;
  if (bytes.length <= HEADER) throw source.refusal("the table is cut short.");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [count, first, width] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)];
  const last = first + count * width;
  if (last > bytes.length || first <= HEADER) throw source.refusal("the table is cut short or damaged.");

  const textEncoding = shapes.options.textEncoding ?? encodingOf(codePage) ?? DRIVERS.get(bytes[29]!);
  const textAt = textReader(new Source(file, { textEncoding }), shapes.notes);
  const columns: Column[] = [];
  for (let at = HEADER; at + DESCRIPTOR <= first && bytes[at] !== END_OF_HEADER; at += DESCRIPTOR) {
    const start = columns.at(-1)?.end ?? 1;
    const name = textAt(at, at + 11);
    if (columns.some((column) => column.name === name))
      throw source.refusal(`two columns are called ${quote(name)}.`);
    columns.push({ name, type: String.fromCharCode(bytes[at + 11]!), start, end: start + bytes[at + 16]! });
  }
  if ((columns.at(-1)?.end ?? 1) !== width)
    throw source.refusal("the table is damaged: its columns do not fill a row.");
  checkCount("links", count, file.name);
  checkCount("cells", count * columns.length, file.name);

  return Array.from({ length: count }, (_, row) => {
    const at = first + row * width;
    if (bytes[at] === DELETED) return undefined;
    const cells = columns.map(
      ({ name, type, start, end }) => [name, valueOf(textAt(at + start, at + end), type)] as const,
    );
    return new Map(cells.filter(([, value]) => value !== ""));
  });
}

/** Reads a cell. Most are plain ASCII; the others go the way of every text, which notes a guess at the encoding. */
function textReader(table: Source, notes: string[]): (start: number, end: number) => string {
  const { name, bytes, options } = table;
  const raw = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return (start, end) => {
    const text = raw.toString("latin1", start, end).replace(/\0.*/s, "");
    if (!/[\x80-\xff]/.test(text)) return text.trim();
    const cell = new Source({ name, bytes: bytes.subarray(start, start + text.length) }, options);
    // A cell is cut at a count of bytes, which may fall within a letter.
    const decoded = options.textEncoding === "utf-8" ? new TextDecoder().decode(cell.bytes) : decode(cell);
    for (const note of cell.notes) if (!notes.includes(note)) notes.push(note);
    return decoded.trim().normalize();
  };
}

function valueOf(text: string, type: string): string {
  if (type === "N" || type === "F")
    return /^\*+$/.test(text) ? "" : text.replace(/(\.\d*[1-9])0+$|\.0*$/, "$1");
  if (type === "L") return /^[TY]/i.test(text) ? "true" : /^[FN]/i.test(text) ? "false" : "";
  if (type === "D") return /^0*$/.test(text) ? "" : text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  return text;
}

function encodingOf(codePage: string | undefined): string | undefined {
  const name = codePage
    ?.trim()
    .toLowerCase()
    .replace(/^(ansi|cp|oem|ibm)[ _-]?/, "");
  if (!name || name === "system" || name.startsWith("ldid/")) return undefined;
  if (/^utf-?8$/.test(name)) return "utf-8";
  const part = /^(?:iso.?)?8859.?(\d+)$/.exec(name)?.[1];
  return part
    ? `iso-8859-${part}`
    : (CODE_PAGES.get(name) ?? (/^125\d$/.test(name) ? `windows-${name}` : name.replace(/^\d{3}$/, "cp$&")));
}
