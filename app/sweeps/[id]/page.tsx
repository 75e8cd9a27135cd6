import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SweepScreen } from "@/app/_components/sweep/sweep-screen";
import { preloadSweep } from "@/app/_lib/preload-query";

export const metadata: Metadata = { title: "Sweep" };

export default async function SweepPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  await preloadSweep(id);
  return <SweepScreen id={id} />;
}
