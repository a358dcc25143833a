import type pg from "pg";
import { LOCK_PATIENCE } from "./database.js";
import { isRefusedParameter, translate } from "./postgres-errors.js";
import { readSettings } from "./postgres-options.js";

/** A connection, and what each of its transactions must set for itself. */
export interface Connection {
  readonly client: pg.Client;
  readonly settings: ReadonlyMap<string, string>;
  /** The server or a pooler accepted the URL's options. A pooler may still have dropped them. */
  readonly sentOptions: boolean;
}

// Where pg keeps what it has read from the URL and from PGOPTIONS. Its types leave this out.
type Client = pg.Client & { readonly connectionParameters: { options?: string | undefined } };

/** Connects, and if a pooler refuses the URL's options, connects again without them. */
export async function connect(driver: typeof pg, url: string): Promise<Connection> {
  try {
    const client = createClient(driver, url);
    const { values, isWhole } = readSettings(client.connectionParameters.options ?? "");
    try {
      await start(client);
      // The search path says which journal is meant, so it is not left to a pooler to pass it on.
      const settings = new Map([...values].filter(([name]) => name === "search_path"));
      return { client, settings, sentOptions: true };
    } catch (error) {
      if (!isRefusedParameter(error) || !isWhole || values.size === 0) throw error;
    }
    const plain = createClient(driver, url);
    plain.connectionParameters.options = undefined;
    await start(plain);
    return { client: plain, settings: values, sentOptions: false };
  } catch (error) {
    throw translate(error);
  }
}

function createClient(driver: typeof pg, url: string): Client {
  const client = new driver.Client({
    connectionString: url,
    connectionTimeoutMillis: 30_000,
    query_timeout: LOCK_PATIENCE + 30_000,
    keepAlive: true,
  });
  // Without a listener, a connection that breaks while idle would end the process.
  client.on("error", () => {});
  return client as Client;
}

// After some failures, such as a missing password, pg leaves its socket open and the process alive.
async function start(client: pg.Client): Promise<void> {
  try {
    await client.connect();
  } catch (error) {
    client.connection.stream.destroy();
    throw error;
  }
}
