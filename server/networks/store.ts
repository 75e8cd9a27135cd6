import type { Network } from "@/lib/model/network";
import type { Database, Tables } from "@/server/db/database";
import { idsFound, newestFirst } from "@/server/db/search";
import { NotFoundError } from "@/server/errors";

export interface ImportedNetwork {
  id: string;
  notes: string[];
}

export interface StoredNetwork extends Network {
  id: string;
  parentId: string | null;
  createdAt: string;
}

export interface NetworkSummary {
  id: string;
  parentId: string | null;
  name: string;
  format: string;
  siteCount: number;
  linkCount: number;
  sweepCount: number;
  createdAt: string;
}

const BULK = { content: true, upload: true } as const;

/** Saves under a new id, or under the given one unless that is taken. */
export async function saveNetwork(
  db: Tables,
  network: Network,
  { id, parentId, upload }: { id?: string; parentId?: string; upload?: string } = {},
): Promise<ImportedNetwork> {
  const [saved] = await db.network.createManyAndReturn({
    data: {
      id,
      parentId,
      // Postgres text cannot hold a NUL; in `content` JSON escapes it.
      name: network.name.replaceAll("\0", ""),
      format: network.format,
      siteCount: network.sites.length,
      linkCount: network.links.length,
      content: JSON.stringify(network),
      upload,
    },
    skipDuplicates: id !== undefined,
    select: { id: true },
  });
  return { id: id ?? saved!.id, notes: network.notes };
}

/** A network's content never changes, and reading a big one takes long, so the last one read is kept. */
let lastRead: { key: string; network: StoredNetwork } | undefined;

export async function findNetwork(db: Database, id: string): Promise<StoredNetwork> {
  const row = await db.network.findUnique({ where: { id }, omit: BULK });
  if (!row) throw unknownNetwork(id);
  const key = JSON.stringify(row);
  if (lastRead?.key === key) return lastRead.network;
  const stored = await db.network.findUnique({ where: { id }, select: { content: true } });
  if (!stored) throw unknownNetwork(id);
  const { parentId, name, createdAt } = row;
  const network = {
    ...(JSON.parse(stored.content) as Network),
    id,
    parentId,
    name,
    createdAt: createdAt.toISOString(),
  };
  lastRead = { key, network };
  return network;
}

export async function listNetworks(
  db: Database,
  { search, limit, before }: { search?: string; limit: number; before?: string },
): Promise<NetworkSummary[]> {
  const names = { select: { id: true, name: true } };
  const found =
    search && idsFound(await db.network.findMany({ ...names, ...newestFirst(before) }), search, limit);
  const rows = await db.network.findMany({
    where: found ? { id: { in: found } } : {},
    ...newestFirst(found ? undefined : before),
    omit: BULK,
    include: { _count: { select: { sweeps: true } } },
    take: limit,
  });
  return rows.map(({ _count, createdAt, ...row }) => ({
    ...row,
    sweepCount: _count.sweeps,
    createdAt: createdAt.toISOString(),
  }));
}

export async function renameNetwork(db: Database, id: string, name: string): Promise<{ id: string }> {
  const { count } = await db.network.updateMany({ where: { id }, data: { name } });
  if (count === 0) throw unknownNetwork(id);
  return { id };
}

/** Its sweeps go with it; its edited versions stay. */
export async function deleteNetwork(db: Database, id: string): Promise<{ id: string }> {
  const { count } = await db.network.deleteMany({ where: { id } });
  if (count === 0) throw unknownNetwork(id);
  return { id };
}

export function unknownNetwork(id: string): NotFoundError {
  return new NotFoundError(`There is no network with the id "${id}".`);
}
