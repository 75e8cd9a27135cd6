import type { IncomingMessage } from "node:http";

export function splitUrl(request: IncomingMessage): { path: string; query: URLSearchParams } {
  const [path = "", ...query] = (request.url ?? "").split("?");
  return { path, query: new URLSearchParams(query.join("?")) };
}

/** The whole body, or undefined as soon as it is known to be larger than `limit` bytes. */
export async function readBody(
  request: IncomingMessage,
  limit: number,
): Promise<Buffer<ArrayBuffer> | undefined> {
  if (Number(request.headers["content-length"]) > limit) return undefined;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > limit) break;
    chunks.push(chunk);
  }
  if (size <= limit) return Buffer.concat(chunks);
  // The rest is thrown away as it comes. Hanging up would keep the refusal from its sender.
  request.resume();
  return undefined;
}
