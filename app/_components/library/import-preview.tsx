import type { ReactNode } from "react";
import type { Outputs } from "@/app/_lib/trpc";
import { joinFacts } from "@/lib/report/describe-request";
import { formatCount } from "@/lib/report/format";
import { NetworkMap } from "../map/network-map";
import { Notes } from "../ui/notes";
import styles from "./library.module.css";

export function ImportPreview({ preview }: { preview: Outputs["network"]["preview"] }): ReactNode {
  const { format, sites, links, columns, notes, network } = preview;
  return (
    <section className="stack" aria-label="What was understood" aria-live="polite">
      <div>
        <strong>
          {joinFacts(formatCount(sites, "site"), formatCount(links, "link"), `read as ${format}`)}
        </strong>
        {columns.length > 0 && <p className="hint">Columns: {columns.join(", ")}</p>}
      </div>
      {notes.length > 0 && <Notes notes={notes} />}
      <div className={styles.previewMap}>
        <NetworkMap network={network} root={network.root} terminals={network.terminals ?? []} />
      </div>
    </section>
  );
}
