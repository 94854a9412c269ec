import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Scene } from "@babylonjs/core/scene.js";
import { BreakingWaveParticles, CreateBeachMesh, OceanReplica, OceanSystem, SurfZone, type OceanQuality } from "babylon-ocean";
import { CreateShip } from "babylon-ocean/fleet";
import { PLAYER_KIND, SHIP_KINDS, type HelmOrder } from "../protocol.js";
import { connect } from "./connection.js";
import { takeTheHelm } from "./driver.js";
import { createChannel } from "./rig.js";

const KEYS: Record<string, HelmOrder> = {
  ArrowUp: { ahead: 1, right: 0 },
  ArrowDown: { ahead: -1, right: 0 },
  ArrowLeft: { ahead: 0, right: -1 },
  ArrowRight: { ahead: 0, right: 1 },
};

const query = new URLSearchParams(location.search);
const status = document.querySelector("p")!;

async function createEngine(canvas: HTMLCanvasElement): Promise<AbstractEngine> {
  const antialias = query.get("antialias") !== "off";
  if (query.get("engine") !== "webgpu") return new Engine(canvas, antialias);
  const engine = new WebGPUEngine(canvas, { antialias });
  await engine.initAsync();
  return engine;
}

async function start(): Promise<object> {
  const channel = location.pathname.split("/").pop()!;
  const isPlayer = channel === "drive";
  document.title = isPlayer ? "Your boat" : `Channel ${channel}`;
  const engine = await createEngine(document.querySelector("canvas")!);
  const scene = new Scene(engine);
  new DirectionalLight("sun", new Vector3(0.3, -0.68, 0.62), scene).diffuse.set(1, 0.96, 0.88);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.8;

  // The look is each client's own. Windows that join need the same quality, so it is not left on "auto".
  const ocean = new OceanSystem("sea", scene, { quality: (query.get("quality") ?? "medium") as OceanQuality, waterType: "II" });
  const replica = new OceanReplica(ocean, { createNode: (name) => CreateShip(SHIP_KINDS[name] ?? PLAYER_KIND, scene, { name, detail: "high" }) });
  const room = await connect(location.origin, replica, isPlayer);
  room.onLeave(() => (status.textContent = "The connection has closed. Reload the page to join again."));

  const vehicle = replica.ownShip?.node ?? scene.getMeshByName("vehicle")!;
  CreateBeachMesh("beach", ocean.components.find((component) => component instanceof SurfZone)!, { landColor: { r: 0.42, g: 0.45, b: 0.27 } });
  new BreakingWaveParticles("spray", ocean, { observer: vehicle.position });
  if (isPlayer) takeTheHelm(replica, room);
  else {
    createChannel(channel, ocean, vehicle);
    addEventListener("keydown", ({ key }) => Object.hasOwn(KEYS, key) && room.send("helm", KEYS[key]));
  }
  addEventListener("resize", () => engine.resize());

  await ocean.whenReadyAsync();
  status.textContent = "";
  engine.runRenderLoop(() => scene.render());
  return { engine, scene, ocean, replica, room };
}

// For the console, and for the tests.
const started = start();
Object.assign(window, { started });
started.catch((error: Error) => (status.textContent = `This channel could not start. ${error.message}`));
