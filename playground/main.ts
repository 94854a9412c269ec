import { Engine, Scene, WebGPUEngine, type AbstractEngine } from "@babylonjs/core";
import { addSeaControls } from "./controls";
import type { Demo } from "./demo";

interface SceneModule {
  title: string;
  createScene(scene: Scene): Demo | Promise<Demo>;
}

const scenes = new Map(
  Object.entries(import.meta.glob<SceneModule>("./scenes/*.ts", { eager: true })).map(([path, module]) => [path.slice("./scenes/".length, -".ts".length), module]),
);
const query = new URLSearchParams(location.search);
const nav = document.querySelector("nav")!;
const status = document.querySelector("#status")!;

/** A menu whose choice lives in the page's address. */
function addMenu(key: string, choices: [value: string, label: string][], fallback: string): string {
  const chosen = choices.find(([value]) => value === query.get(key))?.[0] ?? fallback;
  const menu = nav.appendChild(document.createElement("select"));
  menu.ariaLabel = key;
  menu.append(...choices.map(([value, label]) => new Option(label, value, false, value === chosen)));
  menu.onchange = () => {
    query.set(key, menu.value);
    location.search = query.toString();
  };
  return chosen;
}

async function createEngine(backend: string): Promise<AbstractEngine> {
  const canvas = document.querySelector("canvas")!;
  if (backend === "webgl2") return new Engine(canvas, true, { stencil: true });
  if (!(await WebGPUEngine.IsSupportedAsync)) throw new Error("This browser has no WebGPU. Choose WebGL2.");
  const engine = new WebGPUEngine(canvas, { antialias: true, stencil: true });
  await engine.initAsync();
  return engine;
}

async function start(): Promise<void> {
  const name = addMenu("scene", [...scenes].map(([key, { title }]) => [key, title]), "noon");
  const engine = await createEngine(addMenu("backend", [["webgl2", "WebGL2"], ["webgpu", "WebGPU"]], "webgl2"));
  const quality = addMenu("quality", ["auto", "low", "medium", "high"].map((level) => [level, `Quality: ${level}`]), "auto");
  const scene = new Scene(engine);
  const { ocean, views = {} } = await scenes.get(name)!.createScene(scene);
  ocean.quality = quality as typeof ocean.quality;
  for (const [label, show] of Object.entries(views)) nav.append(Object.assign(document.createElement("button"), { textContent: label, onclick: show }));
  addSeaControls(ocean);

  addEventListener("resize", () => engine.resize());
  await ocean.whenReadyAsync();
  engine.runRenderLoop(() => scene.render());
  scene.onAfterRenderObservable.addOnce(() => status.remove());
}

start().catch((error: Error) => (status.textContent = error.message));
