import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { runServer } from "verdaccio";

/** Where the user's own npm installs from. The rehearsal only reads there, and sends no token. */
export async function uplinkFromNpm() {
  const [url, cafile, proxy] = await Promise.all(
    ["registry", "cafile", "https-proxy"].map(async (key) => {
      const { stdout } = await execa("npm", ["config", "get", key, "--no-update-notifier"]);
      return stdout === "null" ? undefined : stdout;
    }),
  );
  return {
    url,
    ...(cafile && { agent_options: { keepAlive: true, ca: readFileSync(cafile, "utf8") } }),
    ...(proxy && { https_proxy: proxy }),
  };
}

/** A verdaccio on loopback that alone holds `scope`, and reads all else from `uplink`. */
export async function startRegistry(folder, scope, uplink) {
  const server = await runServer({
    configPath: join(folder, "verdaccio.yaml"),
    self_path: join(folder, "verdaccio.yaml"),
    storage: join(folder, "storage"),
    uplinks: { npm: { ...uplink, maxage: "1h", timeout: "120s", max_fails: 100 } },
    packages: {
      [`${scope}/*`]: { access: "$all", publish: "$all" },
      "**": { access: "$all", proxy: "npm" },
    },
    web: { enable: false },
    log: { type: "stdout", level: "fatal" },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
