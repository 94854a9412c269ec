import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { bundle } from "../../scripts/bundle.js";
import { ROOT } from "../../scripts/entryPoints.js";

const FOLDER = `${ROOT}examples/multiplayer/`;

/** Bundles the server and the client from the source tree, and starts the server. */
export async function launch(port) {
  const outfile = `${ROOT}node_modules/.cache/babylon-ocean/multiplayer-${process.pid}.cjs`;
  const [client] = await Promise.all([
    bundle({ entryPoints: [`${FOLDER}client/channel.ts`], write: false }),
    bundle({ entryPoints: [`${FOLDER}server/server.ts`], outfile, platform: "node", external: ["@colyseus/*"] }),
  ]);
  const { startServer } = createRequire(import.meta.url)(outfile);
  rmSync(outfile);
  const page = (name) => readFileSync(`${FOLDER}client/${name}.html`, "utf8");
  return startServer(port, { index: page("index"), channel: page("channel"), script: client.outputFiles[0].contents });
}
