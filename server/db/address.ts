import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { SecureVersion } from "node:tls";
import type { ClientConfig } from "pg";
import { parseIntoClientConfig } from "pg-connection-string";
import { InputError } from "@/lib/model/errors";
import { describeError } from "@/server/errors";
import { readParameters } from "./parameters";
import type { SessionConfig } from "./session";

/** Whether to use TLS, in the order in which `psql` tries. */
const TRIES: Record<string, boolean[]> = {
  disable: [false],
  allow: [false, true],
  prefer: [true, false],
  require: [true],
  "verify-ca": [true],
  "verify-full": [true],
};
/** Spellings that only the Node driver knows. */
const ALIASES: Record<string, string> = {
  true: "require",
  "1": "require",
  "no-verify": "require",
  false: "disable",
  "0": "disable",
};
const TLS_FILES = {
  sslrootcert: "root.crt",
  sslcrl: "root.crl",
  sslcert: "postgresql.crt",
  sslkey: "postgresql.key",
};

/**
 * The ways to connect that an address stands for in `psql`, in order. The driver alone would take `prefer` and
 * `require` for `verify-full`, and never fall back. No message quotes the address, which may hold a password.
 */
export function waysToConnect(url: string, env = process.env): SessionConfig[] {
  const [, user = "", hosts = "", database = "", query = ""] =
    /^postgres(?:ql)?:\/\/([^/?]*@)?([^/?]*)([^?]*)\??(.*)$/s.exec(url) ?? refuse();
  const { values, passed } = readParameters(query, env);
  const [root, crl, cert, key] = Object.entries(TLS_FILES).map(([option, usual]) => {
    const path = join(homedir(), ".postgresql", usual);
    return values[option as keyof typeof TLS_FILES] ?? (existsSync(path) ? path : undefined);
  });
  const asked = values.sslmode ?? values.ssl ?? (root === "system" ? "verify-full" : "prefer");
  const mode = ALIASES[asked] ?? asked;
  if (!Object.hasOwn(TRIES, mode))
    throw new InputError(
      `DATABASE_URL: sslmode must be one of ${Object.keys(TRIES).join(", ")}, not "${asked}".`,
    );
  if (root === "system" && TRIES[mode]!.includes(false))
    throw new InputError(
      `DATABASE_URL: sslrootcert=system cannot go with sslmode=${asked}. Write verify-full.`,
    );
  const tls = (): ClientConfig["ssl"] => ({
    ca: root === "system" ? undefined : readTlsFile(root),
    cert: readTlsFile(cert),
    key: readTlsFile(key),
    crl: readTlsFile(crl),
    passphrase: values.sslpassword,
    minVersion: values.ssl_min_protocol_version as SecureVersion | undefined,
    maxVersion: values.ssl_max_protocol_version as SecureVersion | undefined,
    rejectUnauthorized: mode.startsWith("verify") || (root !== undefined && asked !== "no-verify"),
    // Without an authority of one's own, a certificate for any other name proves nothing.
    ...(mode !== "verify-full" &&
      root !== undefined &&
      root !== "system" && { checkServerIdentity: () => undefined }),
  });
  return hosts.split(",").flatMap((host) => {
    const base = parse(`postgresql://${user}${host}${database || "/"}?${passed}`);
    const config = {
      ...base,
      ...(values.dbname && { database: values.dbname }),
      options: values.options,
      connectionTimeoutMillis: milliseconds("connect_timeout", values.connect_timeout ?? "10"),
      keepAlive: values.keepalives !== "0",
      keepAliveInitialDelayMillis: milliseconds("keepalives_idle", values.keepalives_idle ?? "0"),
      enableChannelBinding: (values.channel_binding ?? "disable") !== "disable",
      mustBindChannel: values.channel_binding === "require",
      target: values.target_session_attrs,
    };
    const isSocket = (base.host || env.PGHOST)?.startsWith("/");
    return (isSocket ? [false] : TRIES[mode]!).map((secure) => ({ ...config, ssl: secure && tls() }));
  });
}

function milliseconds(name: string, seconds: string): number {
  if (/^-?\d{1,6}$/.test(seconds.trim())) return 1000 * Math.max(0, Number(seconds));
  throw new InputError(`DATABASE_URL: ${name} must be a whole number of seconds, not "${seconds}".`);
}

function parse(url: string): ClientConfig {
  try {
    return parseIntoClientConfig(url);
  } catch {
    return refuse();
  }
}

function refuse(): never {
  throw new InputError("DATABASE_URL must look like postgresql://user:password@host:5432/database.");
}

function readTlsFile(path: string | undefined): string | undefined {
  try {
    return path && readFileSync(path, "utf8");
  } catch (error) {
    throw new InputError(
      `DATABASE_URL names a certificate or key that cannot be read: ${describeError(error)}.`,
    );
  }
}
