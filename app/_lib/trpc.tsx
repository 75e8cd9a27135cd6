"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createTRPCClient, httpLink, httpSubscriptionLink, splitLink } from "@trpc/client";
import type { inferRouterOutputs } from "@trpc/server";
import { createTRPCContext } from "@trpc/tanstack-react-query";
import { useState, type ReactNode } from "react";
import type { AppRouter } from "@/server/routers/app";
import { isRefusal } from "./request-error";

export type Outputs = inferRouterOutputs<AppRouter>;

const url = "/api/trpc";
const RETRIES = 2;
const context = createTRPCContext<AppRouter>();

export const { useTRPC, useTRPCClient } = context;

export function ServerProvider({ children }: { children: ReactNode }): ReactNode {
  const [queryClient] = useState(
    () =>
      new QueryClient({
        // The server is often on this machine, so a browser that believes itself offline must still ask.
        defaultOptions: {
          queries: {
            networkMode: "always",
            retry: (failures, error) => failures < RETRIES && !isRefusal(error),
          },
          mutations: { networkMode: "always" },
        },
      }),
  );
  const [trpcClient] = useState(() =>
    createTRPCClient<AppRouter>({
      links: [
        splitLink({
          condition: (operation) => operation.type === "subscription",
          true: httpSubscriptionLink({ url }),
          false: httpLink({ url }),
        }),
      ],
    }),
  );
  return (
    <QueryClientProvider client={queryClient}>
      <context.TRPCProvider trpcClient={trpcClient} queryClient={queryClient}>
        {children}
      </context.TRPCProvider>
    </QueryClientProvider>
  );
}
