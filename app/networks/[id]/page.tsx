import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SetupScreen } from "@/app/_components/setup/setup-screen";

export const metadata: Metadata = { title: "Set up a sweep" };

export default async function NetworkPage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <SetupScreen networkId={(await params).id} />;
}
