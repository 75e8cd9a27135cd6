import type { Metadata } from "next";
import { Suspense, type ReactNode } from "react";
import { CompareScreen } from "../_components/compare/compare-screen";

export const metadata: Metadata = { title: "Compare" };

export default function ComparePage(): ReactNode {
  return (
    <Suspense>
      <CompareScreen />
    </Suspense>
  );
}
