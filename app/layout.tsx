import type { Metadata } from "next";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import "./_styles/tokens.css";
import "./_styles/base.css";
import { Shell } from "./_components/ui/shell";
import { ServerProvider } from "./_lib/trpc";

export const metadata: Metadata = {
  title: { default: "treefront", template: "%s · treefront" },
  description: "Every best trade-off between a network tree's cost and its worst delay, proven.",
};

/** Each answer carries a nonce of its own, which a page built ahead of time could not. */
export const dynamic = "force-dynamic";

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const signedIn = (await headers()).has("x-treefront-signed-in");
  return (
    <html lang="en">
      <body>
        <ServerProvider>
          <Shell signedIn={signedIn}>{children}</Shell>
        </ServerProvider>
      </body>
    </html>
  );
}
