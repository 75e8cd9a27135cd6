// Answers one tRPC call that brings a big file, from parsing its JSON to storing the network.
import { parentPort, workerData } from "node:worker_threads";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { openDatabase, type Database } from "@/server/db/database";
import { appRouter } from "@/server/routers/app";
import { logFault, type Context } from "@/server/routers/trpc";
import type { UploadAnswer, UploadCall } from "./upload-threads";

const { url, contentType, body, databaseUrl } = workerData as UploadCall;
let db: Database | undefined;

const response = await fetchRequestHandler({
  endpoint: "/api/trpc",
  req: new Request(`http://localhost${url}`, {
    method: "POST",
    headers: { "Content-Type": contentType },
    body,
  }),
  router: appRouter,
  // No procedure that takes a file queues a sweep.
  createContext: async () => ({ db: (db = await openDatabase(databaseUrl)) }) as Context,
  onError: logFault,
});
const answer: UploadAnswer = { status: response.status, body: new Uint8Array(await response.arrayBuffer()) };
await db?.$disconnect();
parentPort!.postMessage(answer, [answer.body.buffer]);
