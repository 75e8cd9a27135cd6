import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReportScreen } from "@/app/_components/sweep/report-screen";

export const metadata: Metadata = { title: "Decision report" };

export default async function ReportPage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <ReportScreen id={(await params).id} />;
}
