import type { ReactNode } from "react";
import { LINK_FIELDS, READ_OPTIONS, SITE_FIELDS } from "@/lib/options/reading";
import { asOptions, type Option } from "../ui/field";
import styles from "./library.module.css";
import { Choice, OptionField, TypedField } from "./option-field";
import { READ_LABELS, LINK_LABELS, SITE_LABELS } from "./read-labels";
import type { Reading, Tables } from "./use-reading";

type ReadKey = keyof typeof READ_OPTIONS;
type Parts = Tables["file"];

/** The tables of columns come last. */
export const READ_KEYS = (Object.keys(READ_OPTIONS) as ReadKey[]).sort(
  (a, b) => Number(a.endsWith("Columns")) - Number(b.endsWith("Columns")),
);

export function isReadOption(key: string): key is ReadKey {
  return key in READ_OPTIONS;
}

const asWritten = (values: string[]): Option[] =>
  [...new Set(values)].map((value) => ({ value, label: value }));

const ENCODINGS = asOptions({
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16",
  "windows-1252": "Western (Windows-1252)",
  macintosh: "Western (Mac)",
  "windows-1250": "Central European (Windows-1250)",
  "iso-8859-2": "Central European (ISO 8859-2)",
  "windows-1251": "Cyrillic (Windows-1251)",
  "windows-1253": "Greek (Windows-1253)",
  "windows-1254": "Turkish (Windows-1254)",
  "windows-1255": "Hebrew (Windows-1255)",
  "windows-1256": "Arabic (Windows-1256)",
  "windows-1257": "Baltic (Windows-1257)",
  shift_jis: "Japanese (Shift JIS)",
  gb18030: "Simplified Chinese (GB 18030)",
  big5: "Traditional Chinese (Big5)",
  "euc-kr": "Korean (EUC-KR)",
});
const NEIGHBOURS = asWritten(["1", "2", "3", "4", "5", "6", "8", "10", "15", "20", "30", "50"]);

/** The fields of these options. Sheets, layers and columns are chosen from those that the files have. */
export function ReadFields({ keys, reading }: { keys: ReadKey[]; reading: Reading }): ReactNode {
  const { tables, options, change, raised } = reading;
  if (!tables) return <p className="hint">Looking into the files…</p>;
  const links = tables.file.filter(({ holds }) => holds !== "sites");
  const pointsIn = (parts: Parts): Parts => parts.filter(({ holds }) => holds !== "links");
  const sites = pointsIn(tables.nodes.length > 0 ? tables.nodes : tables.file);
  const siteLayers = namesOf(sites, "layer");
  const offered: Partial<Record<ReadKey, Option[]>> = {
    sheet: namesOf(links, "sheet"),
    sitesSheet: namesOf(sites, "sheet"),
    layer: namesOf(links, "layer"),
    sitesLayer: siteLayers.length > 0 ? siteLayers : namesOf(pointsIn(tables.file), "layer"),
    linkColumns: headersOf(links, options.sheet ?? options.layer),
    siteColumns: headersOf(sites, options.sitesSheet ?? options.sitesLayer),
    textEncoding: ENCODINGS,
    neighbours: NEIGHBOURS,
  };

  function fieldOf(key: ReadKey): ReactNode {
    const choices = offered[key]?.length ? offered[key] : undefined;
    if (key === "linkColumns") {
      return (
        <Mapping
          title={READ_LABELS[key]}
          fields={LINK_FIELDS}
          labels={LINK_LABELS}
          offered={(field) =>
            field === "delay" && tables?.delays.length ? headersOf(tables.delays) : choices
          }
          mapped={options[key]}
          onChange={(linkColumns) => change({ linkColumns })}
        />
      );
    }
    if (key === "siteColumns") {
      return (
        <Mapping
          title={READ_LABELS[key]}
          fields={SITE_FIELDS}
          labels={SITE_LABELS}
          offered={() => choices}
          mapped={options[key]}
          onChange={(siteColumns) => change({ siteColumns })}
        />
      );
    }
    return (
      <OptionField
        option={READ_OPTIONS[key]}
        offered={choices}
        value={options[key] === true || options[key]?.toString()}
        onChange={(value) => change({ [key]: value })}
      />
    );
  }

  const matters = (key: ReadKey): boolean =>
    offered[key]?.length !== 0 || raised.includes(key) || options[key] !== undefined;
  return (
    <div className={styles.settings}>
      {keys.filter(matters).map((key) => (
        <div key={key} data-option={key}>
          {fieldOf(key)}
        </div>
      ))}
    </div>
  );
}

function namesOf(parts: Parts, what: "sheet" | "layer"): Option[] {
  return asWritten(parts.flatMap((part) => part[what] ?? []));
}

function headersOf(parts: Parts, chosen?: string): Option[] {
  const named = parts.filter(({ sheet, layer }) => (sheet ?? layer) === chosen);
  return asWritten((named.length > 0 ? named : parts).flatMap(({ headers }) => headers));
}

function Mapping<Field extends string>(props: {
  title: string;
  fields: readonly Field[];
  labels: Record<Field, string>;
  /** Without a list, the column's name is typed. */
  offered: (field: Field) => Option[] | undefined;
  mapped: Partial<Record<Field, string>> | undefined;
  onChange: (mapped: Partial<Record<Field, string>>) => void;
}): ReactNode {
  return (
    <fieldset className={styles.settings}>
      <legend>{props.title}</legend>
      {props.fields.map((field) => {
        const offered = props.offered(field);
        const shared = {
          label: props.labels[field],
          value: props.mapped?.[field],
          onChange: (header: string | undefined) => props.onChange({ ...props.mapped, [field]: header }),
        };
        return offered ? (
          <Choice key={field} offered={offered} {...shared} />
        ) : (
          <TypedField key={field} {...shared} />
        );
      })}
    </fieldset>
  );
}
