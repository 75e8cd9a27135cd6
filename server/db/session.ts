import pg from "pg";

/** How to connect, with what libpq would see to and the driver does not. */
export interface SessionConfig extends pg.ClientConfig {
  mustBindChannel?: boolean;
  /** The value of `target_session_attrs`. */
  target?: string;
}

const BOUND_MECHANISM = "SCRAM-SHA-256-PLUS";

/** A connection that, if asked to, gives no password to a server that has not proven itself over this very channel. */
export class Session extends pg.Client {
  constructor(config: SessionConfig = {}) {
    super(config);
    if (!config.mustBindChannel) return;
    const { connection } = this;
    let isBound = false;
    const hangUp = (): void =>
      void connection.stream.destroy(
        new Error(
          "channel_binding=require, but the server did not offer SCRAM with channel binding over TLS",
        ),
      );
    // These come before the driver's own listeners, which it adds on connecting.
    connection.on("authenticationCleartextPassword", hangUp).on("authenticationMD5Password", hangUp);
    connection.on("authenticationSASL", ({ mechanisms }: { mechanisms: string[] }) => {
      if (!config.ssl || !mechanisms.includes(BOUND_MECHANISM)) hangUp();
    });
    connection.on("authenticationSASLFinal", () => (isBound = true));
    connection.on("readyForQuery", () => isBound || hangUp());
  }
}

/**
 * Readies a new connection. Prisma writes and reads times as if every session were in UTC. The settings go by a query,
 * as PgBouncer refuses them among the options of connecting.
 */
export async function prepareSession(
  client: pg.ClientBase,
  { target = "any" }: SessionConfig,
  searchPath?: string,
): Promise<void> {
  const { rows } = await client.query<Record<string, boolean>>(
    `SELECT set_config('TimeZone', 'UTC', false),
      set_config('search_path', coalesce(quote_ident($1), current_setting('search_path')), false),
      true AS any, NOT pg_is_in_recovery() AS primary, current_setting('transaction_read_only') = 'off' AS "read-write"`,
    [searchPath],
  );
  if (!rows[0]![target]) throw new Error(`the server is not what target_session_attrs=${target} asks for`);
}
