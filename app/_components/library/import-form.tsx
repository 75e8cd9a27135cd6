"use client";

import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { explain } from "@/app/_lib/request-error";
import { useTRPCClient } from "@/app/_lib/trpc";
import { readUpload } from "@/app/_lib/upload";
import { Card } from "../ui/card";
import { Notice } from "../ui/notice";
import { FileField } from "./file-field";
import styles from "./library.module.css";

export function ImportForm(): ReactNode {
  const client = useTRPCClient();
  const router = useRouter();
  const [files, setFiles] = useState<{ links?: File; sites?: File }>({});
  const upload = useMutation({
    mutationFn: async (links: File) =>
      client.network.import.mutate({
        ...(await readUpload(links)),
        nodes: files.sites && (await readUpload(files.sites)),
      }),
    onSuccess: ({ id }) => router.push(`/networks/${id}`),
  });
  const busy = upload.isPending || upload.isSuccess;

  function choose(change: typeof files): void {
    setFiles({ ...files, ...change });
    upload.reset();
  }

  return (
    <Card title="Import a network">
      <div className={styles.files}>
        <FileField
          label="Network file"
          hint="A CSV of links with from, to, cost and delay, or an STP file"
          file={files.links}
          onChange={(links) => choose({ links })}
        />
        <FileField
          label="Sites table (optional)"
          hint="A CSV with id and any of name, lat, lon and role"
          file={files.sites}
          onChange={(sites) => choose({ sites })}
        />
      </div>
      {upload.error && (
        <Notice tone="bad" title="Nothing was imported">
          {explain(upload.error)}
        </Notice>
      )}
      <div className="row">
        <button
          type="button"
          className="button primary"
          disabled={!files.links || busy}
          onClick={() => files.links && upload.mutate(files.links)}
        >
          {busy ? "Importing…" : "Import"}
        </button>
        <span className="hint">Next you pick the root, the terminals and the columns.</span>
      </div>
    </Card>
  );
}
