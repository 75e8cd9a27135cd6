"use client";

import type { ReactNode } from "react";
import { FILE_OPTIONS } from "@/lib/options/reading";
import { Card } from "../ui/card";
import { FileField } from "./file-field";
import styles from "./library.module.css";
import { READ_LABELS } from "./read-labels";
import { ReadingPanel, SaveButton } from "./reading-panel";
import { useImport } from "./use-import";

export function ImportForm(): ReactNode {
  const form = useImport();
  return (
    <Card title="Import a network">
      <div className={styles.files}>
        <FileField
          label="Network file"
          hint="CSV, Excel, GeoPackage, Shapefile (zipped, or all its files), KML, GeoJSON, GraphML, GML, SNDlib, GNPy, STP and more"
          multiple
          files={form.files.links}
          onChange={(links) => form.chooseFiles({ links })}
        />
        <FileField
          label="Sites table (optional)"
          hint="A table with id and any of name, lat, lon and role, or a layer of points"
          multiple
          files={form.files.sites}
          onChange={(sites) => form.chooseFiles({ sites })}
        />
      </div>
      {form.files.links.length > 0 && (
        <ReadingPanel reading={form.reading}>
          <FileField
            label={`${READ_LABELS.delays} (optional)`}
            hint={FILE_OPTIONS.delays.help}
            files={form.files.delays}
            onChange={(delays) => form.chooseFiles({ delays })}
          />
        </ReadingPanel>
      )}
      <div className="row">
        <SaveButton reading={form.reading}>Import</SaveButton>
        <span className="hint">Next you pick the root, the terminals, the cost and the delay.</span>
      </div>
    </Card>
  );
}
