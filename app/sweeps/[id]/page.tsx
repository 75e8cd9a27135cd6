import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SweepScreen } from "@/app/_components/sweep/sweep-screen";

export const metadata: Metadata = { title: "Cost against delay" };

export default async function SweepPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <SweepScreen id={(await params).id} />;
}
