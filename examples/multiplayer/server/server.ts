import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { matchMaker, Server } from "@colyseus/core";
import { WebSocketTransport } from "@colyseus/ws-transport";
import { CHANNELS, ROOM } from "../protocol.js";
import { SeaRoom } from "./seaRoom.js";
import { World } from "./world.js";

const HOST = "127.0.0.1";
/** Clients send only a few numbers. */
const MAX_MESSAGE_BYTES = 1024;

export interface Site {
  index: string;
  channel: string;
  script: Uint8Array;
}

/** Serves the pages and the one room on loopback. A port of 0 takes any that is free. */
export async function startServer(port: number, site: Site): Promise<{ url: string; world: World; close(): Promise<void> }> {
  const files = new Map<string, string | Uint8Array>([["/", site.index], ["/channel.js", site.script], ["/drive", site.channel]]);
  for (const name of CHANNELS) files.set(`/channel/${name}`, site.channel);
  const http = createServer((request, response) => {
    const path = request.url!.split("?")[0];
    const type = path.endsWith(".js") ? "text/javascript" : "text/html";
    response.writeHead(files.has(path) ? 200 : 404, { "content-type": `${type}; charset=utf-8` }).end(files.get(path) ?? "There is no such page.");
  });
  const transport = new WebSocketTransport({
    server: http,
    maxPayload: MAX_MESSAGE_BYTES,
    // A page that is compiling shaders can be deaf for longer than the 6 s that Colyseus waits by default.
    pingInterval: 10_000,
    pingMaxRetries: 12,
    // Any site that the user has open can reach loopback, so pages from elsewhere are turned away.
    verifyClient: ({ origin }: { origin?: string }) => origin === undefined || [HOST, "localhost"].some((host) => origin === `http://${host}:${portOf()}`),
  });
  const portOf = (): number => (http.address() as AddressInfo).port;
  const server = new Server({ transport, greet: false, gracefullyShutdown: false });
  server.define(ROOM, SeaRoom);
  matchMaker.controller.exposedMethods = ["join"];
  await new Promise((resolve, reject) => {
    http.once("error", reject);
    server.listen(port, HOST).then(resolve, reject);
  });

  const world = new World();
  await world.ocean.whenReadyAsync();
  await matchMaker.createRoom(ROOM, { world });
  return {
    url: `http://${HOST}:${portOf()}/`,
    world,
    async close() {
      await server.gracefullyShutdown(false);
      http.closeAllConnections();
      world.ocean.getScene().getEngine().dispose();
    },
  };
}
