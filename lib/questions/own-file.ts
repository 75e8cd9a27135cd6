import type { SentFile } from "@/lib/model/options/sent-file";

/** A file that one of a question's options brings, with its encoding or its workbook already dealt with. */
export interface OwnFile {
  name: string;
  /** Nothing for a workbook. */
  text: string | undefined;
  /** What was assumed in reading it so far. */
  notes(): string[];
  /** The headers of the table's columns of figures that were not asked for. */
  unusedColumns(): string[];
  /** The file's name and a line, to open a message. */
  place(line?: number): string;
  /**
   * The first table that has a header for each column, as `headerKey` gives it; nothing if there is none.
   * The cells of the `figures` come as plain decimals. It may lack the `optional` columns, whose cells are then empty.
   */
  table<Column extends string>(
    columns: Record<Column, RegExp>,
    figures: NoInfer<Column>[],
    optional?: NoInfer<Column>[],
  ): { place: string; line: number; cells: Record<Column, string> }[] | undefined;
}

export type FileOpener = (file: SentFile) => OwnFile;
