import Link from "next/link";
import type { ReactNode } from "react";
import { Empty } from "./_components/ui/placeholder";

export default function NotFound(): ReactNode {
  return (
    <Empty title="There is no page at this address">
      <Link href="/">Go to the start page</Link>
    </Empty>
  );
}
