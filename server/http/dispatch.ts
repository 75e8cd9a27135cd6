import type { IncomingMessage, ServerResponse } from "node:http";
import { HEAP_MIB, type Duty } from "@/server/aside/aside";
import { Readers, TooSlowError } from "@/server/aside/readers";
import { SharedAside } from "@/server/aside/shared-aside";
import type { Database } from "@/server/db/database";
import { MAX_UPLOAD_BYTES } from "@/server/networks/upload";
import { idSchema, type Context } from "@/server/routers/trpc";
import { setting } from "@/server/sweeps/limits";
import { createApi } from "./api";
import type { Call } from "./calls";
import { readBody, splitUrl } from "./request";
import { sendError } from "./respond";

const MIB = 2 ** 20;
const TAKES_FILES = new Set([
  "network.import",
  "network.preview",
  "network.tables",
  "network.reread",
  "network.previewAgain",
  "network.tablesAgain",
  "network.measure",
  "network.phase",
  "whatif.measure",
]);
const READS_NETWORK =
  /^(network\.(get|measure|reading)|sweep\.(start|startMany|get|watch|pin)|compare\.sweep|whatif\.measure|tree|front)$/;
const MAX_OTHER_BYTES = 16 * MIB;
/** Up to these sizes, the work is done sooner than a thread could start. */
const SMALL = { bytes: MIB / 4, links: 500 };
const CITY_LINKS = 20_000;
const IDLE_MS = 300_000;

/** Checks a call's size, and answers it on this thread unless it brings a file, searches or works on a big network. */
export function createDispatch(
  context: Context,
  databaseUrl: string,
): (call: Call, request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const duty: Duty = { kind: "api", databaseUrl };
  const [answerHere, forBigNetworks] = [createApi(context), new SharedAside(duty, IDLE_MS)];
  const readSeconds = setting("TREEFRONT_MAX_READ_SECONDS", 120);
  const readers = new Readers(duty, readSeconds);

  return async (call, request, response) => {
    const takesFiles = request.method === "POST" && TAKES_FILES.has(call.name);
    const limit = takesFiles ? MAX_UPLOAD_BYTES : MAX_OTHER_BYTES;
    const body = await readBody(request, limit);
    if (!body)
      return sendError(
        response,
        "PAYLOAD_TOO_LARGE",
        `This request is larger than ${limit / MIB} MiB, which is the limit.`,
      );
    const isLong = body.length > SMALL.bytes;
    try {
      // A network that is imported or listed is about to be opened, and the thread takes a while to start.
      if (call.name === "network.list" ? await hasCity(context.db) : isLong && call.name === "network.import")
        forBigNetworks.start();
      if (
        takesFiles ||
        searches(call, request) ||
        (call.name.startsWith("sweep.start") && (isLong || bringsFile(body)))
      )
        return await readers.answer(request, response, body);
      const isBig =
        isLong ||
        call.name === "compare.sweeps" ||
        (READS_NETWORK.test(call.name) && (await concernsBigNetwork(context.db, idsIn(call, request, body))));
      await (isBig ? forBigNetworks.answer(request, response, body) : answerHere(request, response, body));
    } catch (error) {
      const isTooBig = (error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY";
      if (!isTooBig && !(error instanceof TooSlowError)) throw error;
      const excess = isTooBig ? `${HEAP_MIB} MiB of memory` : `${readSeconds} s`;
      sendError(response, "PAYLOAD_TOO_LARGE", `This request takes more than ${excess}, which is the limit.`);
    }
  };
}

/** A search may take seconds, however small the network is. */
function searches({ name }: Call, request: IncomingMessage): boolean {
  return (
    /^whatif\.(risk|phases)$/.test(name) ||
    (name === "tree" && ["budgets", "priceSwing"].some((key) => splitUrl(request).query.has(key)))
  );
}

/** JSON may spell any letter of a name as an escape. */
function bringsFile(body: Buffer): boolean {
  return body.includes('"fileName"') || body.includes("\\u");
}

/** A call that makes no sense names none, and the procedure says why. */
function idsIn({ id }: Call, request: IncomingMessage, body: Buffer): string[] {
  try {
    const input = id
      ? { id }
      : (JSON.parse(splitUrl(request).query.get("input") ?? body.toString()) as Record<string, unknown>);
    return [input.id, input.networkId, input.parentId].flatMap((each) => idSchema.safeParse(each).data ?? []);
  } catch {
    return [];
  }
}

/** A sweep that brought a file counts too, since the file is read again with it. */
async function concernsBigNetwork(db: Database, ids: string[]): Promise<boolean> {
  const found = await db.$queryRaw<unknown[]>`
    SELECT 1 FROM "Network" WHERE "linkCount" > ${SMALL.links}
    AND id = ANY (${ids}::text[] || ARRAY(SELECT "networkId" FROM "Sweep" WHERE id = ANY (${ids}::text[])))
    UNION ALL SELECT 1 FROM "Sweep" WHERE id = ANY (${ids}::text[]) AND jsonb_path_exists(request, '$.*.fileName')`.catch(
    () => [],
  );
  return found.length > 0;
}

async function hasCity(db: Database): Promise<boolean> {
  return (await db.network.count({ where: { linkCount: { gt: CITY_LINKS } } }).catch(() => 0)) > 0;
}
