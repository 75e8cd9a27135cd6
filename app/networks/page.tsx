import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ImportForm } from "../_components/library/import-form";
import { NetworkList } from "../_components/library/network-list";
import { PageHeader } from "../_components/ui/page-header";

export const metadata: Metadata = { title: "Networks" };

export default function NetworksPage(): ReactNode {
  return (
    <div className="stack narrow">
      <PageHeader title="Networks" summary="Sites, and the links that could be built between them." />
      <ImportForm />
      <NetworkList />
    </div>
  );
}
